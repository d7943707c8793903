import { Calendar } from "../../widgets/calendar/calendar.ts";
import { defineCommand } from "../command.ts";
import { DIALOG_FLAGS } from "../flags.ts";

export const date = defineCommand({
  name: "date",
  summary: "Ask for a day",
  details: "Dates are given and printed as YYYY-MM-DD.",
  flags: {
    value: { type: "string", value: "DATE", aliases: ["default"], help: "The starting day (today)" },
    min: { type: "string", value: "DATE", help: "The earliest day" },
    max: { type: "string", value: "DATE", help: "The latest day" },
    locale: { type: "string", value: "TAG", help: "The language of the names, as in de or en-GB (the system's)" },
    firstWeekday: { type: "number", help: "From 1 for Monday to 7 for Sunday (the locale's)" },
    ...DIALOG_FLAGS,
  },
  examples: ['due=$(detent date --title Due --min "$(date +%F)")'],
  run: ({ flags }, session) => session.answer(new Calendar(flags)),
});
