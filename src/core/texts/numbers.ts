const describeBounds = (min: string, max: string, beforeBoth = "", beforeOne = ""): string => {
  if (min && max) return `${beforeBoth}${min} to ${max}`;
  if (min) return `${beforeOne}at least ${min}`;
  return max ? `${beforeOne}at most ${max}` : "";
};

/** The texts of sliders and number inputs. Numbers come as they are shown, and a missing bound is `""`. */
export const NUMBER_TEXTS = {
  numberHintAdjust: "adjust",
  numberHintType: "type",

  numberEnter: (min: string, max: string) => `Enter a number${describeBounds(min, max, " from ", " that is ")}`,
  numberEnterWhole: (min: string, max: string) =>
    `Enter a whole number${describeBounds(min, max, " from ", " that is ")}`,
  /** `request` is one of the two texts above. */
  numberInvalid: (typed: string, request: string) => `${typed} is not a number. ${request}`,
  /** Short, so that the range shows where there is room for only one line. */
  numberOutOfRange: (min: string, max: string) => `Out of range${describeBounds(min, max, ": enter ", ": enter ")}`,
  numberAmbiguous: (typed: string, whole: string, decimal: string) =>
    `${typed} is ambiguous: type ${whole} or ${decimal}`,
  numberTooManyDecimals: (most: number) => `Use at most ${most} decimal${most > 1 ? "s" : ""}`,
  numberTooManyDigits: "That has more digits than can be held exactly",
  sliderBetweenSteps: (below: string, above: string) => `Between steps: enter ${below} or ${above}`,

  /** The name of a field that has no label or title. */
  numberPlainName: "Value",
  numberPlainBounds: (min: string, max: string) => describeBounds(min, max),
  sliderPlainSteps: (bounds: string, step: string) => `${bounds}, in steps of ${step}`,
  /** `name` is the field's, or `""`. */
  rangeSliderPlainLow: (name: string) => (name ? `${name}, low` : "Low"),
  rangeSliderPlainHigh: (name: string) => (name ? `${name}, high` : "High"),
};
