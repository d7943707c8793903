import type { Widget } from "../../index.ts";

/** One widget with some content. The showcase and the pictures in the docs both use these. */
export interface Sample {
  /** The widget's class, and what is special about this one: "Slider", "Slider, vertical". */
  readonly name: string;
  /** One line for the showcase's menu. */
  readonly about: string;
  make(): Widget;
  /** Keys to press before its picture is taken. */
  readonly pose?: readonly string[];
}
