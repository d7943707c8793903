import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ask, MultiSelect } from "detent";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { KEYS, Shell } from "../support/pty.js";
import { answered, headless } from "./support.js";

const keysOf = (text) => `--keys "${[...text].join(" ")} enter"`;
/** Holds a pipe open until the person has done something that makes the file. */
const waitFor = (file) => `while [ ! -e ${file} ]; do sleep 0.05; done`;

test("an exact match wins, and --fuzzy takes letters in order", async () => {
  expect(await headless(`detent choose feature/main-menu domain main ${keysOf("main")}`)).toEqual(answered("main\n"));
  expect(await headless(`detent choose --fuzzy ${keysOf("fb")}`, { input: "fab\nfoo-bar\n" })).toEqual(
    answered("foo-bar\n"),
  );
});

test("a filter finds items in any script and normal form, across blocks", async () => {
  const input = `gru\u0308n\n${"a line of filler\n\n".repeat(100_000)}Grün 2\ngrun\nGRÜN`;
  const result = await headless('detent choose -m --keys "g r ü ctrl+a enter"', { input });
  expect(result).toEqual(answered("gru\u0308n\nGrün 2\nGRÜN\n"));
});

test.each([
  ["отчёт", "отчёт.txt\nотчёты\nОТЧЁТ\n", "ОТЧЁТ"],
  ["❤", "a ❤\n❤❤\n❤\ufe0f\n", "❤\ufe0f"],
  ["ab", "abc\nxab\nab\n", "ab"],
])("among piped items, %s chooses the one that is nothing more", async (typed, input, item) => {
  expect(await headless(`detent choose ${keysOf(typed)}`, { input })).toEqual(answered(`${item}\n`));
});

test.each([
  ["substring", "aAb-", ["a", "ab", "a-b"]],
  ["fuzzy", "aAb-]^", ["a", "aab", "]^"]],
  ["substring", "sSßiIİéeйи한😀\u0301\u0323\u0307\u200d", ["ss", "i", "é", "ẹ\u0301", "и", "하", "😀"]],
  ["fuzzy", "sSßiİéeй😀\u0301\u0323", ["sss", "ié", "😀й"]],
])("by %s, piped items of %s match as a program's options do", async (match, letters, queries) => {
  const item = fc.string({ unit: fc.constantFrom(...letters), maxLength: 5 });
  const items = fc.sample(item, { seed: 1, numRuns: 9000 });
  for (const query of queries) {
    const keys = `${[...query].join(" ")} ctrl+a enter`;
    const found = await ask(new MultiSelect({ options: items.filter(Boolean), match }), { keys });
    const script = `detent choose -m ${match === "fuzzy" ? "--fuzzy" : ""} --keys "${keys}"`;
    expect(await headless(script, { input: items.join("\n") })).toEqual(answered(`${found.join("\n")}\n`));
  }
});

test("an item may be longer than a block", async () => {
  const input = `a\n${"b".repeat(3_000_000)}z\nc\n`;
  expect((await headless(`detent choose ${keysOf("z")} | wc -c`, { input })).stdout.trim()).toBe("3000002");
  expect(await headless(`detent choose --fuzzy ${keysOf("bc")}`, { input: `${input}bc` })).toEqual(answered("bc\n"));
});

test("--encoding names the encoding, and with --null the bytes are kept", async () => {
  const beijing = Buffer.from([0xb1, 0xb1, 0xbe, 0xa9]);
  const input = (end) => Buffer.concat([Buffer.from(`a${end}`), beijing, Buffer.from(end)]);
  const script = `detent choose --encoding gbk ${keysOf("京")}`;
  expect(await headless(script, { input: input("\n") })).toEqual(answered("北京\n"));
  expect((await headless(`${script} -0 | od -An -tx1`, { input: input("\0") })).stdout).toBe(" b1 b1 be a9 00\n");
});

describe("a slow pipe", () => {
  const start = (first, later, flags = "") =>
    new Shell(
      `x=$({ printf '${first}'; ${waitFor("more")}; printf '${later}'; } | detent choose ${flags}); echo "[$x]"`,
    );
  const sendMore = (shell) => writeFileSync(join(shell.folder, "more"), "");

  test("shows its items as they arrive, and ticks and the cursor stay", async () => {
    const shell = start("one\\ntwo\\nthr", "ee\\n", "-m");
    await shell.sees("[ ] two");
    shell.send(`${KEYS.down} `);
    await shell.sees("[x] two");
    sendMore(shell);
    await shell.sees("[ ] three");
    shell.send(`${KEYS.down} ${KEYS.enter}`);
    await shell.sees("[two\nthree]");
  });

  test("filters those that come later", async () => {
    const shell = start("one\\n", "domain\\nmain\\n");
    await shell.sees("one");
    shell.send("main");
    await shell.sees("No matches");
    sendMore(shell);
    await shell.sees("▸ main");
    shell.send(KEYS.enter);
    await shell.sees("[main]");
  });

  test("is ranked and answered while it pours without end", async () => {
    const writer = "seq -f 'a-%g-b' 100000; echo ab; while echo a-x-b; do sleep 0.002; done";
    const shell = new Shell(`x=$({ ${writer}; } | detent choose --fuzzy); echo "[$x]"`);
    await shell.sees("a-1-b");
    shell.send("ab");
    await shell.sees("▸ ab");
    shell.send(KEYS.enter);
    await shell.sees("[ab]");
  });

  test("shows, and counts down, with --timeout", async () => {
    const shell = new Shell(
      `detent choose --timeout 1 < <(echo one; ${waitFor("more")}); echo "status $?"; touch more`,
    );
    await shell.sees("status 0");
    expect(shell.text()).toMatch(/^one$/m);
  });

  test("can be answered before it ends", async () => {
    const shell = new Shell(`detent choose < <(echo one; ${waitFor("more")}); echo "status $?"; touch more`);
    await shell.sees("▸ one");
    shell.send(KEYS.enter);
    await shell.sees("status 0");
  });

  test.each([
    ["", "a\\0", "holds NUL bytes"],
    ["-m --min 3", "two\\n", "must not be above the number of items (2)"],
  ])("with %j, a fault in %j ends the dialog", async (flags, later, message) => {
    const shell = start("one\\n", later, flags);
    await shell.sees("one");
    sendMore(shell);
    await shell.sees(message);
  });

  test("a name that is typed ahead of a fast one is found", async () => {
    const shell = new Shell('x=$({ seq 10 500000; echo 1; } | detent choose); echo "[$x]"');
    shell.send(`1${KEYS.enter}`);
    await shell.sees("[1]");
  });
});
