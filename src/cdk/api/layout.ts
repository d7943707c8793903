// The functions of cdk_util(3) for places and sizes, and the macros of cdk.h that go with them.
import { checkWhole } from "../arguments.ts";
import { locate, resolveDimension } from "../frame.ts";
import { justify } from "../markup.ts";
import type { WINDOW } from "../types.ts";
import { CdkWindow } from "../window.ts";

/** Changes `xpos.value` and `ypos.value`, which may be `CENTER` and so on, to where a box of this size goes in a window. */
export function alignxy(
  window: WINDOW,
  xpos: { value: number },
  ypos: { value: number },
  boxWidth: number,
  boxHeight: number,
): void {
  const place = { x: checkWhole("xpos.value", xpos.value), y: checkWhole("ypos.value", ypos.value) };
  const size = { width: checkWhole("boxWidth", boxWidth), height: checkWhole("boxHeight", boxHeight) };
  ({ x: xpos.value, y: ypos.value } = locate(place, size, CdkWindow.surfaceOf("window", window).rect));
}

/** How far from the left of a field a text starts, if it is at the `LEFT`, `CENTER` or `RIGHT`, or at a given column. */
export function justifyString(fieldWidth: number, length: number, align: number): number {
  const spare = checkWhole("fieldWidth", fieldWidth) - checkWhole("length", length);
  return justify(spare, checkWhole("align", align));
}

/** A widget's width or height. 0 and `FULL` are the parent's, and a negative number is that much less than it. */
export function setWidgetDimension(parentDim: number, proposedDim: number, adjustment: number): number {
  for (const [name, value] of Object.entries({ parentDim, proposedDim, adjustment })) checkWhole(name, value);
  return resolveDimension(parentDim, proposedDim, adjustment);
}

/** The greater of two numbers. */
export function MAXIMUM(a: number, b: number): number {
  return Math.max(a, b);
}

/** The lesser of two numbers. */
export function MINIMUM(a: number, b: number): number {
  return Math.min(a, b);
}
