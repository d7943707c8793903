// The functions of cdk_traverse(3).

import { CdkControl } from "../control.ts";
import { readKey } from "../keys.ts";
import { CdkObject } from "../object.ts";
import { CdkScreen, type ScreenMember } from "../screen.ts";
import { Traversal, traverseOnce } from "../traversal.ts";
import type { CDKOBJS, CDKSCREEN, chtype, Flag } from "../types.ts";

/** Lets the person go round the widgets with Tab and Shift-Tab. Resolves to 1 after F10, and to 0 after Ctrl-X. */
export async function traverseCDKScreen(screen: CDKSCREEN): Promise<number> {
  return Number(await new Traversal(CdkScreen.from(screen)).run());
}

/** Does what a traversal does with one key. The last two arguments serve C's menu widget, and are ignored. */
export async function traverseCDKOnce(
  screen: CDKSCREEN,
  object: CDKOBJS,
  key: chtype,
  _functionKey?: Flag,
  _isMenuKey?: unknown,
): Promise<void> {
  const own = CdkScreen.from(screen);
  const control = CdkObject.from("object", object);
  if (!(control instanceof CdkControl))
    throw new TypeError("object must be a slider or a button box, as a label takes no keys");
  const code = control.translate(readKey("key", key));
  await own.curses.interact(() => traverseOnce(own, control, code));
}

/** The widget that has the focus, or `null` if none can. */
export function getCDKFocusCurrent(screen: CDKSCREEN): CDKOBJS | null {
  return CdkScreen.from(screen).focus ?? null;
}

/** Gives a widget the focus and returns it, or returns `null` if it is a label, or not on this screen. */
export function setCDKFocusCurrent(screen: CDKSCREEN, object: CDKOBJS): CDKOBJS | null {
  const own = CdkScreen.from(screen);
  const widget = CdkObject.from("object", object);
  return own.focusable.includes(widget) ? focus(own, widget) : null;
}

/** Gives the first widget the focus, and returns it. */
export function setCDKFocusFirst(screen: CDKSCREEN): CDKOBJS | null {
  const own = CdkScreen.from(screen);
  return focus(own, own.focusable[0]);
}

/** Gives the last widget the focus, and returns it. */
export function setCDKFocusLast(screen: CDKSCREEN): CDKOBJS | null {
  const own = CdkScreen.from(screen);
  return focus(own, own.focusable.at(-1));
}

/** Gives the next widget the focus, going round at the end, and returns it. */
export function setCDKFocusNext(screen: CDKSCREEN): CDKOBJS | null {
  CdkScreen.from(screen).moveFocus(1);
  return getCDKFocusCurrent(screen);
}

/** Gives the widget before the focus, going round at the start, and returns it. */
export function setCDKFocusPrevious(screen: CDKSCREEN): CDKOBJS | null {
  CdkScreen.from(screen).moveFocus(-1);
  return getCDKFocusCurrent(screen);
}

/** Ends the screen's traversal with 1. */
export function exitOKCDKScreen(screen: CDKSCREEN): void {
  CdkScreen.from(screen).traversal?.end(true);
}

/** Ends the screen's traversal with 0. The widgets keep their values. */
export function exitCancelCDKScreen(screen: CDKSCREEN): void {
  CdkScreen.from(screen).traversal?.end(false);
}

/** Gives the widgets the values that they had when the screen's traversal began. */
export function resetCDKScreen(screen: CDKSCREEN): void {
  CdkScreen.from(screen).traversal?.reset();
}

/** `exitOKCDKScreen` for the screen that a widget is on. */
export function exitOKCDKScreenOf(object: CDKOBJS): void {
  exitOKCDKScreen(CdkObject.from("object", object).screen);
}

/** `exitCancelCDKScreen` for the screen that a widget is on. */
export function exitCancelCDKScreenOf(object: CDKOBJS): void {
  exitCancelCDKScreen(CdkObject.from("object", object).screen);
}

/** `resetCDKScreen` for the screen that a widget is on. */
export function resetCDKScreenOf(object: CDKOBJS): void {
  resetCDKScreen(CdkObject.from("object", object).screen);
}

function focus(screen: CdkScreen, widget: ScreenMember | undefined): CDKOBJS | null {
  screen.focus = widget;
  return widget ?? null;
}
