// Makes docs/images from what the built package really sends to a terminal.
import { mkdirSync, writeFileSync } from "node:fs";
import { ask, Dialog, Field, Screen } from "detent";
import { SAMPLES } from "../../src/cli/demo/samples/index.ts";
import { StreamTerminal, turns } from "../../test/support/emulator.js";
import { toSvg } from "./svg.mjs";

// biome-ignore format: a table
const BYTES = {
  up: "\x1b[A", down: "\x1b[B", right: "\x1b[C", left: "\x1b[D", home: "\x1b[H", end: "\x1b[F",
  pagedown: "\x1b[6~", f9: "\x1b[20~", enter: "\r", tab: "\t", space: " ", backspace: "\x7f",
};

mkdirSync("docs/images", { recursive: true });
for (const { name, make, pose = [] } of SAMPLES) {
  const terminal = new StreamTerminal({ columns: 76 });
  const screen = new Screen({ ...terminal.options, mode: "inline" });
  const widget = make();
  if (widget instanceof Field) ask(widget, { screen });
  else screen.run(new Dialog({ body: widget }));
  await terminal.send(...pose.map((key) => BYTES[key] ?? key));
  while (screen.busy) await turns();
  const file = name.replace(/([a-z])([A-Z])|,? /g, "$1-$2").toLowerCase();
  writeFileSync(`docs/images/${file}.svg`, toSvg(terminal));
  screen.close();
}
