import { defineCommand } from "../command.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { STATUS } from "../status.ts";

const { title: _title, fullscreen: _fullscreen, ...DEMO_FLAGS } = DIALOG_FLAGS;

export const demo = defineCommand({
  name: "demo",
  summary: "Try the widgets",
  flags: DEMO_FLAGS,
  examples: ["detent demo --theme midnight"],
  async run(_call, session) {
    const { runDemo } = await import("../demo/index.ts");
    await runDemo(session.askOptions("fullscreen"));
    return STATUS.answered;
  },
});
