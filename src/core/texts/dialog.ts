/** The texts of every dialog, and the hints that several widgets share. */
export const DIALOG_TEXTS = {
  yes: "Yes",
  no: "No",
  ok: "OK",

  hintAccept: "accept",
  hintBack: "back",
  hintDone: "done",
  hintMove: "move",
  hintNext: "next",
  hintPress: "press",
  hintWait: "please wait…",
  /** A key in the help line, given as `enter`, `esc`, `ctrl+s` or `←`. */
  keyName: (name: string) => name,

  notAccepted: "This is not accepted",
  changedWhileChecked: "This changed while it was checked. Try again",

  pasteCut: (limit: number) => `The paste was cut at ${limit} characters`,
  sequenceSkipped: (limit: number) => `An escape sequence of more than ${limit} characters was skipped`,
  inputDropped: (limit: number) => `Input was dropped: more than ${limit} keys were waiting`,

  plainContinue: "Press Enter to continue",
  plainOnlyButton: (label: string) => `Press Enter to choose ${label}`,
  plainChooseButton: (count: number) => `Choose 1 to ${count}`,
  plainWrongButton: (count: number) => `Enter a number from 1 to ${count}`,
  plainButtonGone: (label: string) => `${label} is not available`,
  plainReadOnly: (name: string, value: string) =>
    `${name} is ${value}, and cannot be changed here. Press Enter`.trimStart(),
};
