import { execFileSync } from "node:child_process";
import {
  chmodSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { eventually, KEYS, Shell } from "../support/pty.js";

const FUNCTION_KEYS = { f2: "\x1bOQ", f3: "\x1bOR", f5: "\x1b[15~", f7: "\x1b[18~", f10: "\x1b[21~" };

describe.each([
  { columns: 80, rows: 24 },
  { columns: 40, rows: 12 },
])("at $columns×$rows", (size) => {
  const run = (name, files) =>
    new Shell(`node --import "$ROOT/node_modules/tsx/dist/loader.mjs" "$ROOT/examples/${name}.ts" > answer`, {
      ...size,
      files,
    });
  async function answerOf(shell) {
    expect(await shell.status).toBe(0);
    await eventually(() => expect(shell.state).toEqual(RESTORED));
    return readFileSync(join(shell.folder, "answer"), "utf8");
  }

  test("the mixer follows its faders, and prints the levels", async () => {
    const shell = run("mixer");
    await shell.sees("Kick");
    shell.send(KEYS.up.repeat(8) + KEYS.tab + KEYS.down + KEYS.enter);
    expect(await answerOf(shell)).toBe("Kick 1, Snare -6.5, Bass -4.5, Keys -12, Vocal 0, Master 80\n");
  });

  test("the settings form refuses an empty name, and prints its nested answers", async () => {
    const shell = run("settings");
    await shell.sees("Encoder");
    shell.send(KEYS.enter);
    await shell.sees("Enter a name");
    shell.send(`Talk${KEYS.tab}${KEYS.right.repeat(3)}\x1bd${KEYS.enter}`);
    expect(JSON.parse(await answerOf(shell))).toEqual({
      name: "Talk",
      gain: 0.3,
      codec: "opus",
      dither: true,
      stream: { rate: 48_000, bitrate: 128 },
    });
  });

  test("the star rating works as a field", async () => {
    const shell = run("own-widget");
    await shell.sees("★ ★ ★ ☆ ☆");
    shell.send(KEYS.right.repeat(4) + KEYS.tab + KEYS.left + KEYS.enter);
    expect(JSON.parse(await answerOf(shell))).toEqual({ food: 5, service: 2 });
  });

  test("the file browser makes a folder, copies a file into it, and reports a second copy", async () => {
    const shell = run("file-browser", { "notes.txt": "Buy plums" });
    await shell.sees("notes.txt");
    shell.send(`${FUNCTION_KEYS.f7}kept${KEYS.enter}${KEYS.tab}kept${KEYS.enter}${KEYS.tab}notes${FUNCTION_KEYS.f5}`);
    await shell.sees("Copy notes.txt");
    shell.send(KEYS.enter);
    await eventually(() => expect(existsSync(join(shell.folder, "kept/notes.txt"))).toBe(true));
    shell.send(FUNCTION_KEYS.f5 + KEYS.enter);
    await shell.sees("EEXIST");
    shell.send(KEYS.enter + KEYS.enter);
    await shell.sees("Buy plums");
    shell.send(KEYS.enter + FUNCTION_KEYS.f10);
    expect(await answerOf(shell)).toBe("");
  });

  /** Starts the file browser, and copies `from` to the folder `kept`. */
  async function copyFolder(files, prepare = () => {}, keys = KEYS.enter) {
    const shell = run("file-browser", files);
    const path = (name) => join(shell.folder, name);
    await shell.sees("from/");
    prepare(path);
    shell.send(`${KEYS.tab}kept${KEYS.enter}${KEYS.tab}from${FUNCTION_KEYS.f5}${keys}`);
    return { shell, path, read: (name) => readFileSync(path(name), "utf8") };
  }

  test("the file browser overwrites only when told to, and retries a failure", async () => {
    const { shell, path, read } = await copyFolder({
      ...{ "from/a": "new", "from/b": "new", "from/c": "new" },
      ...{ "kept/from/a": "old", "kept/from/b": "old", "kept/from/c/blocker": "" },
    });
    await shell.sees("Overwrite");
    shell.send("s");
    await shell.sees(/\/[\s│]*b[\s│]*'/);
    shell.send("o");
    await shell.sees(/\/[\s│]*c[\s│]*'/);
    shell.send("o");
    await shell.sees("Retry");
    rmSync(path("kept/from/c"), { recursive: true });
    shell.send("r");
    await eventually(() =>
      expect(readdirSync(path("kept/from")).map((name) => read(`kept/from/${name}`))).toEqual(["old", "new", "new"]),
    );
  });

  test("the file browser keeps the old file when a copy over it is aborted", async () => {
    const files = { "from/big": "", "kept/from/big": "old" };
    const { shell, path, read } = await copyFolder(files, (path) => truncateSync(path("from/big"), 2 ** 31));
    await shell.sees("Overwrite");
    shell.send("o");
    await eventually(() => expect(readdirSync(path("kept/from"))).toHaveLength(2));
    shell.send(`a${FUNCTION_KEYS.f10}`);
    expect(await answerOf(shell)).toBe("");
    expect([readdirSync(path("kept/from")), read("kept/from/big")]).toEqual([["big"], "old"]);
  });

  test.each([["o"], [KEYS.tab + KEYS.enter]])(
    "the file browser takes no %j typed ahead as leave to overwrite",
    async (keys) => {
      const { shell, read } = await copyFolder({ "from/a": "new", "kept/from/a": "old" }, undefined, KEYS.enter + keys);
      await shell.sees("Overwrite");
      shell.send(`s${FUNCTION_KEYS.f10}`);
      expect([await answerOf(shell), read("kept/from/a")]).toEqual(["", "old"]);
    },
  );

  test("the file browser does not replace a file with a link to it", async () => {
    const link = (path) => symlinkSync(path("kept/from/a"), path("from/a"));
    const { shell } = await copyFolder({ "from/b": "", "kept/from/a": "old" }, link);
    await shell.sees("Overwrite");
    shell.send("o");
    await shell.sees(/same[\s│]+file/);
  });

  test("the file browser does not copy a folder into itself by way of its new name", async () => {
    const rename = `${KEYS.tab}\x15../from/sub/copy${KEYS.enter}`;
    const { shell, path } = await copyFolder({ "from/sub/a": "", "kept/b": "" }, undefined, rename);
    await shell.sees(/inside[\s│]+itself/);
    expect(readdirSync(path("from/sub"))).toEqual(["a"]);
  });

  test("the file browser keeps a private folder private", async () => {
    const { path } = await copyFolder({ "from/a": "", "kept/b": "" }, (path) => chmodSync(path("from"), 0o700));
    await eventually(() => expect(statSync(path("kept/from")).mode & 0o777).toBe(0o700));
  });

  test("the file browser does not hang on viewing a named pipe", async () => {
    const shell = run("file-browser", { "from/a": "" });
    await shell.sees("from/");
    execFileSync("mkfifo", [join(shell.folder, "from/pipe")]);
    shell.send(`from${KEYS.enter}pipe${FUNCTION_KEYS.f3}`);
    await shell.sees(/regular[\s│]+file/);
  });

  test("the file browser's options and its menu show hidden files", async () => {
    const shell = run("file-browser", { ".secret/file": "" });
    await shell.sees("bin/");
    expect(shell.text()).not.toContain(".secret");
    shell.send(`${FUNCTION_KEYS.f2} ${KEYS.enter}`);
    await shell.sees(".secret");
    shell.send("\x1bp");
    await shell.sees("✓ Hidden files");
  });

  test("the monitor follows its processes, turns to its chart, and ends", async () => {
    const shell = run("monitor", { "bin/ps": "#!/bin/sh\necho 7 1.5 2048 ann first\ncat more 2>/dev/null || true\n" });
    await shell.sees(/7 +ann +1.5 %/);
    writeFileSync(join(shell.folder, "more"), "8 9.5 1024 bob second\n");
    await shell.sees(/8 +bob.*\n.*7 +ann/);
    shell.send("\x1bl");
    await shell.sees("100 % ┤");
    shell.send(KEYS.escape);
    expect(await answerOf(shell)).toBe("");
  });
});
