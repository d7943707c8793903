/** The texts of sliders, number inputs and progress bars. */
export const NUMBER_TEXTS = {};
