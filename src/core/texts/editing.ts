const describeDays = (min: string, max: string): string =>
  [min && `from ${min}`, max && `up to ${max}`].filter(Boolean).join(" ");

/** The texts of text inputs, text areas and calendars. */
export const EDITING_TEXTS = {
  textInputHintComplete: "complete",
  textInputHintHistory: "history",
  /** In place of a password. */
  textInputHidden: "(hidden)",
  /** `shape` is the placeholder, or else the mask. */
  textInputIncomplete: (shape: string) => `Fill in all of ${shape}`,
  /** These two name a field that has no label or title. */
  textInputPlainName: "Text",
  textInputPlainPassword: "Password",
  /** In place of the password that Enter would keep. */
  textInputPlainUnchanged: "unchanged",
  textInputPlainWrongShape: (shape: string) => `Enter it as ${shape}`,

  textAreaHintNewLine: "new line",
  textAreaHintUndo: "undo",
  textAreaLines: (count: number) => `${count} lines`,
  textAreaPlainName: "Text",
  /** `name` is the field's, or `""`. The text follows. */
  textAreaPlainCurrent: (name: string) => `${name || "The text"} is now:`,
  textAreaPlainEnd: (name: string) => `${name}: end with a line that is only a dot`,
  textAreaPlainEndOrKeep: (name: string) =>
    `${name}: end with a line that is only a dot, or start with one to keep the text`,
  textAreaPlainLine: (number: number) => `Line ${number}`,

  calendarHintMonth: "month",
  calendarHintYear: "year",
  calendarHintToday: "today",
  calendarHintType: "type",
  /** A date is typed over it, so keep its order and its ten characters. */
  calendarFormat: "YYYY-MM-DD",
  calendarWrongFormat: (format: string) => `Enter a date as ${format}`,
  calendarNoSuchDate: (typed: string) => `There is no such date as ${typed}`,
  /** Here and in `calendarPlainBounds`, a missing bound is `""`. */
  calendarOutOfRange: (min: string, max: string) => `Enter a date ${describeDays(min, max)}`,
  calendarPlainName: "Date",
  calendarPlainBounds: (min: string, max: string) => describeDays(min, max),
};
