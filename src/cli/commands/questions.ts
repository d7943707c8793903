import { confirm as askYesOrNo } from "../../host/shortcuts.ts";
import { Calendar } from "../../widgets/calendar/calendar.ts";
import { DIALOG_FLAGS, defineCommand, STATUS } from "../command.ts";

export const confirm = defineCommand({
  name: "confirm",
  summary: "Ask yes or no",
  details: "The answer is the status: 0 for yes, 1 for no. Nothing is printed.",
  operands: { name: "TEXT", many: true },
  flags: {
    default: { type: "string", value: "ANSWER", choices: ["yes", "no"], help: "What Enter gives at first" },
    yes: { type: "string", help: "The first button's label (Yes)" },
    no: { type: "string", help: "The second button's label (No)" },
    ...DIALOG_FLAGS,
  },
  examples: ['detent confirm "Delete the build folder?" --default no && rm -r build'],
  async run({ flags, operands }, session) {
    const { title, yes, no } = flags;
    const text = operands.join(" ");
    const options = {
      ...session.askOptions(),
      title: text ? title : undefined,
      value: flags.default !== "no",
      yes,
      no,
    };
    return (await askYesOrNo(text || title || "Are you sure?", options)) ? STATUS.answered : STATUS.cancelled;
  },
});

export const date = defineCommand({
  name: "date",
  summary: "Ask for a day",
  details: "Dates are given and printed as YYYY-MM-DD.",
  flags: {
    value: { type: "string", value: "DATE", help: "The starting day (today)" },
    min: { type: "string", value: "DATE", help: "The earliest day" },
    max: { type: "string", value: "DATE", help: "The latest day" },
    locale: { type: "string", value: "TAG", help: "The language of the names, as in de or en-GB (the system's)" },
    firstWeekday: { type: "number", help: "From 1 for Monday to 7 for Sunday (the locale's)" },
    ...DIALOG_FLAGS,
  },
  examples: ['due=$(detent date --title Due --min "$(date +%F)")'],
  run: ({ flags }, session) => session.answer(new Calendar(flags)),
});
