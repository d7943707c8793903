import type * as C from "./constants.ts";

/** A character with attributes, or a key: a number with the values of ncurses, or a string of one character. */
export type chtype = number | string;

/** C's boolean: `TRUE` and `FALSE`, or a number. */
export type Flag = boolean | number;

export type EObjectType = typeof C.vSLIDER | typeof C.vUSLIDER | typeof C.vFSLIDER | typeof C.vLABEL;

/** One of `vEARLY_EXIT`, `vESCAPE_HIT`, `vNORMAL`, `vNEVER_ACTIVATED` and `vERROR`. */
export type EExitType = number;

/** The widgets that are refreshed and traversed together. */
export interface CDKSCREEN {
  /** How many widgets are registered. */
  readonly objectCount: number;
}

/** Any widget. */
export interface CDKOBJS<Type extends EObjectType = EObjectType> {
  readonly cdkType: Type;
  readonly screen: CDKSCREEN;
  /** How the last key left the widget. */
  exitType: EExitType;
  /** A binding that sets this and returns `TRUE` ends the widget, with this as its `exitType`. */
  earlyExit: EExitType;
}

export type CDKSLIDER = CDKOBJS<typeof C.vSLIDER>;
export type CDKUSLIDER = CDKOBJS<typeof C.vUSLIDER>;
export type CDKFSLIDER = CDKOBJS<typeof C.vFSLIDER>;
export type CDKLABEL = CDKOBJS<typeof C.vLABEL>;

/** Runs when its key is pressed, and may be async. A true result means that the key has been dealt with. */
export type BINDFN<Target = CDKOBJS, Data = unknown> = (
  cdkType: EObjectType,
  object: Target,
  data: Data,
  key: number,
) => unknown;

/** Runs before or after each key, and may be async. Before a key, a result of 0 or `FALSE` swallows it. */
export type PROCESSFN<Target = CDKOBJS, Data = unknown> = BINDFN<Target, Data>;
