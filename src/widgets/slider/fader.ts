// The layout of a vertical slider: its value above the bar, its scale beside it, and its label below.
import type { Canvas } from "../../canvas/canvas.ts";
import { clamp, type Size } from "../../canvas/geometry.ts";
import { withHotkey } from "../../core/hotkey.ts";
import { hintStyle, type Theme } from "../../core/theme.ts";
import { textWidth, truncate } from "../../text/width.ts";
import { editorOf } from "../number/editor.ts";
import type { SliderView, ViewedSlider } from "./view.ts";

const USUAL_HEIGHT = 10;
const USUAL_THICKNESS = 3;
/** Eight faders of this width fit a box on 80 columns. */
const LEAST_WIDTH = 7;

type Fader = ViewedSlider & { readonly value: number; readonly height: number | undefined };

export function measureFader(fader: Fader, view: SliderView, available: Size): Size {
  const { label, height: rows = USUAL_HEIGHT } = fader;
  const thickness = thicknessOf(fader);
  const bar = thickness > 0 ? thickness + scaleWidth(view) : available.width + thickness;
  const width = Math.max(LEAST_WIDTH, bar, view.readoutWidth, textWidth(label ?? ""));
  const height = rows > 0 ? rows + (label === undefined ? 1 : 2) : available.height;
  return { width: Math.min(width, available.width), height: Math.min(height, available.height) };
}

/** `showsFocus` is false for a whole question, where there is nothing else that could have the focus. */
export function drawFader(canvas: Canvas, fader: Fader, view: SliderView, theme: Theme, showsFocus: boolean): void {
  const { label, height = USUAL_HEIGHT } = fader;
  const editor = editorOf(fader);
  const { entry, suffix } = editor;
  const labelled = label !== undefined && canvas.height > 2;
  const room = canvas.height - (labelled ? 2 : 1);
  const rows = Math.max(0, Math.min(room, height > 0 ? height : Math.max(1, room + height)));

  const beside = scaleWidth(view) < canvas.width ? scaleWidth(view) : 0;
  const thickness = thicknessOf(fader);
  const width = clamp(thickness > 0 ? thickness : canvas.width + thickness, 1, canvas.width - beside);
  const x = Math.min(Math.max(0, (canvas.width - width) >> 1), canvas.width - width - beside);
  view.track.layOut(rows, true, fader);
  view.track.drawValue(canvas.area({ x, y: 1, width, height: rows }), fader.value, theme);
  if (beside > 0)
    for (const { at, text } of view.legend.labels(rows, true))
      canvas.text(x + width + 1, rows - at, text, hintStyle(theme));

  // The texts are centred on the bar, which its scale may have pushed aside.
  const centred = (length: number): number => clamp(x + ((width - length + 1) >> 1), 0, canvas.width - length);
  const text = editor.textOf(fader.value);
  const slot = entry ? Math.max(textWidth(text), entry.width - Number(suffix !== "")) : textWidth(text);
  const start = centred(slot + textWidth(suffix));
  if (showsFocus && !labelled && !entry) canvas.text(start, 0, truncate(text + suffix, canvas.width), theme.selected);
  else view.drawReadout(canvas, start, slot, text, theme);
  if (!labelled) return;
  const name = truncate(withHotkey(label, fader.hotkey), canvas.width);
  canvas.text(centred(textWidth(name)), rows + 1, name, showsFocus ? theme.selected : undefined);
}

function thicknessOf({ look, width = USUAL_THICKNESS }: Fader): number {
  return look === "line" ? 1 : width;
}

function scaleWidth(view: SliderView): number {
  return view.hasLabels ? 1 + view.legend.labelWidth : 0;
}
