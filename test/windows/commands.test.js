// The commands on Windows, with their streams redirected.
import { expect, test } from "vitest";
import { batch, detent, windowsPath } from "./wine.js";

const files = {
  "my docs/é.txt": "alpha\r\n",
  "schema.json": '\ufeff{"properties":{"n":{"type":"integer","minimum":0,"maximum":9,"default":1}}}\r\n',
};

test.each([
  ["slider --value 4", "up enter", "5\r\n", "5\n"],
  ["range", "up enter", "1\r\n100\r\n", "1 100\n"],
  ["input", "é enter", "é\r\n", "é\n"],
  ["confirm Sure?", "enter", "y\r\n", ""],
  ["choose red green", "down enter", "2\r\n", "green\n"],
  ["date --value 2024-02-28", "right enter", "2024-02-29\r\n", "2024-02-29\n"],
  ["form .\\schema.json", "up enter", "2\r\n", '{\n  "n": 2\n}\n'],
])("%s answers to played keys, and to lines from a file", async (call, keys, input, stdout) => {
  const args = call.split(" ");
  expect(await detent([...args, "--keys", keys], { files })).toMatchObject({ status: 0, stdout, stderr: "" });
  expect(await detent(args, { files, input })).toMatchObject({ status: 0, stdout });
});

test.each([
  ["escape", 1],
  ["ctrl+c", 130],
  ["up", 2],
])("the key %s gives status %i", async (key, status) => {
  expect(await detent(["slider", "--keys", key])).toMatchObject({ status, stdout: "" });
});

test("with no console and NUL for input, it says that there is no way to ask", async () => {
  const result = await batch("detent slider < NUL");
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("detent: There is no terminal") });
});

test("items come from a pipe, and the answer goes to a file", async () => {
  const script = 'type items.txt | node.exe %DETENT% choose --keys "down enter" > answer.txt';
  expect((await batch(script, { files: { "items.txt": "red\r\ngrün\r\n" } })).read("answer.txt")).toBe("grün\n");
});

test("answers may be UTF-16, as PowerShell writes them", async () => {
  const input = Buffer.from("\ufeff7\r\n", "utf16le");
  expect(await detent(["slider"], { input })).toMatchObject({ status: 0, stdout: "7\n" });
});

test("view reads a path with spaces and backslashes", async () => {
  expect((await detent(["view", "my docs\\é.txt"], { files })).stderr).toBe("alpha\n");
});

test.each(["my docs\\é.txt", "my docs/é.txt"])("file takes %s, and prints a Windows path", async (path) => {
  const { stdout, folder } = await detent(["file"], { files, input: `${path}\r\n` });
  expect(stdout).toBe(`${windowsPath(folder)}\\my docs\\é.txt\n`);
});

test("file goes to another drive", async () => {
  expect((await detent(["file", "--directory", "--value", "C:\\windows", "--no-input"])).stdout).toBe("C:\\windows\n");
});
