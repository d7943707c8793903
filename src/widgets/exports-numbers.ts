export { NumberInput, type NumberInputOptions } from "./number/number-input.ts";
export { RangeSlider, type RangeSliderOptions } from "./slider/range-slider.ts";
