// Makes docs/images from what the tour's samples, and the README's session, really send to a terminal.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { SAMPLES } from "../../src/cli/demo/samples/index.ts";
import { ask, Dialog, Field, Screen } from "../../src/index.ts";
import { StreamTerminal, turns } from "../../test/support/emulator.js";
import { BYTES } from "./keys.mjs";
import { recordSession } from "./session.mjs";
import { toSvg } from "./svg.mjs";

// The source loads its Unicode tables with a `require` that the bundler would otherwise provide.
globalThis.require = createRequire(import.meta.url);

const images = resolve("docs/images");
mkdirSync(images, { recursive: true });

writeFileSync(join(images, "session.svg"), await recordSession());

// The file picker shows the working directory, which must be the same on every machine.
const scratch = mkdtempSync(join(tmpdir(), "detent-"));
for (const folder of ["artwork", "stems"]) mkdirSync(join(scratch, "album", folder), { recursive: true });
process.chdir(join(scratch, "album"));
for (const file of ["1-intro.wav", "2-harbour.wav", "10-outro.wav", "notes.txt"]) writeFileSync(file, "");

for (const { name, make, pose = [] } of SAMPLES) {
  const terminal = new StreamTerminal({ columns: 76 });
  const screen = new Screen({ ...terminal.options, mode: "inline" });
  const widget = make();
  if (widget instanceof Field) ask(widget, { screen });
  else screen.run(new Dialog({ body: widget }));
  await terminal.send(...pose.map((key) => BYTES[key] ?? key));
  while (screen.busy) await turns();
  await turns();
  const file = name.replace(/([a-z])([A-Z])|,? /g, "$1-$2").toLowerCase();
  writeFileSync(join(images, `${file}.svg`), toSvg(terminal));
  screen.close();
}
process.chdir(images);
rmSync(scratch, { recursive: true });
