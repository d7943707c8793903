// The rules that all commands share, from a real shell.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell } from "../support/pty.js";
import { headless } from "./support.js";

const files = {
  "docs/a.txt": "alpha\n",
  "schema.json": '{"properties":{"n":{"type":"integer","minimum":0,"maximum":9,"default":1}}}',
};

/** For each: keys that answer, lines that answer in plain mode (none if it asks nothing), and what is printed. */
const COMMANDS = [
  { args: "slider --value 4", keys: "up enter", lines: "5\n", printed: /^5\n$/ },
  { args: "range", keys: "up enter", lines: "1\n100\n", printed: /^1 100\n$/ },
  { args: "input", keys: "a enter", lines: "a\n", printed: /^a\n$/ },
  { args: "confirm Sure?", keys: "enter", lines: "y\n", printed: /^$/ },
  { args: "choose red green", keys: "down enter", lines: "2\n", printed: /^green\n$/ },
  { args: "file docs", keys: "down enter", lines: "a.txt\n", printed: /^\/.*\/docs\/a\.txt\n$/ },
  { args: "date --value 2024-02-28", keys: "right enter", lines: "2024-02-29\n", printed: /^2024-02-29\n$/ },
  { args: "form schema.json", keys: "up enter", lines: "2\n", printed: /^\{\n {2}"n": 2\n\}\n$/ },
  { args: "view docs/a.txt", keys: "enter", printed: /^$/ },
  // A pipe that is open for writing too never ends.
  { args: "progress", input: "<> endless", ignoresKeys: true },
];

const bytesOf = (keys) =>
  keys
    .split(" ")
    .map((key) => KEYS[key] ?? key)
    .join("");
const contents = (shell, name) => readFileSync(join(shell.folder, name), "utf8");

describe.each(COMMANDS)("$args", ({ args, input = "", keys, lines, printed, ignoresKeys }) => {
  const [quitKey, quitStatus] = ignoresKeys ? ["\x03", 130] : [KEYS.escape, 1];
  const answer = printed && expect.stringMatching(printed);
  const call = (flags = "") => `detent ${args} --title Question ${flags} ${input}`;

  /** Runs it with its output in a file, and checks that it leaves the terminal as it was. */
  async function onTerminal(act, { flags, ...settings } = {}) {
    const script = `trap : INT; mkfifo endless; stty -g > before; (echo $BASHPID > pid; exec ${call(flags)} > out); s=$?; stty -g > after; echo ended; exit $s`;
    const shell = new Shell(script, { files, ...settings });
    await act(shell);
    const status = await shell.status;
    expect(contents(shell, "after")).toBe(contents(shell, "before"));
    expect(shell.state).toEqual(RESTORED);
    return { status, stdout: contents(shell, "out"), shell };
  }
  const sending = (bytes) => async (shell) => {
    await shell.sees("Question");
    shell.send(bytes);
  };

  test.runIf(keys)("prints the answer alone, and leaves the terminal as it was", async () => {
    expect(await onTerminal(sending(bytesOf(keys ?? "")))).toMatchObject({ status: 0, stdout: answer });
  });

  test("can be left, also in ASCII, with no colour, on a tiny screen", async () => {
    const act = async (shell) => {
      await shell.sees("Question");
      shell.resize(1, 1);
      shell.send(quitKey);
    };
    const { shell, ...result } = await onTerminal(act, { env: { LC_ALL: "C", NO_COLOR: "1" }, flags: "--fullscreen" });
    expect(result).toEqual({ status: quitStatus, stdout: "" });
    expect(Buffer.byteLength(shell.bytes)).toBe(shell.bytes.length);
    expect(shell.bytes).not.toContain("38;5;");
  });

  test("ends with 130 at Ctrl-C", async () => {
    expect(await onTerminal(sending("\x03"))).toMatchObject({ status: 130, stdout: "" });
  });

  test("restores the terminal at SIGTERM", async () => {
    const act = async (shell) => {
      await shell.sees("Question");
      process.kill(Number(contents(shell, "pid")), "SIGTERM");
    };
    expect(await onTerminal(act)).toMatchObject({ status: 143, stdout: "" });
  });

  test("lets no control code of a title through", async () => {
    const flags = String.raw`--title $'Question\e]0;x\a\e[2J'`;
    const { shell } = await onTerminal(sending(quitKey), { flags });
    expect(shell.bytes).not.toContain("\x1b]0;x");
  });

  test("plays keys with no terminal", async () => {
    const script = `${call("--keys escape")}; echo $?; ${call("--keys ctrl+c")}; echo $?; ${call("--keys nokey")}; echo $?`;
    const result = await headless(`mkfifo endless; ${script}`, { files });
    expect(result.stdout).toBe("1\n130\n2\n");
    expect(result.stderr).toMatch(/^detent: Unknown key "nokey".*\n$/);
    if (keys) expect(await headless(call(`--keys "${keys}"`), { files })).toMatchObject({ status: 0, stdout: answer });
  });

  describe.runIf(lines)("in plain mode", () => {
    test("takes its answers from a pipe, and leaves the rest", async () => {
      const result = await headless(`cat | { ${call()} && cat >&2; }`, { files, input: `${lines}the rest` });
      expect(result).toMatchObject({
        status: 0,
        stdout: answer,
        stderr: expect.stringMatching(/Question.*\nthe rest$/s),
      });
    });

    test("says at once that there is no way to ask", async () => {
      const result = await headless(`${call()} < /dev/null`, { files });
      expect(result).toMatchObject({
        status: 2,
        stdout: "",
        stderr: expect.stringMatching(/^detent: There is no terminal.*\n$/m),
      });
    });

    test("writes no escape code to a dumb terminal", async () => {
      const { shell, ...result } = await onTerminal(sending(lines ?? ""), { env: { TERM: "dumb" } });
      expect(result).toMatchObject({ status: 0, stdout: answer });
      expect(shell.bytes).not.toContain("\x1b");
    });
  });

  test.runIf(keys)("ends quietly when nobody reads its answer", async () => {
    const script = `mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; ${call(`--keys "${keys}"`)} >&4`;
    expect(await headless(script, { files })).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});
