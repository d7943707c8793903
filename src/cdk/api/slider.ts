// The functions of cdk_slider(3).
import { vSLIDER } from "../constants.ts";
import { sliderFunctions } from "./any-slider.ts";

const functions = sliderFunctions(vSLIDER);

/** Makes a slider for whole numbers, or gives `null` if there is no room for it. */
export const newCDKSlider = functions.createWhole;
/** Takes keys from the person, or from `actions`. Return and Tab give the value, and Escape `unknownInt`. */
export const activateCDKSlider = functions.activate;
/** Acts on one key as if it were typed. Return and Tab give the value, and other keys `unknownInt`. */
export const injectCDKSlider = functions.inject;
/** The slider's value. */
export const getCDKSliderValue = functions.getValue;
/** The least value that the slider can have. */
export const getCDKSliderLowValue = functions.getLowValue;
/** The greatest value that the slider can have. */
export const getCDKSliderHighValue = functions.getHighValue;
/** Sets the bounds, the value and the box, for the next draw. */
export const setCDKSlider = functions.set;
/** Sets the value, kept within the bounds, for the next draw. */
export const setCDKSliderValue = functions.setValue;
/** Sets the bounds, in either order, and brings the value within them. */
export const setCDKSliderLowHigh = functions.setLowHigh;
/** Sets a callback that sees each key first, and swallows it by returning 0. `null` removes it. */
export const setCDKSliderPreProcess = functions.setPreProcess;
/** Sets a callback that runs after each key that did not end the slider. `null` removes it. */
export const setCDKSliderPostProcess = functions.setPostProcess;
/** Erases the slider and takes it off its screen. It cannot be used again. */
export const destroyCDKSlider = functions.destroy;
/** Draws the slider, with a box if `box` is true. */
export const drawCDKSlider = functions.draw;
/** Blanks the slider's place. The next refresh draws it again. */
export const eraseCDKSlider = functions.erase;
/** Whether a refresh draws the slider with a box. */
export const getCDKSliderBox = functions.getBox;
/** Moves the slider to a place or, if `relative`, by a distance. Without `refresh`, it is hidden until drawn. */
export const moveCDKSlider = functions.move;
/** Lets the person move the slider with the keys. Resolves when they press Return. */
export const positionCDKSlider = functions.position;
/** Sets the attributes beneath the whole slider, such as `COLOR_PAIR(5)`. */
export const setCDKSliderBackgroundAttrib = functions.setBackgroundAttrib;
/** Sets the attributes beneath the whole slider from markup, such as `"</5>"`. */
export const setCDKSliderBackgroundColor = functions.setBackgroundColor;
/** Sets whether a refresh draws the slider with a box. */
export const setCDKSliderBox = functions.setBox;
/** Sets attributes for the whole box, such as `A_BOLD`. */
export const setCDKSliderBoxAttribute = functions.setBoxAttribute;
/** Sets the character of the box's top and bottom. */
export const setCDKSliderHorizontalChar = functions.setHorizontalChar;
/** Sets the character of the box's sides. */
export const setCDKSliderVerticalChar = functions.setVerticalChar;
/** Sets the box's upper left corner. */
export const setCDKSliderULChar = functions.setULChar;
/** Sets the box's upper right corner. */
export const setCDKSliderURChar = functions.setURChar;
/** Sets the box's lower left corner. */
export const setCDKSliderLLChar = functions.setLLChar;
/** Sets the box's lower right corner. */
export const setCDKSliderLRChar = functions.setLRChar;
