/** The texts of interviews, tasks and the log. */
export const SCRIPT_TEXTS = {};
