import { TextArea } from "../../widgets/text-area/text-area.ts";
import { TextInput } from "../../widgets/text-input/text-input.ts";
import { defineCommand } from "../command.ts";
import { DIALOG_FLAGS } from "../flags.ts";

export const input = defineCommand({
  name: "input",
  summary: "Ask for text",
  flags: {
    value: { type: "string", aliases: ["default"], help: "The starting text" },
    placeholder: { type: "string", help: "Shown while it is empty" },
    label: { type: "string", aliases: ["prompt"], help: "Shown before the text" },
    required: { type: "boolean", help: "Refuse an empty answer" },
    password: { type: "boolean", help: "Hide what is typed" },
    multiline: { type: "boolean", help: "Let Enter start a new line; Ctrl-S accepts" },
    width: { type: "number", help: "Its cells" },
    height: { type: "number", help: "With --multiline, its rows" },
    ...DIALOG_FLAGS,
  },
  examples: [
    "name=$(detent input --title Name --required)",
    "token=$(detent input --title Token --password)",
    'git commit -m "$(detent input --title Message --multiline)"',
  ],
  run({ flags }, session) {
    if (flags.password && flags.multiline) throw new Error("--password and --multiline do not go together");
    if (flags.height !== undefined && !flags.multiline) throw new Error("--height needs --multiline");
    const validate = (text: string): string | undefined =>
      flags.required && text.trim() === "" ? "An answer is needed" : undefined;
    return session.answer(new (flags.multiline ? TextArea : TextInput)({ ...flags, validate }));
  },
});
