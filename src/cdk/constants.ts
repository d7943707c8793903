// The constants of CDK and ncurses, with the values that they have in C.
import { checkWhole } from "./arguments.ts";

export const TRUE = true;
export const FALSE = false;
export const NULL = null;

export const INT_MIN = -2_147_483_648;
export const INT_MAX = 2_147_483_647;

// Exit statuses.
export const EXIT_SUCCESS = 0;
export const EXIT_FAILURE = 1;
export const CLI_ERROR = 255;

/** For `CDKparseParams`: `-N` for no box, `-S` for a shadow, and the place `-X` and `-Y`. */
export const CDK_MIN_PARAMS = "NSX:Y:";
/** `CDK_MIN_PARAMS`, and the size `-H` and `-W`. */
export const CDK_CLI_PARAMS = "NSX:Y:H:W:";

// The ends of a string, for `stripWhiteSpace`.
export const vFRONT = 0;
export const vBACK = 1;
export const vBOTH = 2;

// Places and widths.
export const LEFT = 9000;
export const RIGHT = 9001;
export const CENTER = 9002;
export const TOP = 9003;
export const BOTTOM = 9004;
export const FULL = 9007;

/** An `exitType`: the last key did not end the widget. */
export const vEARLY_EXIT = 0;
/** An `exitType`: Escape ended the widget. */
export const vESCAPE_HIT = 1;
/** An `exitType`: Return or Tab ended the widget. */
export const vNORMAL = 2;
/** An `exitType`: the widget has had no key yet. */
export const vNEVER_ACTIVATED = 3;
/** An `exitType`: the wait was cut short by the end of input, Ctrl-C, `endCDK` or the widget's destruction. */
export const vERROR = 4;

// Kinds of widget.
export const vBUTTONBOX = 3;
export const vFSLIDER = 10;
export const vLABEL = 14;
export const vSLIDER = 23;
export const vUSLIDER = 28;

/** What an int slider or a button box gives when it has no answer. Only `exitType` tells it from a real −1. */
export const unknownInt = -1;
/** What an unsigned slider gives when it has no answer. Only `exitType` tells it from a real 0. */
export const unknownUnsigned = 0;
/** What a float slider gives when it has no answer. Only `exitType` tells it from a real 0. */
export const unknownFloat = 0;

// The parts of a chtype.
export const A_NORMAL = 0;
export const A_CHARTEXT = 0xff;
export const A_COLOR = 0xff00;
export const A_STANDOUT = 0x1_0000;
export const A_UNDERLINE = 0x2_0000;
export const A_REVERSE = 0x4_0000;
export const A_BLINK = 0x8_0000;
export const A_DIM = 0x10_0000;
export const A_BOLD = 0x20_0000;
export const A_ALTCHARSET = 0x40_0000;
export const A_INVIS = 0x80_0000;
export const A_ITALIC = 0x8000_0000;

/** The attribute for a colour pair. Pairs 1 to 64 are white, red, green, yellow, blue, magenta, cyan and black, each on all eight. */
export function COLOR_PAIR(pair: number): number {
  return checkWhole("pair", pair, 0, 255) << 8;
}

// Line drawing.
export const ACS_ULCORNER = 0x40_006c;
export const ACS_URCORNER = 0x40_006b;
export const ACS_LLCORNER = 0x40_006d;
export const ACS_LRCORNER = 0x40_006a;
export const ACS_LTEE = 0x40_0074;
export const ACS_RTEE = 0x40_0075;
export const ACS_TTEE = 0x40_0077;
export const ACS_BTEE = 0x40_0076;
export const ACS_HLINE = 0x40_0071;
export const ACS_VLINE = 0x40_0078;
export const ACS_PLUS = 0x40_006e;
export const ACS_PLMINUS = 0x40_0067;
export const ACS_DEGREE = 0x40_0066;
export const ACS_CKBOARD = 0x40_0061;
export const ACS_BOARD = 0x40_0068;
export const ACS_BLOCK = 0x40_0030;
export const ACS_DIAMOND = 0x40_0060;
export const ACS_BULLET = 0x40_007e;
export const ACS_S1 = 0x40_006f;
export const ACS_S9 = 0x40_0073;
export const ACS_LARROW = 0x40_002c;
export const ACS_RARROW = 0x40_002b;
export const ACS_UARROW = 0x40_002d;
export const ACS_DARROW = 0x40_002e;

// Keys.
export const KEY_TAB = 9;
export const KEY_RETURN = 10;
export const KEY_ESC = 27;
export const SPACE = 32;
export const DELETE = 127;
export const KEY_DOWN = 258;
export const KEY_UP = 259;
export const KEY_LEFT = 260;
export const KEY_RIGHT = 261;
export const KEY_HOME = 262;
export const KEY_BACKSPACE = 263;
export const KEY_F1 = 265;
export const KEY_F2 = 266;
export const KEY_F3 = 267;
export const KEY_F4 = 268;
export const KEY_F5 = 269;
export const KEY_F6 = 270;
export const KEY_F7 = 271;
export const KEY_F8 = 272;
export const KEY_F9 = 273;
export const KEY_F10 = 274;
export const KEY_F11 = 275;
export const KEY_F12 = 276;
export const KEY_DC = 330;
export const KEY_IC = 331;
export const KEY_SF = 336;
export const KEY_SR = 337;
export const KEY_NPAGE = 338;
export const KEY_PPAGE = 339;
export const KEY_ENTER = 343;
export const KEY_BTAB = 353;
export const KEY_END = 360;
export const KEY_SLEFT = 393;
export const KEY_SRIGHT = 402;
export const CDK_REFRESH = 12;
/** Ctrl-N, which widgets read as Tab. */
export const CDK_NEXT = 14;
/** Ctrl-P, which widgets read as Shift-Tab. */
export const CDK_PREV = 16;
/** Ctrl-V, which is also what a whole paste is read as. */
export const CDK_PASTE = 22;
/** What is read in place of a key when none can come. */
export const KEY_ERROR = -1;

/** The code of a function key. */
export function KEY_F(n: number): number {
  return KEY_F1 - 1 + checkWhole("n", n, 0, 63);
}

/** The code of a letter with Ctrl held. */
export function CTRL(letter: string | number): number {
  const code = typeof letter === "string" && letter.length === 1 ? letter.charCodeAt(0) : letter;
  return checkWhole("letter", code, 0, 127) & 0x1f;
}
