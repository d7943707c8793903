// What terminals send, held against every widget. The decoder's own cases are in test/terminal.
import { Dialog, Form, TextInput } from "detent";
import { describe, expect, test } from "vitest";
import { cellsOf, FIELDS, find, show, TEXTS, WIDGETS } from "../support/widgets.js";

const click = ({ x, y }) => [`\x1b[<0;${x + 1};${y + 1}M`, `\x1b[<0;${x + 1};${y + 1}m`];

/** What a fresh widget shows after some input, and whether that closed it. */
async function after(kind, ...chunks) {
  const stage = await show(kind.make(TEXTS), { columns: 60, rows: 16 });
  await stage.send(...chunks);
  const seen = { cells: cellsOf(stage.terminal), closed: stage.outcome !== undefined };
  stage.screen.close();
  return seen;
}

describe.each(WIDGETS)("$name", (kind) => {
  test("replies, reports and broken bytes change nothing", async () => {
    const noise = ["\x1b[?62;4c", "\x1b]11;rgb:00/00/00\x07", "\x1bP>|x\x1b\\", "\x1b[I", "\x1b[O", "\x1b[99x"];
    expect(await after(kind, ...noise, "\x1b[57358u", Buffer.from([0xff, 0xc3]))).toEqual(await after(kind));
  });

  test("keys do the same in each form that terminals send, whole or split", async () => {
    const usual = await after(kind, "\x1b[F", "\x1b[A", "1", "2", "\x7f", "\x1b[H", "\x1b[B");
    expect(await after(kind, "\x1bOF", "\x1bOA", "1", "2", "\b", "\x1bOH", "\x1bOB")).toEqual(usual);
    expect(await after(kind, "\x1b[", "8~\x1b[1;129A12\x1b[127u\x1b[7", "~\x1b[1;129B")).toEqual(usual);
  });

  test("Alt with a key never cancels, and Esc does", async () => {
    expect((await after(kind, "\x1bq", "\x1b\x1b[C", "\x1b[113;3u")).closed).toBe(false);
    expect((await after(kind, "\x1b[27u")).closed).toBe(true);
  });

  test("Enter does the same in each form that it is sent", async () => {
    const usual = await after(kind, "\r");
    for (const enter of ["\r\n", "\r\0", "\x1bOM", "\x1b[13u"]) expect(await after(kind, enter)).toEqual(usual);
  });

  test("a drag that leaves the window ends there, and the mouse is then free", async () => {
    const widget = kind.make(TEXTS);
    const stage = await show(new Dialog({ body: widget, buttons: [{ id: "Done" }] }), { columns: 300 });
    const [press] = click(widget.bounds);
    await stage.send(press, "\x1b[<32;260;5M", "\x1b[<32;999;999M", "\x1b[<0;999;999m");
    if (stage.screen.current.parent) await stage.send("\x1b[27u");
    expect(widget.value).toSatisfy((value) => kind.valid(value, TEXTS));
    await stage.send(...click(find(stage.terminal, "Done")));
    expect(stage.outcome).toEqual({ value: "Done" });
  });
});

describe.each(FIELDS)("$name", (kind) => {
  test("a pasted line break submits nothing, and the next question gets nothing", async () => {
    const stage = await show(kind.make(TEXTS));
    await stage.send("\x1b[200~a\rb\r\x1b[201~");
    expect(stage.outcome).toBeUndefined();
    stage.screen.close();
    const next = new TextInput();
    stage.screen.ask(next);
    await stage.settle();
    expect([next.value, next.dialog.isOpen]).toEqual(["", true]);
    stage.screen.close();
  });

  test("after a click on it and one on a text field, a letter goes to that field alone", async () => {
    const [field, other] = [kind.make(TEXTS), new TextInput({ label: "Other" })];
    const stage = await show(new Form({ fields: { field, other } }), { rows: 30 });
    await stage.send(...click(field.bounds));
    if (stage.screen.current.parent) await stage.send("\x1b[27u");
    const { value } = field;
    await stage.send(...click(other.bounds), "a");
    expect([field.value, other.value]).toEqual([value, "a"]);
    stage.screen.close();
  });
});
