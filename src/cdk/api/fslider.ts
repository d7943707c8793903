// The functions of cdk_fslider(3).
import { vFSLIDER } from "../constants.ts";
import { sliderFunctions } from "./any-slider.ts";

const functions = sliderFunctions(vFSLIDER);

/** Makes a slider for decimals, showing `digits` of them, or gives `null` if there is no room for it. */
export const newCDKFSlider = functions.create;
/** Takes keys from the person, or from `actions`. Return and Tab give the value, and Escape `unknownFloat`. */
export const activateCDKFSlider = functions.activate;
/** Acts on one key as if it were typed. Return and Tab give the value, and other keys `unknownFloat`. */
export const injectCDKFSlider = functions.inject;
/** The slider's value. */
export const getCDKFSliderValue = functions.getValue;
/** The least value that the slider can have. */
export const getCDKFSliderLowValue = functions.getLowValue;
/** The greatest value that the slider can have. */
export const getCDKFSliderHighValue = functions.getHighValue;
/** Sets the bounds, the value and the box, for the next draw. */
export const setCDKFSlider = functions.set;
/** Sets the value, kept within the bounds, for the next draw. */
export const setCDKFSliderValue = functions.setValue;
/** Sets the bounds, in either order, and brings the value within them. */
export const setCDKFSliderLowHigh = functions.setLowHigh;
/** Sets a callback that sees each key first, and swallows it by returning 0. `null` removes it. */
export const setCDKFSliderPreProcess = functions.setPreProcess;
/** Sets a callback that runs after each key that did not end the slider. `null` removes it. */
export const setCDKFSliderPostProcess = functions.setPostProcess;
/** How many decimals are shown. */
export const getCDKFSliderDigits = functions.getDigits;
/** Sets how many decimals are shown. The value itself is not rounded. */
export const setCDKFSliderDigits = functions.setDigits;
/** Erases the slider and takes it off its screen. It cannot be used again. */
export const destroyCDKFSlider = functions.destroy;
/** Draws the slider, with a box if `box` is true. */
export const drawCDKFSlider = functions.draw;
/** Blanks the slider's place. The next refresh draws it again. */
export const eraseCDKFSlider = functions.erase;
/** Whether a refresh draws the slider with a box. */
export const getCDKFSliderBox = functions.getBox;
/** Moves the slider to a place or, if `relative`, by a distance. Without `refresh`, it is hidden until drawn. */
export const moveCDKFSlider = functions.move;
/** Lets the person move the slider with the keys. Resolves when they press Return. */
export const positionCDKFSlider = functions.position;
/** Sets the attributes beneath the whole slider, such as `COLOR_PAIR(5)`. */
export const setCDKFSliderBackgroundAttrib = functions.setBackgroundAttrib;
/** Sets the attributes beneath the whole slider from markup, such as `"</5>"`. */
export const setCDKFSliderBackgroundColor = functions.setBackgroundColor;
/** Sets whether a refresh draws the slider with a box. */
export const setCDKFSliderBox = functions.setBox;
/** Sets attributes for the whole box, such as `A_BOLD`. */
export const setCDKFSliderBoxAttribute = functions.setBoxAttribute;
/** Sets the character of the box's top and bottom. */
export const setCDKFSliderHorizontalChar = functions.setHorizontalChar;
/** Sets the character of the box's sides. */
export const setCDKFSliderVerticalChar = functions.setVerticalChar;
/** Sets the box's upper left corner. */
export const setCDKFSliderULChar = functions.setULChar;
/** Sets the box's upper right corner. */
export const setCDKFSliderURChar = functions.setURChar;
/** Sets the box's lower left corner. */
export const setCDKFSliderLLChar = functions.setLLChar;
/** Sets the box's lower right corner. */
export const setCDKFSliderLRChar = functions.setLRChar;
