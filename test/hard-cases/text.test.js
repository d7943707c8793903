// Awkward text and poor terminals, held against every widget.
import { Dialog } from "detent";
import { describe, expect, test } from "vitest";
import { XTERM } from "../support/emulator.js";
import { cellsOf, FIELDS, show, TEXTS, TOUR, WIDGETS } from "../support/widgets.js";

const CLUSTERS = ["\u26a0\ufe0f", "🐢", "\u2764\u200d🔥", "東", "e\u0301\u0323", "🇯🇵"];
const TRICKY = CLUSTERS.map((cluster, index) => "x".repeat(index % 2) + cluster.repeat(12));
const CONTROLS = ["\x1b[9A\x1b[2K", "\x1b]0;x\x07", "\x9b9A", "a\tb\u202ec", "[/ R&D </B>"];

/** Plays keys that reach most of a widget's looks, and checks the screen before and after each. */
async function tour(stage, check) {
  for (const key of ["", ...TOUR]) {
    await stage.send(key);
    if (!stage.outcome) check(stage.terminal);
  }
  stage.screen.close();
}

describe.each(WIDGETS)("$name", (kind) => {
  test.each([false, true])("the border stays in its column (old widths: %s)", async (oldWidths) => {
    for (const width of [17, 30]) {
      const dialog = new Dialog({ body: kind.make(TRICKY), width, position: "top-left", help: false });
      const stage = await show(dialog, { columns: 40, oldWidths });
      await tour(stage, (terminal) => {
        if (stage.screen.current !== dialog) return;
        const edge = terminal.lines().map((_, y) => terminal.cell(width - 1, y).getChars() || " ");
        expect(edge.join(""), terminal.text()).toMatch(/^╮│+╯ *$/);
      });
    }
  });

  test("clipping, wrapping and editing never leave half a character", async () => {
    for (const columns of [9, 14, 23]) {
      const widget = kind.make(TRICKY);
      const stage = await show(widget, { columns });
      await tour(stage, () => {
        // What was sent, since a terminal with other widths may itself cut a cluster.
        const rest = CLUSTERS.reduce((text, cluster) => text.replaceAll(cluster, ""), stage.terminal.bytes);
        expect(rest).not.toMatch(/[\u26a0\u2764🔥�]|\ufe0f|\u200d|\p{M}|\p{RI}|\p{Cs}/u);
        if (typeof widget.value === "string") expect(widget.value.isWellFormed()).toBe(true);
      });
    }
  });

  test.each(["fullscreen", "inline", "plain"])("%s: no control code in a text reaches the terminal", async (mode) => {
    for (const first of CONTROLS.keys()) {
      const texts = [...CONTROLS.slice(first), ...CONTROLS.slice(0, first)];
      const stage = await show(kind.make(texts, { description: texts[0] }), { mode, columns: 120, rows: 40 });
      if (first === CONTROLS.length - 1 && mode !== "plain") expect(stage.terminal.text()).toMatch(/\[.*R&D <.B>/);
      await stage.send("\r");
      stage.screen.close();
      await stage.settle();
      for (const code of ["\x1b[9A\x1b[2K", "\x1b]0", "\x07", "\x9b", "\u202e"])
        expect(stage.terminal.bytes).not.toContain(code);
    }
  });

  test.each([{ LC_ALL: "C" }, { TERM: "vt100" }, { TERM: "linux" }])("with %j, all has an ASCII form", async (env) => {
    const stage = await show(kind.make([...TEXTS, "long ".repeat(30)]), { env: { ...XTERM, ...env }, rows: 8 });
    await tour(stage, (terminal) => expect(terminal.text()).toMatch(/^[\n ->@-~]*$/));
  });

  test("it sets no background but a bar's, and no colour that is lost on black or on white", async () => {
    const stage = await show(kind.make(TEXTS));
    await tour(stage, () => {});
    const codes = [...stage.terminal.bytes.matchAll(/\[([\d;]*)m/g)].map((match) => match[1]).join(";");
    const hasBar = stage.terminal.bytes.includes("░");
    const outsideBar = hasBar ? codes.replace(/[34]8;5;(?:32|243|247)\b/g, "") : codes;
    expect(`;${outsideBar};`.replace(/38;5;(?:32|243|167|29)(?=;)/g, "")).not.toMatch(/;(?:[349][0-8]|10[0-7]);/);
  });
});

describe.each(FIELDS)("$name", (kind) => {
  test("with NO_COLOR, it shows whether it has the focus", async () => {
    const widget = kind.make(TEXTS);
    const dialog = new Dialog({ body: widget, help: false, buttons: [{ id: "one" }] });
    const stage = await show(dialog, { env: { ...XTERM, NO_COLOR: "1" } });
    const { terminal } = stage;
    const look = () => {
      const { y, height } = widget.bounds;
      return [cellsOf(terminal).slice(y, y + height), terminal.state.cursor];
    };
    const [first, hadFocus] = [look(), !dialog.button("one").focused];
    dialog.focus(dialog.button("one"));
    await stage.settle();
    if (hadFocus) expect(look()).not.toEqual(first);
    else expect(look()).toEqual(first);
    stage.screen.close();
  });
});
