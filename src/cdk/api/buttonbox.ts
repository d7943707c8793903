// The functions of cdk_buttonbox(3).
import { checkFlag, checkWhole } from "../arguments.ts";
import { CdkButtonbox } from "../buttonbox.ts";
import { checkChtype } from "../chtype.ts";
import { vBUTTONBOX } from "../constants.ts";
import { CdkObject } from "../object.ts";
import { CdkScreen } from "../screen.ts";
import type { CDKBUTTONBOX, CDKSCREEN, chtype, Flag } from "../types.ts";
import { controlFunctions } from "./any-control.ts";

const functions = controlFunctions<typeof vBUTTONBOX, CDKBUTTONBOX>(vBUTTONBOX, "buttonbox");
const own = (buttonbox: CDKBUTTONBOX): CdkButtonbox =>
  CdkObject.from("buttonbox", buttonbox, vBUTTONBOX) as CdkButtonbox;

/**
 * Makes a box of the first `buttonCount` buttons, or gives `null` if that is none or there is no room. They fill
 * columns of `rows` buttons, as many as they need.
 */
// biome-ignore format: C's order of arguments
export function newCDKButtonbox(
  screen: CDKSCREEN, xpos: number, ypos: number, height: number, width: number, title: string | null | 0,
  rows: number, cols: number, buttons: readonly string[] | null, buttonCount: number,
  highlight: chtype, box: Flag, shadow: Flag,
): CDKBUTTONBOX | null {
  checkWhole("cols", cols, Math.min(buttonCount, 1));
  const buttonbox = new CdkButtonbox({
    screen, xpos, ypos, height, width, title: title === 0 ? null : title,
    rows, buttons: buttons ?? [], buttonCount, highlight, box, shadow,
  });
  if (!buttonbox.fits) return null;
  buttonbox.screen.add(buttonbox);
  return buttonbox;
}

/** Draws the buttons alone, without the box or the title. */
export function drawCDKButtonboxButtons(buttonbox: CDKBUTTONBOX): void {
  const { curses } = CdkScreen.from(own(buttonbox).screen);
  own(buttonbox).paintChanges();
  curses.show();
}

/** How many buttons there are. */
export function getCDKButtonboxButtonCount(buttonbox: CDKBUTTONBOX): number {
  return own(buttonbox).buttonCount;
}

/** The index of the highlighted button. */
export function getCDKButtonboxCurrentButton(buttonbox: CDKBUTTONBOX): number {
  return own(buttonbox).currentButton;
}

/** Highlights a button, for the next draw. An index that is out of range changes nothing. */
export function setCDKButtonboxCurrentButton(buttonbox: CDKBUTTONBOX, button: number): void {
  own(buttonbox).currentButton = button;
}

/** The attributes of the highlighted button. */
export function getCDKButtonboxHighlight(buttonbox: CDKBUTTONBOX): chtype {
  return own(buttonbox).highlight;
}

/** Sets the attributes of the highlighted button, such as `A_REVERSE`, for the next draw. */
export function setCDKButtonboxHighlight(buttonbox: CDKBUTTONBOX, highlight: chtype): void {
  own(buttonbox).highlight = checkChtype("highlight", highlight);
}

/** Sets the highlight and the box, for the next draw. */
export function setCDKButtonbox(buttonbox: CDKBUTTONBOX, highlight: chtype, box: Flag): void {
  const boxed = checkFlag("box", box);
  setCDKButtonboxHighlight(buttonbox, highlight);
  own(buttonbox).box = boxed;
}

/** Takes keys from the person, or from `actions`. Return gives the index of the button, and Escape `unknownInt`. */
export const activateCDKButtonbox = functions.activate;
/** Acts on one key as if it were typed. Return gives the index of the button, and other keys `unknownInt`. */
export const injectCDKButtonbox = functions.inject;
/** Sets a callback that sees each key first, and swallows it by returning 0. `null` removes it. */
export const setCDKButtonboxPreProcess = functions.setPreProcess;
/** Sets a callback that runs after each key that did not end the button box. `null` removes it. */
export const setCDKButtonboxPostProcess = functions.setPostProcess;
/** Erases the button box and takes it off its screen. It cannot be used again. */
export const destroyCDKButtonbox = functions.destroy;
/** Draws the button box, with a box if `box` is true. */
export const drawCDKButtonbox = functions.draw;
/** Blanks the button box's place. The next refresh draws it again. */
export const eraseCDKButtonbox = functions.erase;
/** Whether a refresh draws it with a box. */
export const getCDKButtonboxBox = functions.getBox;
/** Moves it to a place or, if `relative`, by a distance. Without `refresh`, it is hidden until drawn. */
export const moveCDKButtonbox = functions.move;
/** Lets the person move the button box with the keys. Resolves when they press Return. */
export const positionCDKButtonbox = functions.position;
/** Sets the attributes beneath the whole button box, such as `COLOR_PAIR(5)`. */
export const setCDKButtonboxBackgroundAttrib = functions.setBackgroundAttrib;
/** Sets the attributes beneath the whole button box from markup, such as `"</5>"`. */
export const setCDKButtonboxBackgroundColor = functions.setBackgroundColor;
/** Sets whether a refresh draws it with a box. */
export const setCDKButtonboxBox = functions.setBox;
/** Sets attributes for the whole box, such as `A_BOLD`. */
export const setCDKButtonboxBoxAttribute = functions.setBoxAttribute;
/** Sets the character of the box's top and bottom. */
export const setCDKButtonboxHorizontalChar = functions.setHorizontalChar;
/** Sets the character of the box's sides. */
export const setCDKButtonboxVerticalChar = functions.setVerticalChar;
/** Sets the box's upper left corner. */
export const setCDKButtonboxULChar = functions.setULChar;
/** Sets the box's upper right corner. */
export const setCDKButtonboxURChar = functions.setURChar;
/** Sets the box's lower left corner. */
export const setCDKButtonboxLLChar = functions.setLLChar;
/** Sets the box's lower right corner. */
export const setCDKButtonboxLRChar = functions.setLRChar;
