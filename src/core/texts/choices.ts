/** The texts of lists, trees and the file picker. */
export const CHOICE_TEXTS = {};
