import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { KEYS, ROOT, Shell } from "../support/pty.js";
import { answered, headless, refused } from "./support.js";

test.each([
  ['range --min -1 --max 1 --step 0.1 --value -0.5,0.5 --keys "up tab down enter"', "-0.4 0.4\n"],
  ['range --value "20 80" --keys enter', "20 80\n"],
  ["range --min -9 --low -5 --keys enter", "-5 100\n"],
  ["range --value 1,2 --high 7 --keys enter", "1 7\n"],
  ["input --header Name --prompt '>' --default Ada --keys enter", "Ada\n"],
  ["choose a b c --no-limit --selected b --keys enter", "b\n"],
  ["input --keys enter", "\n"],
  ['input --value " 漢" --keys "space enter"', " 漢 \n"],
  ['input --required --keys "enter a enter"', "a\n"],
  ['input --multiline --keys "a enter b ctrl+s"', "a\nb\n"],
  ['date --value 2024-02-27 --max 2024-02-29 --keys "down enter"', "2024-02-29\n"],
  ['choose -15 -0.5 --keys "down enter"', "-0.5\n"],
  ["choose --keys enter -- --help", "--help\n"],
  ['choose red green blue --keys "b l enter"', "blue\n"],
  ["choose red green blue --value green --keys enter", "green\n"],
  ['choose a b c -m --value c --keys "home space enter"', "a\nc\n"],
  ["choose a b -m --keys enter", ""],
  ['choose a b -m0 --min 2 --keys "space enter down space enter"', "a\0b\0"],
])("detent %s", async (args, output) => {
  expect(await headless(`detent ${args}`)).toEqual(answered(output));
});

test.each([
  ["input --password --multiline", "--password and --multiline do not go together"],
  ["range --low 8 --high 2", "--low (8) must not be above --high (2)"],
  ["date --min 2030-01-01 --max 2020-01-01", '--min must not be after --max, but "2030-01-01" is after "2020-01-01"'],
  ["file nowhere", "Cannot read nowhere: no such file or directory"],
  ["file -d --extension png", "--directory and --extension do not go together"],
  ["choose", "There is nothing to choose from: standard input has no items"],
  ["choose <<< a", "There is no terminal to ask on, and standard input holds the items"],
  ["choose a --max 1", "--min and --max need --multiple"],
  ["choose a --value b", '--value must be one of the items, not "b"'],
  ["choose a b -m --min 3", "--min (3) must not be above the number of items (2)"],
  ["form - --values -", "The schema and --values cannot both be standard input"],
])("detent %s is refused", async (args, cause) => {
  expect(await headless(`detent ${args}`)).toEqual(refused(cause));
});

test.each([
  ["y", 0],
  ["n", 1],
  ["enter --default no", 1],
  ["enter --default=false", 1],
  ["k --yes Drop --no Keep", 1],
])("confirm --keys %s ends with %i", async (args, status) => {
  expect(await headless(`detent confirm Go on? --keys ${args}`)).toEqual({ status, stdout: "", stderr: "" });
});

test("confirm leaves its question and answer on the terminal", async () => {
  const shell = new Shell("detent confirm Go on? --no Stop > out");
  await shell.sees("Stop");
  shell.send("s");
  expect(await shell.status).toBe(1);
  await shell.sees(/^✓ Go on\? Stop$/);
});

test.each([{}, { ACCESSIBLE: "1" }])("a password never shows, with %o", async (env) => {
  const shell = new Shell('[ "$(detent input --title Token --password)" = s3cret ]', { env });
  await shell.sees("Token");
  shell.send("s3cret\r");
  expect(await shell.status).toBe(0);
  expect(shell.bytes).not.toContain("s3c");
});

describe("choose", () => {
  test("shows piped items on the terminal, and prints the answer alone", async () => {
    const shell = new Shell('x=$(ls | detent choose); echo "[$x]"');
    await shell.sees("node_modules");
    shell.send(KEYS.down + KEYS.enter);
    await shell.sees("[node_modules]");
  });

  test("gives back exactly what it was given, but lets no control code act on the terminal", async () => {
    const item = "  a\tb \x1b]0;x\x07\u202e e\u0301 \\ ";
    expect(await headless("detent choose --keys enter", { input: `\n${item}\n` })).toEqual(answered(`${item}\n`));
    const shell = new Shell("detent choose < items", { files: { items: item } });
    await shell.sees("accept");
    shell.send(KEYS.enter);
    expect(await shell.status).toBe(0);
    expect(shell.bytes).not.toContain("\x1b]0;x");
  });

  test("keeps the bytes of items that end with NUL", async () => {
    const input = Buffer.from("a\0two\r\nlines\0caf\xe9\0", "latin1");
    const script = 'cat > items; detent choose -0m --keys "ctrl+a enter" < items | cmp - items';
    expect(await headless(script, { input })).toEqual(answered(""));
  });

  test("says how to give items when it has neither arguments nor a pipe", async () => {
    const shell = new Shell("detent choose");
    expect(await shell.status).toBe(2);
    await shell.sees("give the items as arguments");
  });

  test("points to --null when it is missing", async () => {
    const result = await headless("detent choose --keys enter", { input: "./first\0./second\0" });
    expect(result).toEqual(refused("Standard input holds NUL bytes. If they end its items, add --null"));
  });

  test("filters a million lines", async () => {
    expect(await headless('seq 1000000 | detent choose --keys "9 8 7 6 5 4 enter"')).toEqual(answered("987654\n"));
  });

  test("complains once of a wrong number, and fails when a dumb terminal's input ends", async () => {
    const shell = new Shell("detent choose a b c", { env: { TERM: "dumb" } });
    await shell.sees("3. c");
    shell.send("9\n\x04");
    expect(await shell.status).toBe(1);
    expect(shell.text().match(/Enter a number/g)).toHaveLength(1);
  });
});

test.each([
  ["docs --keys enter", "docs/a.txt"],
  ["docs --extension md,png --keys enter", "docs/b.png"],
  ['docs --all --keys "i d d enter"', "docs/.hidden"],
  ["docs --value b.png --keys enter", "docs/b.png"],
  ["docs/b.png --keys enter", "docs/b.png"],
  ["docs --directory --keys enter", "docs"],
])("file %s gives %s", async (args, path) => {
  const files = { "docs/a.txt": "", "docs/b.png": "", "docs/.hidden": "" };
  const { stdout, ...result } = await headless(`pwd -P; detent file ${args}`, { files });
  const [folder, answer] = stdout.split("\n");
  expect({ ...result, answer }).toEqual({ status: 0, stderr: "", answer: `${folder}/${path}` });
});

describe("form", () => {
  const files = { "s.json": '{"properties":{"port":{"title":"Port","type":"integer","maximum":9,"default":1}}}' };

  test("reads its schema from a pipe, and keys from the terminal", async () => {
    const shell = new Shell("cat s.json | detent form - | tr -d ' \\n'", { files });
    await shell.sees("Port");
    shell.send(KEYS.up + KEYS.enter);
    await shell.sees('{"port":2}');
  });

  test("names the field that played keys left wrong", async () => {
    const result = await headless("detent form s.json --values - --keys enter", { files, input: '{"port":10}' });
    expect(result).toEqual(refused("The keys ran out without an answer: Port: Enter 9 or less"));
  });

  test("asks in plain lines, and again after a wrong answer", async () => {
    const input = "\n2\n\n\n\n\n\nsoon\n2030-01-31\n\n\n\n[1]\n[]\n";
    const result = await headless(`detent form "${ROOT}/test/fixtures/form/encoder.schema.json"`, { input });
    expect(result.stderr).toContain("Release (YYYY-MM-DD) [not set]: \nEnter a date like YYYY-MM-DD\n");
    expect(result.stderr).toContain("Filters as JSON [not set]: \n0: This must be text");
    const answers = { name: "Café", codec: "aac", gain: 0, release: "2030-01-31", filters: [] };
    expect(JSON.parse(result.stdout)).toEqual(answers);
  });
});

test("demo opens, and Esc ends it well", async () => {
  const shell = new Shell("detent demo");
  await shell.sees("More widgets");
  shell.send(KEYS.escape);
  expect(await shell.status).toBe(0);
});

describe("progress", () => {
  test("with no terminal, writes lines until its input ends", async () => {
    const input = "12\r\n\njunk\n25,5%\r3/8 Fonts\nGot 55% of 2 GB\n1/0\n-5\n900";
    const { stderr, ...result } = await headless("detent progress", { input });
    expect(result).toEqual({ status: 0, stdout: "" });
    expect(stderr.match(/\d+/g).join(" ")).toBe("0 12 25 37 55 0 100");
  });

  test("shows each line as it comes, is not closed by Enter, and leaves its last state", async () => {
    const script =
      "{ echo 50 Copying; until [ -e go ]; do sleep 0.02; done; echo 200; } | detent progress --max 200 --title Backup";
    const shell = new Shell(script);
    await shell.sees(/25 %.*\n│ Copying/);
    shell.send(KEYS.enter);
    writeFileSync(join(shell.folder, "go"), "");
    expect(await shell.status).toBe(0);
    await shell.sees(/^\n?✓ Backup 100 %$/);
  });

  test.each([
    ["progress", "Ctrl-C", "\x03", 130],
    ["view --follow", "Esc", KEYS.escape, 1],
  ])("%s obeys %s under a flood", async (args, _, key, status) => {
    const shell = new Shell(`yes 42 | detent ${args}`);
    await shell.sees("42");
    shell.send(key);
    expect(await shell.status).toBe(status);
  });
});

describe("view", () => {
  test("shows a pipe that has not ended, in its colours, and q closes it", async () => {
    const shell = new Shell(String.raw`mkfifo p; exec 3<>p; printf '\e[31mred\e[0m\n' >&3; detent view <&3`);
    await shell.sees("│ red");
    expect(shell.cell(2, 1).getFgColor()).toBe(1);
    shell.send("q");
    expect(await shell.status).toBe(0);
  });

  test("asks for a pipe when it has none", async () => {
    const shell = new Shell("detent view");
    expect(await shell.status).toBe(2);
    await shell.sees("detent: Standard input is the terminal");
  });
});
