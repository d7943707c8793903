/** The texts of interviews, wizards, spinners and tasks. */
export const SCRIPT_TEXTS = {
  /** In the line that a question or a task leaves, in place of its result. */
  cancelled: "cancelled",

  /** Left where lines could not be taken off the transcript. */
  interviewBack: (question: string) => `Back to ${question}`,
  interviewPlainBack: (answer: string) => `(enter ${answer} to go back)`,
  /** An answer from `given` comes in quotes. */
  interviewGivenRefused: (answer: string, reason: string) => `${answer} is not accepted${reason && `: ${reason}`}`,

  wizardBack: "Back",
  wizardNext: "Next",
  wizardFinish: "Finish",
  wizardHintFinish: "finish",
  wizardStep: (number: number, count: number) => `Step ${number} of ${count}`,
  wizardPlainStep: (step: string, answer: string) => `${step} (enter ${answer} to go back)`,
  wizardIncomplete: "Complete this step first",
  wizardCheckAgain: "Check the answers again",

  spinnerWorking: "Working",

  taskDone: "done",
  taskFailed: (reason: string) => `failed${reason && `: ${reason}`}`,
};
