// The functions of cdk_screen(3).
import { typeError } from "../../core/checks.ts";
import type { ScreenOptions } from "../../host/screen.ts";
import { Curses } from "../curses.ts";
import { CdkObject } from "../object.ts";
import { CdkScreen } from "../screen.ts";
import type { CDKOBJS, CDKSCREEN, EObjectType, WINDOW } from "../types.ts";
import { CdkWindow } from "../window.ts";

/** Makes a screen on a whole terminal's window, such as the one from `initscr`. */
export function initCDKScreen(window: WINDOW): CDKSCREEN;
/** Makes a screen on the process's terminal, or as the options say. The terminal is taken when something is drawn. */
export function initCDKScreen(options?: ScreenOptions | null | 0): CDKSCREEN;
export function initCDKScreen(options: ScreenOptions | WINDOW | null | 0 = null): CDKSCREEN {
  if (options !== 0 && typeof options !== "object") throw typeError("options must be an object or null", options);
  if (!options || !("isWindow" in options)) return new CdkScreen(CdkScreen.engineFor(options || {}));
  const surface = CdkWindow.surfaceOf("window", options);
  if (surface instanceof Curses) return new CdkScreen(surface.engine);
  throw new RangeError("window must be a whole terminal's: a screen in a part of one is not supported");
}

/** In C this defines the 64 colour pairs. Here they always exist, so a port may keep the call or drop it. */
export function initCDKColor(): void {}

/** Wipes the terminal and draws all of the screen's widgets, from the bottom up. */
export function refreshCDKScreen(screen: CDKSCREEN): void {
  CdkScreen.from(screen).refresh();
}

/** Another name for `refreshCDKScreen`. */
export const drawCDKScreen = refreshCDKScreen;

/** Erases all of the screen's widgets. The next refresh draws them again. */
export function eraseCDKScreen(screen: CDKSCREEN): void {
  CdkScreen.from(screen).erase();
}

/** Destroys all of the screen's widgets. */
export function destroyCDKScreenObjects(screen: CDKSCREEN): void {
  for (const object of CdkScreen.from(screen).objects) object.destroy();
}

/** Ends the use of a screen. If it is the last on its terminal, that is given back. */
export function destroyCDKScreen(screen: CDKSCREEN): void {
  CdkScreen.from(screen).destroy();
}

/** Gives back the terminal that was used last, and ends the calls that wait on it. Drawing takes it again. */
export function endCDK(): void {
  Curses.current?.end();
  Curses.current = undefined;
}

/** Puts a widget on top of a screen's others, taking it off the screen that it was on. */
export function registerCDKObject(screen: CDKSCREEN, cdkType: EObjectType, object: CDKOBJS): void {
  const widget = CdkObject.from("object", object, cdkType);
  const target = CdkScreen.from(screen);
  if (widget.curses !== target.curses) widget.erase();
  widget.screen.remove(widget);
  widget.screen = target;
  target.add(widget);
}

/** Leaves a widget out of refreshes and traversals. It can still be drawn by itself. */
export function unregisterCDKObject(cdkType: EObjectType, object: CDKOBJS): void {
  const widget = CdkObject.from("object", object, cdkType);
  widget.screen.remove(widget);
}

/** Has refreshes draw a widget over the others, which keep their order. */
export function raiseCDKObject(cdkType: EObjectType, object: CDKOBJS): void {
  restack(CdkObject.from("object", object, cdkType), "top");
}

/** Has refreshes draw a widget under the others, which keep their order. */
export function lowerCDKObject(cdkType: EObjectType, object: CDKOBJS): void {
  restack(CdkObject.from("object", object, cdkType), "bottom");
}

/** The widget itself: here every widget already is a `CDKOBJS`. */
export function ObjOf<Widget extends CDKOBJS>(widget: Widget): Widget {
  return widget;
}

/** The screen that a widget is on. */
export function ScreenOf(widget: CDKOBJS): CDKSCREEN {
  return CdkObject.from("widget", widget).screen;
}

function restack(widget: CdkObject, end: "top" | "bottom"): void {
  if (widget.screen.objects.includes(widget)) widget.screen.add(widget, end);
}
