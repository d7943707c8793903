// `-- COMMAND` on Windows, where a .cmd file can be run only by cmd.exe.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { crlf, detent } from "./wine.js";

const files = {
  "record.cjs": 'require("fs").writeFileSync("arguments.json", JSON.stringify(process.argv.slice(2)));',
  "all.cmd": crlf('@node.exe "%~dp0record.cjs" %*\n'),
  "numbered.cmd": crlf('@node.exe "%~dp0record.cjs" %1 %2 %3 %4 %5 %6\n'),
  "my tools (x86)/knob.bat": crlf("@node.exe record.cjs %*\n"),
  "100%OS%.cmd": crlf("@node.exe record.cjs %*\n"),
  "fails.cmd": crlf("@echo No such device>&2\n@exit /b 3\n"),
};
// Unlike that of Windows, Wine's cmd.exe expands a batch file's parameters a second time. So a % is followed only
// as far as the command line, in a test of its own.
const TEXTS = [
  "a&echo x>ran",
  'a"&echo x>ran&"b',
  'a\\"&echo x>ran&\\"b',
  "a|b<c>ran",
  "!OS!",
  "a^b^^",
  "(a) b,c;d=e",
  "C:\\a b\\",
  "é€日本",
  "",
];
const recorded = (result) => JSON.parse(result.read("arguments.json"));
const slider = (...program) => detent(["slider", "--value", "4", "--keys", "enter", "--", ...program], { files });

test.each([
  ["all.cmd", TEXTS],
  ["numbered.cmd", TEXTS.slice(0, 5)],
  ["numbered.cmd", TEXTS.slice(5)],
])("arguments stay text through %s", async (program, texts) => {
  const result = await slider(program, ...texts);
  expect(existsSync(join(result.folder, "ran"))).toBe(false);
  expect(result).toMatchObject({ status: 0, stdout: "4\n" });
  expect(recorded(result)).toEqual([...texts, "4"]);
});

test("cmd.exe expands no variable in its command line", async () => {
  expect(recorded(await slider("100%OS%.cmd"))).toEqual(["4"]);
});

test("a form's JSON arrives whole", async () => {
  const name = TEXTS.join("\n");
  const schema = JSON.stringify({ properties: { name: { type: "string", default: name } } });
  const result = await detent(["form", "s.json", "--no-input", "--", "all"], { files: { ...files, "s.json": schema } });
  expect(recorded(result).map((json) => JSON.parse(json))).toEqual([{ name }]);
});

test.each(["\n", "\r"])("%j is refused for a .cmd file, but reaches an .exe", async (lineBreak) => {
  const text = `a${lineBreak}echo x>ran`;
  const refused = await slider("all.cmd", text);
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^detent: Cannot run all.cmd: .*line break/),
  });
  expect(existsSync(join(refused.folder, "ran"))).toBe(false);
  expect(recorded(await slider("node", "record.cjs", text))).toEqual([text, "4"]);
});

test.each(["all", ".\\all.cmd", "./all", "my tools (x86)/knob", "my tools (x86)\\knob.bat"])(
  "%s is found",
  async (program) => {
    expect(recorded(await slider(program, "{} dB"))).toEqual(["4 dB"]);
  },
);

test("a command that fails or is missing is reported", async () => {
  expect((await slider("fails")).stderr).toContain("detent: fails failed (status 3): No such device\n");
  expect(await slider("missing")).toMatchObject({ status: 2, stderr: "detent: Cannot run missing: no such command\n" });
});

test("spin passes a .cmd file's output and status through", async () => {
  const says = crlf("@node.exe -p process.argv[1] %1\n@exit /b 3\n");
  const result = await detent(["spin", "--title", "Work", "--", "says", "a&b"], { files: { "says.cmd": says } });
  expect(result).toMatchObject({ status: 3, stdout: "a&b\n", stderr: expect.stringMatching(/Work.*status 3/) });
  expect((await detent(["spin", "--", "missing"])).status).toBe(127);
});
