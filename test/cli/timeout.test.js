import { describe, expect, test } from "vitest";
import { RESTORED } from "../support/emulator.js";
import { KEYS, Shell } from "../support/pty.js";
import { answered, headless, refused } from "./support.js";

const files = {
  "docs/a.txt": "alpha\n",
  "schema.json": '{"properties":{"n":{"type":"integer","minimum":0,"maximum":9,"default":1}}}',
  "needy.json": '{"required":["host"],"properties":{"host":{"title":"Host","type":"string","minLength":1}}}',
};
const NOT_ACCEPTED = "No answer was given, and the starting value is not accepted";

describe.each([
  ["slider --value 4", /^4\n$/],
  ["range --value 2,7", /^2 7\n$/],
  ["input --value hi", /^hi\n$/],
  ["input --value hi --multiline", /^hi\n$/],
  ["confirm Sure?", /^$/],
  ["choose red green --value green", /^green\n$/],
  ["choose -m red green --value green", /^green\n$/],
  ["file --value docs/a.txt", /docs\/a\.txt\n$/],
  ["date --value 2024-02-28", /^2024-02-28\n$/],
  ["form schema.json", /^\{\n {2}"n": 1\n\}\n$/],
])("%s", (args, printed) => {
  const stdout = expect.stringMatching(printed);

  test("takes the starting value with --no-input, and reads nothing", async () => {
    const result = await headless(`detent ${args} --no-input && cat >&2`, { files, input: "unread" });
    expect(result).toEqual({ status: 0, stdout, stderr: "unread" });
  });

  test("takes it when the time is up, though a pipe stays open", async () => {
    const result = await headless(`mkfifo endless; detent ${args} --timeout 0.2 <> endless`, { files });
    expect(result).toMatchObject({ status: 0, stdout });
  });
});

test.each(["--no-input", "--timeout 0", "--timeout 1000 </dev/null"])("confirm %s gives its default", async (flag) => {
  const script = `detent confirm Sure --default no ${flag}; echo $?; detent confirm Sure ${flag}; echo $?`;
  expect((await headless(script)).stdout).toBe("1\n0\n");
});

test.each([
  ["input --required --no-input", `${NOT_ACCEPTED}: An answer is needed`],
  ["input --required --no-input --plain", `${NOT_ACCEPTED}: An answer is needed`],
  ["slider --timeout -1", "--timeout must be 0 or more, not -1"],
  ["slider --no-input --keys enter", "--no-input and --keys do not go together"],
  ["view docs/a.txt --no-input", 'view has no flag "--no-input". See detent view --help'],
])("detent %s is refused", async (args, cause) => {
  expect(await headless(`detent ${args}`, { files })).toEqual(refused(cause));
});

test("a form names the field that has no valid starting value", async () => {
  const result = await headless("detent form needy.json --no-input", { files });
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(`${NOT_ACCEPTED}: Host`) });
});

test("an answer from a pipe or from --keys wins over the countdown", async () => {
  const script = 'echo 7 | detent slider --timeout 1000; detent slider --timeout 1000 --keys "up enter"';
  expect((await headless(script)).stdout).toBe("7\n1\n");
});

test.each(["--no-input", "--timeout 1000"])("items from a pipe need no terminal with %s", async (flag) => {
  expect(await headless(`{ echo a; sleep 0.3; echo b; } | detent choose --value b ${flag}`)).toEqual(answered("b\n"));
});

test("a command after -- runs with the starting value", async () => {
  expect(await headless("detent slider --value 3 --no-input -- touch at{} && ls at*")).toEqual(answered("3\nat3\n"));
});

describe("on a terminal", () => {
  test("--no-input draws nothing", async () => {
    const shell = new Shell("detent slider --value 4 --no-input");
    await shell.status;
    expect(shell.bytes).toBe("4\r\n");
  });

  test("it counts down, and leaves the usual line", async () => {
    const shell = new Shell("detent slider --title Volume --value 4 --timeout 2");
    expect(await shell.status).toBe(0);
    await shell.sees(/^✓ Volume 4\n4$/);
    expect(shell.bytes).toContain("Volume (accepts in 2 s)");
    expect(shell.state).toEqual(RESTORED);
  });

  test("a starting value that is not valid is an error, not a wait for ever", async () => {
    const shell = new Shell("detent input --required --timeout 0.1");
    expect(await shell.status).toBe(2);
    await shell.sees("detent: No answer was given");
  });

  test.each([
    ["a key", KEYS.up],
    ["a paste", "\x1b[200~5\x1b[201~"],
  ])("%s stops the countdown", async (_, bytes) => {
    const shell = new Shell("detent slider --title Volume --value 4 --timeout 1000");
    await shell.sees("accepts in");
    shell.send(bytes);
    await shell.sees("Volume ─");
    shell.send(KEYS.enter);
    await shell.sees(/^✓ Volume 5\n5$/);
  });

  test("in plain mode, the starting value is taken too", async () => {
    const shell = new Shell('a=$(stty -g); detent input --plain --value hi --timeout 0.1; [ "$a" = "$(stty -g)" ]');
    expect(await shell.status).toBe(0);
    await shell.sees(/^hi$/m);
  });

  test("in plain mode, a half-typed line stops the countdown, and is kept", async () => {
    const shell = new Shell("read -r; detent input --plain --value hi --timeout 0.1");
    shell.send("\nab");
    await shell.sees(/stopped\.\n.*ab$/);
    shell.send("c\n");
    await shell.sees(/^abc$/m);
  });
});
