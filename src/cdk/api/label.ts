// The functions of cdk_label(3), and the pop-up.
import { checkFlag } from "../arguments.ts";
import { readChtype } from "../chtype.ts";
import { A_NORMAL, CENTER, vLABEL } from "../constants.ts";
import { readKey } from "../keys.ts";
import { CdkLabel } from "../label.ts";
import { CdkObject } from "../object.ts";
import type { CDKLABEL, CDKSCREEN, chtype, Flag } from "../types.ts";
import { commonFunctions } from "./common.ts";

const functions = commonFunctions(vLABEL, "label");
const own = (label: CDKLABEL): CdkLabel => CdkObject.from("label", label, vLABEL) as CdkLabel;

/** Makes a label from the first `messageLines` lines of markup, or gives `null` if that is none. */
export function newCDKLabel(
  screen: CDKSCREEN,
  xpos: number,
  ypos: number,
  message: readonly string[],
  messageLines: number,
  box: Flag,
  shadow: Flag,
): CDKLABEL | null {
  const label = new CdkLabel({ screen, xpos, ypos, box, shadow });
  label.setMessage(message, messageLines);
  if (messageLines === 0) return null;
  label.screen.add(label);
  return label;
}

/** Draws the label. It takes no keys, so `actions` are ignored. */
export function activateCDKLabel(label: CDKLABEL, _actions?: readonly chtype[] | null | 0): void {
  own(label).draw();
}

/** Changes the message and the box, and draws the label. */
export function setCDKLabel(label: CDKLABEL, message: readonly string[], messageLines: number, box: Flag): void {
  const boxed = checkFlag("box", box);
  own(label).setMessage(message, messageLines);
  own(label).box = boxed;
  own(label).draw();
}

/** Changes the message, and draws the label. It grows if the message needs more room. */
export function setCDKLabelMessage(label: CDKLABEL, message: readonly string[], messageLines: number): void {
  setCDKLabel(label, message, messageLines, own(label).box);
}

/** The lines of the message, with their markup. `messageLines.value` is set to their number. */
export function getCDKLabelMessage(label: CDKLABEL, messageLines?: { value?: number } | null): string[] {
  const { message } = own(label);
  if (messageLines) messageLines.value = message.length;
  return [...message];
}

/** Waits for a key or, if `key` is 0, for any. Resolves to its code, or to `KEY_ERROR` if none can come. */
export async function waitCDKLabel(label: CDKLABEL, key: chtype): Promise<number> {
  return own(label).wait(readKey("key", key));
}

/** Shows a message in the middle of the screen until a key is pressed, and then refreshes the screen. */
export function popupLabel(screen: CDKSCREEN, message: readonly string[], messageLines: number): Promise<void> {
  return popupLabelAttrib(screen, message, messageLines, A_NORMAL);
}

/** `popupLabel` with attributes for its background. */
export async function popupLabelAttrib(
  screen: CDKSCREEN,
  message: readonly string[],
  messageLines: number,
  attribute: chtype,
): Promise<void> {
  const { attributes } = readChtype("attribute", attribute);
  const label = newCDKLabel(screen, CENTER, CENTER, message, messageLines, true, false);
  if (!label) return;
  const popup = own(label);
  popup.background = attributes;
  await popup.curses.interact(async () => {
    await popup.wait(0).finally(() => popup.destroy());
    if (!popup.screen.destroyed) popup.screen.refresh();
  });
}

/** Erases the label and takes it off its screen. It cannot be used again. */
export const destroyCDKLabel = functions.destroy;
/** Draws the label, with a box if `box` is true. */
export const drawCDKLabel = functions.draw;
/** Blanks the label's place. The next refresh draws it again. */
export const eraseCDKLabel = functions.erase;
/** Whether a refresh draws the label with a box. */
export const getCDKLabelBox = functions.getBox;
/** Moves the label to a place or, if `relative`, by a distance. Without `refresh`, it is hidden until drawn. */
export const moveCDKLabel = functions.move;
/** Lets the person move the label with the keys. Resolves when they press Return. */
export const positionCDKLabel = functions.position;
/** Sets the attributes beneath the whole label, such as `COLOR_PAIR(5)`. */
export const setCDKLabelBackgroundAttrib = functions.setBackgroundAttrib;
/** Sets the attributes beneath the whole label from markup, such as `"</5>"`. */
export const setCDKLabelBackgroundColor = functions.setBackgroundColor;
/** Sets whether a refresh draws the label with a box. */
export const setCDKLabelBox = functions.setBox;
/** Sets attributes for the whole box, such as `A_BOLD`. */
export const setCDKLabelBoxAttribute = functions.setBoxAttribute;
/** Sets the character of the box's top and bottom. */
export const setCDKLabelHorizontalChar = functions.setHorizontalChar;
/** Sets the character of the box's sides. */
export const setCDKLabelVerticalChar = functions.setVerticalChar;
/** Sets the box's upper left corner. */
export const setCDKLabelULChar = functions.setULChar;
/** Sets the box's upper right corner. */
export const setCDKLabelURChar = functions.setURChar;
/** Sets the box's lower left corner. */
export const setCDKLabelLLChar = functions.setLLChar;
/** Sets the box's lower right corner. */
export const setCDKLabelLRChar = functions.setLRChar;
