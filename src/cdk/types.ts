import type * as C from "./constants.ts";

/** A character with attributes, or a key: a number with the values of ncurses, or a string of one character. */
export type chtype = number | string;

/** C's boolean: `TRUE` and `FALSE`, or a number. */
export type Flag = boolean | number;

export type EObjectType =
  typeof C.vSLIDER | typeof C.vUSLIDER | typeof C.vFSLIDER | typeof C.vLABEL | typeof C.vBUTTONBOX;

/** One of `vEARLY_EXIT`, `vESCAPE_HIT`, `vNORMAL`, `vNEVER_ACTIVATED` and `vERROR`. */
export type EExitType = number;

/** A list of strings, which C programs cast to this. */
export type CDK_CSTRING2 = readonly string[];

/** A window of curses: the whole terminal, a widget's place, or an area from `newwin`. */
export interface WINDOW {
  readonly isWindow: true;
}

/** A parsed command line. Start with `{}`, which `CDKparseParams` fills. */
export interface CDK_PARAMS {
  /** By the option's letter: its value, or `true` for a flag. */
  allParams?: Readonly<Record<string, string | true>>;
  /** False after `-N`. */
  Box?: boolean;
  /** True after `-S`. */
  Shadow?: boolean;
  hValue?: number;
  wValue?: number;
  xValue?: number;
  yValue?: number;
}

/** The widgets that are refreshed and traversed together. */
export interface CDKSCREEN {
  /** How many widgets are registered. */
  readonly objectCount: number;
  /** The whole terminal. */
  readonly window: WINDOW;
}

/** Any widget. */
export interface CDKOBJS<Type extends EObjectType = EObjectType> {
  readonly cdkType: Type;
  readonly screen: CDKSCREEN;
  /** Its place on the terminal, with its box and without its shadow. */
  readonly win: WINDOW;
  readonly boxWidth: number;
  readonly boxHeight: number;
  /** Whether a refresh draws it with a box. */
  readonly box: boolean;
  /** The window whose right and bottom edges are its shadow, if it has one. It moves with the widget. */
  shadowWin: WINDOW | null;
  /** Whether it was made with a shadow. As in C, only `shadowWin` decides what is drawn. */
  shadow: Flag;
  /** How the last key left the widget. */
  exitType: EExitType;
  /** A binding that sets this and returns `TRUE` ends the widget, with this as its `exitType`. */
  earlyExit: EExitType;
}

export type CDKSLIDER = CDKOBJS<typeof C.vSLIDER>;
export type CDKUSLIDER = CDKOBJS<typeof C.vUSLIDER>;
export type CDKFSLIDER = CDKOBJS<typeof C.vFSLIDER>;
export type CDKLABEL = CDKOBJS<typeof C.vLABEL>;

export interface CDKBUTTONBOX extends CDKOBJS<typeof C.vBUTTONBOX> {
  /** The index of the highlighted button. */
  currentButton: number;
  readonly buttonCount: number;
}

/** Runs when its key is pressed, and may be async. A true result means that the key has been dealt with. */
export type BINDFN<Target = CDKOBJS, Data = unknown> = (
  cdkType: EObjectType,
  object: Target,
  data: Data,
  key: number,
) => unknown;

/** Runs before or after each key, and may be async. Before a key, a result of 0 or `FALSE` swallows it. */
export type PROCESSFN<Target = CDKOBJS, Data = unknown> = BINDFN<Target, Data>;
