import { confirmAndTell } from "../../host/shortcuts.ts";
import { defineCommand } from "../command.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { STATUS } from "../status.ts";

export const confirm = defineCommand({
  name: "confirm",
  summary: "Ask yes or no",
  details: "The answer is the status: 0 for yes, 1 for no. Nothing is printed.",
  operands: { name: "TEXT", many: true },
  flags: {
    default: {
      type: "string",
      value: "ANSWER",
      choices: ["yes", "no", "true", "false"],
      help: "What Enter gives at first",
    },
    yes: { type: "string", aliases: ["affirmative", "yes-label"], help: "The first button's label (Yes)" },
    no: { type: "string", aliases: ["negative", "no-label"], help: "The second button's label (No)" },
    ...DIALOG_FLAGS,
  },
  examples: ['detent confirm "Delete the build folder?" --default no && rm -r build'],
  async run({ flags, operands }, session) {
    const { title, yes = "Yes", no = "No" } = flags;
    const text = operands.join(" ");
    const question = text || title || "Are you sure?";
    const value = flags.default !== "no" && flags.default !== "false";
    const options = { ...session.askOptions(), title: text ? title : undefined, value, yes, no };
    const answer = await confirmAndTell(question, options, (isYes) => session.summarize(question, isYes ? yes : no));
    return answer ? STATUS.answered : STATUS.cancelled;
  },
});
