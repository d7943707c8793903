import { Unicode11Addon } from "@xterm/addon-unicode11";
import { Terminal } from "@xterm/xterm";
import { Dialog, Field, List, Screen } from "detent";
import { samples } from "./samples.js";
import { streamsOf } from "./streams.js";

const terminal = new Terminal({
  cols: 96,
  rows: 30,
  fontFamily: "Menlo, Consolas, 'DejaVu Sans Mono', monospace",
  theme: { background: "#1b1e24" },
  allowProposedApi: true,
});
// By itself, xterm.js takes emoji for one cell wide.
terminal.loadAddon(new Unicode11Addon());
terminal.unicode.activeVersion = "11";
terminal.open(document.querySelector("main"));
terminal.focus();

const screen = new Screen(streamsOf(terminal));
const options = samples.map((sample) => ({ value: sample, label: sample.name, hint: sample.about }));
const menu = new List({ title: "Widgets", options, height: 20 });

async function show({ name, make }) {
  const widget = make();
  if (!(widget instanceof Field)) {
    await screen.run(
      new Dialog({ title: name, body: widget, buttons: [{ id: "back", label: "Back", default: true }] }),
    );
  } else if ((await screen.ask(widget, { title: name })) !== undefined) {
    document.querySelector("output").textContent = widget.summary();
  }
}

for (;;) {
  const sample = await screen.ask(menu);
  if (sample) await show(sample);
}
