import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir, hostname, tmpdir } from "node:os";
import { join, parse, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { ask, FilePicker, Form, TextInput } from "detent";
import { drive } from "detent/testing";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { StreamTerminal } from "../support/emulator.js";
import { inside } from "../support/texts.js";

const isWindows = process.platform === "win32";

let root;
let directory;
const at = (...names) => join(directory, ...names);

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "detent-"));
  directory = join(root, "top");
  mkdirSync(at("src", "deep"), { recursive: true });
  for (const name of ["a10.txt", "a2.txt", "B.png", ".env", "src/main.ts"]) writeFileSync(at(name), "");
});

afterEach(() => rmSync(root, { recursive: true }));

const pick = (options, keys) => ask(new FilePicker({ directory, ...options }), { keys });
const slashed = (text) => text.replaceAll(sep, "/");
const shows = (ui, text) =>
  vi.waitFor(() => expect(slashed(ui.text())).toContain(text), { timeout: 30_000, interval: 5 });
const lines = (ui) => inside(ui).filter(Boolean).map(slashed);

async function opened(options) {
  const ui = drive(new FilePicker({ directory, ...options }));
  await shows(ui, "../");
  return ui;
}

test("lists folders first, then names in natural order, and hidden ones on request", async () => {
  const ui = await opened();
  expect(lines(ui)).toEqual(["top/", "../", "src/", "a2.txt", "a10.txt", "B.png"]);
  await ui.press("alt+.");
  await shows(ui, ".env");
});

test.each([
  [{}, "down enter", "a2.txt"],
  [{}, "enter down enter", "src/main.ts"],
  [{}, "right right left left down enter", "a2.txt"],
  [{}, "1 0 enter", "a10.txt"],
  [{}, "s tab m tab enter", "src/main.ts"],
  [{}, "s r c / enter end enter", "src/main.ts"],
  [{}, "s r c / . . / . e n v enter", ".env"],
  [{ value: "src/main.ts" }, "enter", "src/main.ts"],
  [{ value: ".env" }, "enter", ".env"],
  [{ allowNew: true }, "a 2 enter", "a2"],
  [{ allowNew: true }, "a 2 tab enter", "a2.txt"],
  [{ allowNew: true }, "s tab n enter", "src/n"],
  [{ allowNew: true }, "s r c enter m down enter", "src/main.ts"],
  [{ allowNew: true, value: "untitled.txt" }, "enter", "untitled.txt"],
  [{ allowNew: true, type: "directory" }, "s r enter", "sr"],
  [{ value: "src" }, "down enter", "src/main.ts"],
  [{ filter: ["a??.*"] }, "down enter", "a10.txt"],
  [{ filter: ["*"] }, "end enter", "B.png"],
  [{ filter: ["PNG"] }, "down enter", "B.png"],
  [{ filter: async (path) => path.endsWith("0.txt") }, "down enter", "a10.txt"],
  [{ type: "directory" }, "enter", ""],
  [{ type: "directory" }, "end enter", "src"],
  [{ type: "directory" }, "end right end enter", "src/deep"],
  [{ type: "directory" }, "s r c / enter", "src"],
  [{ type: "directory" }, ". . enter", ".."],
])("with %j, keys typed ahead (%s) give %j", async (options, keys, expected) => {
  expect(await pick(options, keys)).toBe(at(expected));
});

test("~ is the home folder, unless it is an entry's name", async () => {
  expect(await pick({ type: "directory" }, "~ enter")).toBe(homedir());
  mkdirSync(at("src", "~"));
  expect(await pick({ type: "directory", directory: at("src") }, "end enter")).toBe(at("src", "~"));
});

test.each([(path) => `${path}\n`, (path) => `'${path}' `, (path) => pathToFileURL(path).href])(
  "takes a pasted path, %#",
  async (form) => {
    writeFileSync(at("a b"), "");
    const ui = await opened();
    await ui.paste(form(at("a b")));
    await ui.press("enter");
    expect(await ui.result).toBe(at("a b"));
  },
);

test.skipIf(isWindows)("odd names are shown safely and returned exactly", async () => {
  const name = "z\x1b[2K\n日本 \u202e.txt";
  writeFileSync(at(name), "");
  const ui = await opened();
  expect(ui.text()).toContain("z\ufffd[2K 日本 .txt");
  await ui.press("end", "enter");
  expect(await ui.result).toBe(at(name));
});

// Windows lets only some accounts make links.
test.skipIf(isWindows)("follows links, and refuses a broken one", async () => {
  symlinkSync("src", at("link"));
  symlinkSync("gone", at("zombie"));
  expect(await pick({}, "enter end enter")).toBe(at("link", "main.ts"));
  const ui = await opened();
  await shows(ui, "zombie → gone (broken)");
  await ui.press("end", "enter");
  await shows(ui, "Cannot choose zombie: it is a broken link");
});

test("a folder that has vanished or cannot be read is a message, with a way back", async () => {
  if (!isWindows) symlinkSync("loop", at("loop"));
  const ui = await opened();
  rmSync(at("src"), { recursive: true });
  await ui.press("enter");
  await shows(ui, "Cannot read this folder: it does not exist");
  await ui.press("left");
  await shows(ui, "a2.txt");
  if (isWindows) return;
  await ui.type("loop/");
  await shows(ui, "its links go round in a loop");
});

test.each([
  [{ value: "a2.tx" }, "", "Cannot choose a2.tx: it does not exist"],
  [{ filter: [".png"] }, "a2.txt", "a2.txt is not of a kind that is accepted here"],
  [{ type: "directory" }, "a2.txt", "a2.txt is not a folder"],
  [{ allowNew: true }, "gone/new", "it is not in a folder that exists"],
  [{ allowNew: true, filter: ["png"] }, "new.txt", "new.txt is not of a kind"],
  [{ type: "directory", value: "gone" }, "", "Choose a folder"],
])("with %j, %j is refused", async (options, typed, message) => {
  const ui = drive(new FilePicker({ directory, ...options }));
  await ui.type(typed);
  await ui.press("ctrl+s");
  await shows(ui, message);
});

test("a filter that throws rejects", async () => {
  const filter = () => {
    throw new Error("bad filter");
  };
  await expect(pick({ filter }, "enter")).rejects.toThrow("bad filter");
});

test("finds one of many entries", async () => {
  for (let index = 0; index < 3000; index++) writeFileSync(at(`n${index}`), "");
  expect(await pick({}, "end up enter")).toBe(at("n2998"));
});

test("a click moves and a double click opens or accepts", async () => {
  const ui = await opened();
  for (const name of ["src/", "main.ts"]) {
    await shows(ui, name);
    const { x, y } = ui.find(name.replace("/", sep));
    await ui.click(x, y);
    await ui.click(x, y);
  }
  expect(await ui.result).toBe(at("src", "main.ts"));
});

test("in a form, Tab moves on, and a value that is set is shown", async () => {
  const file = new FilePicker({ label: "File", directory, height: 3 });
  const ui = drive(new Form({ fields: { file, note: new TextInput({ label: "Note" }) } }));
  file.value = "src/main.ts";
  await shows(ui, "top/src/");
  await ui.resize(1, 1);
  await ui.press("tab", "x", "enter");
  expect(await ui.result).toEqual({ file: at("src", "main.ts"), note: "x" });
});

test("plain mode lists, opens folders, and takes a number or a path", async () => {
  const terminal = new StreamTerminal();
  const result = ask(new FilePicker({ directory }), { ...terminal.options, mode: "plain" });
  await terminal.send("\rnope\r2\rmain.ts\r");
  expect(await result).toBe(at("src", "main.ts"));
  expect(slashed(terminal.bytes)).toMatch(/2\. src\/.*Choose a file\r\n.*Cannot choose nope.*3\. main\.ts/s);
});

test.each([
  [{ type: "folder" }, 'type must be one of "file", "directory", not "folder"'],
  [{ filter: ".png" }, 'filter must be a list of strings, not ".png"'],
])("refuses %j", (options, message) => {
  expect(() => new FilePicker(options)).toThrow(message);
});

test("an exact name wins over a longer one, in any case", async () => {
  for (const name of ["NOTE.", "Notes"]) mkdirSync(at(`${name}d`));
  writeFileSync(at("Note"), "");
  expect(await pick({}, "n o t e enter")).toBe(at("Note"));
});

test("reset goes back to the start, and onChangeEnd hears of a path whose folder had to be read", async () => {
  const onChangeEnd = vi.fn();
  const file = new FilePicker({ directory, onChangeEnd });
  const ui = drive(file);
  await ui.paste(at("src", "main.ts"));
  await vi.waitFor(() => expect(onChangeEnd.mock.calls).toEqual([[at("src", "main.ts"), ""]]), { timeout: 30_000 });
  file.reset();
  await shows(ui, "a2.txt");
  expect([file.value, file.directory, lines(ui)[0]]).toEqual(["", directory, "top/"]);
});

describe.runIf(process.platform === "linux")("real names", () => {
  const decomposed = "gru\u0308n";
  const latin1 = (...names) => Buffer.concat([Buffer.from(directory), Buffer.from(`/${names.join("/")}`, "latin1")]);

  test("a name is found in another normal form, as a file, as a folder and in plain mode", async () => {
    mkdirSync(at(decomposed));
    writeFileSync(at(decomposed, decomposed), "");
    const path = at(decomposed, decomposed);
    expect(await pick({}, "G R Ü enter g r ü enter")).toBe(path);
    expect(await pick({ allowNew: true }, "g r ü n / g r ü n enter")).toBe(path);
    const terminal = new StreamTerminal();
    const result = ask(new FilePicker({ directory }), { ...terminal.options, mode: "plain" });
    await terminal.send("grün/grün\r");
    expect(await result).toBe(path);
  });

  test("a line break in a name does not look like another entry in plain mode", async () => {
    writeFileSync(at("a\n9. b"), "");
    const terminal = new StreamTerminal();
    const result = ask(new FilePicker({ directory }), { ...terminal.options, mode: "plain" });
    await terminal.send("src/main.ts\r");
    await result;
    expect(terminal.bytes).toContain(". a 9. b");
  });

  test("Latin-1 names are shown, found and chosen", async () => {
    mkdirSync(latin1("été"));
    writeFileSync(latin1("été", "café"), "");
    await shows(await opened(), "été/");
    expect(await pick({}, "é t tab c a f é enter")).toBe(at("\udce9t\udce9", "caf\udce9"));
  });

  test.each([
    ["it's (1).txt", (folder) => `${folder}/it\\'s\\ \\(1\\).txt `],
    ["it's (1).txt", (folder) => `'${folder}/it'\\''s (1).txt' `],
    ["it's (1).txt", (folder) => `${folder}/it's (1).txt `],
    ["a $b", (folder) => `"${folder}/a \\$b"`],
    ["é #1", (folder) => `file://${hostname()}${folder}/%C3%A9%20%231\r\n`],
    ["a\\ b", (folder) => `${folder}/a\\ b`],
  ])("%j is found when it is dropped, %#", async (name, drop) => {
    writeFileSync(at(name), "");
    const ui = await opened();
    await ui.paste(drop(directory));
    await ui.press("enter");
    expect(await ui.result).toBe(at(name));
  });

  test("a dropped path may come as keys", async () => {
    writeFileSync(at("a b"), "");
    const keys = [...`'${at("a b")}' `].map((char) => (char === " " ? "space" : char));
    expect(await pick({}, [...keys, "enter"])).toBe(at("a b"));
  });
});

describe.runIf(isWindows)("on Windows", () => {
  test.each(["NUL", "com1.txt", "a<b?.txt", "name.", "ab:stream"])("%s is no name for a new file", async (name) => {
    await expect(pick({ allowNew: true }, [...name, "enter"])).rejects.toThrow("Windows does not allow this name");
  });

  test("a drive's letter alone is its root", async () => {
    const { root } = parse(directory);
    expect(await pick({ type: "directory" }, `${root[0]} : enter`)).toBe(root);
  });

  test("a name in another case is the same file", async () => {
    expect(await pick({ allowNew: true }, "b . P N G enter")).toBe(at("B.png"));
  });

  test("files with the hidden attribute are hidden", async () => {
    directory = at("100% & ü");
    mkdirSync(directory);
    for (const name of ["seen", "秘密.txt"]) writeFileSync(at(name), "");
    execFileSync("attrib", ["+h", "秘密.txt"], { cwd: directory });
    const ui = await opened();
    expect(lines(ui).slice(1)).toEqual(["../", "seen"]);
    await ui.press("alt+.");
    await shows(ui, "秘密.txt");
  });
});
