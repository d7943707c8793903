// The functions of cdk_uslider(3).
import { vUSLIDER } from "../constants.ts";
import { sliderFunctions } from "./any-slider.ts";

const functions = sliderFunctions(vUSLIDER);

/** Makes a slider for whole numbers from 0 up, or gives `null` if there is no room for it. */
export const newCDKUSlider = functions.createWhole;
/** Takes keys from the person, or from `actions`. Return and Tab give the value, and Escape `unknownUnsigned`. */
export const activateCDKUSlider = functions.activate;
/** Acts on one key as if it were typed. Return and Tab give the value, and other keys `unknownUnsigned`. */
export const injectCDKUSlider = functions.inject;
/** The slider's value. */
export const getCDKUSliderValue = functions.getValue;
/** The least value that the slider can have. */
export const getCDKUSliderLowValue = functions.getLowValue;
/** The greatest value that the slider can have. */
export const getCDKUSliderHighValue = functions.getHighValue;
/** Sets the bounds, the value and the box, for the next draw. */
export const setCDKUSlider = functions.set;
/** Sets the value, kept within the bounds, for the next draw. */
export const setCDKUSliderValue = functions.setValue;
/** Sets the bounds, in either order, and brings the value within them. */
export const setCDKUSliderLowHigh = functions.setLowHigh;
/** Sets a callback that sees each key first, and swallows it by returning 0. `null` removes it. */
export const setCDKUSliderPreProcess = functions.setPreProcess;
/** Sets a callback that runs after each key that did not end the slider. `null` removes it. */
export const setCDKUSliderPostProcess = functions.setPostProcess;
/** Erases the slider and takes it off its screen. It cannot be used again. */
export const destroyCDKUSlider = functions.destroy;
/** Draws the slider, with a box if `box` is true. */
export const drawCDKUSlider = functions.draw;
/** Blanks the slider's place. The next refresh draws it again. */
export const eraseCDKUSlider = functions.erase;
/** Whether a refresh draws the slider with a box. */
export const getCDKUSliderBox = functions.getBox;
/** Moves the slider to a place or, if `relative`, by a distance. Without `refresh`, it is hidden until drawn. */
export const moveCDKUSlider = functions.move;
/** Lets the person move the slider with the keys. Resolves when they press Return. */
export const positionCDKUSlider = functions.position;
/** Sets the attributes beneath the whole slider, such as `COLOR_PAIR(5)`. */
export const setCDKUSliderBackgroundAttrib = functions.setBackgroundAttrib;
/** Sets the attributes beneath the whole slider from markup, such as `"</5>"`. */
export const setCDKUSliderBackgroundColor = functions.setBackgroundColor;
/** Sets whether a refresh draws the slider with a box. */
export const setCDKUSliderBox = functions.setBox;
/** Sets attributes for the whole box, such as `A_BOLD`. */
export const setCDKUSliderBoxAttribute = functions.setBoxAttribute;
/** Sets the character of the box's top and bottom. */
export const setCDKUSliderHorizontalChar = functions.setHorizontalChar;
/** Sets the character of the box's sides. */
export const setCDKUSliderVerticalChar = functions.setVerticalChar;
/** Sets the box's upper left corner. */
export const setCDKUSliderULChar = functions.setULChar;
/** Sets the box's upper right corner. */
export const setCDKUSliderURChar = functions.setURChar;
/** Sets the box's lower left corner. */
export const setCDKUSliderLLChar = functions.setLLChar;
/** Sets the box's lower right corner. */
export const setCDKUSliderLRChar = functions.setLRChar;
