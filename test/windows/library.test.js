// The library on Windows.
import { expect, test } from "vitest";
import { node, windowsPath } from "./wine.js";

const run = (source, options = {}) =>
  node(["main.mjs"], { ...options, files: { ...options.files, "main.mjs": source } });

test("a form answers to played keys, and to redirected input", async () => {
  const source = `import { ask, Form, Slider, TextInput } from "detent";
    const form = () => new Form({ fields: { name: new TextInput(), level: new Slider() } });
    console.log(JSON.stringify([await ask(form(), { keys: "a tab up enter" }), await ask(form())]));`;
  const { stdout } = await run(source, { input: "é\r\n7\r\n" });
  expect(JSON.parse(stdout)).toEqual([
    { name: "a", level: 1 },
    { name: "é", level: 7 },
  ]);
});

test("a timeout ends a question although a pipe stays open", async () => {
  const source = `import { spawn } from "node:child_process";
    const args = [process.env.DETENT, "slider", "--value", "4", "--timeout", "0.2"];
    spawn(process.execPath, args).stdout.pipe(process.stdout);`;
  expect((await run(source)).stdout).toBe("4\n");
});

/** The picker's answer to a typed path, or nothing if it is refused. */
async function pick(options, typed) {
  const source = `import { ask, FilePicker } from "detent";
    process.stdout.write(await ask(new FilePicker(${JSON.stringify(options)})).catch(() => ""));`;
  return run(source, { input: `${typed}\r\n` });
}

test("the picker takes a new file", async () => {
  const { stdout, folder } = await pick({ allowNew: true }, "new é.txt");
  expect(stdout).toBe(`${windowsPath(folder)}\\new é.txt`);
});

test.each(["NUL", "con.txt", "a<b?.txt"])("the picker refuses %s as a new file", async (name) => {
  expect(await pick({ allowNew: true }, name)).toMatchObject({ status: 0, stdout: "" });
});

test("the picker takes C: for that drive", async () => {
  expect((await pick({ type: "directory" }, "C:")).stdout).toBe("C:\\");
});

test("the picker does not list a file with the hidden attribute", async () => {
  const source = `import { execFileSync } from "node:child_process";
    import { ask, FilePicker } from "detent";
    execFileSync("attrib", ["+h", "b.txt"], { cwd: "my docs" });
    for (const showHidden of [false, true]) {
      console.log(await ask(new FilePicker({ directory: "my docs", showHidden }), { keys: "end enter" }));
    }`;
  const { stdout } = await run(source, { files: { "my docs/a.txt": "", "my docs/b.txt": "" } });
  expect(stdout).toMatch(/^.*\\a\.txt\n.*\\b\.txt\n$/);
});
