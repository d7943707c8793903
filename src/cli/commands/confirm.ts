import { confirm as askYesOrNo } from "../../host/shortcuts.ts";
import { DIALOG_FLAGS, defineCommand, STATUS } from "../command.ts";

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
    const { title, yes, no } = flags;
    const text = operands.join(" ");
    const options = {
      ...session.askOptions(),
      title: text ? title : undefined,
      value: flags.default !== "no" && flags.default !== "false",
      yes,
      no,
    };
    return (await askYesOrNo(text || title || "Are you sure?", options)) ? STATUS.answered : STATUS.cancelled;
  },
});
