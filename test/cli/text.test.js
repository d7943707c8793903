import { describe, expect, test } from "vitest";
import { StreamDecoder } from "../../src/cli/encoding.ts";
import { answered, headless, refused, SAVED_AS } from "./support.js";

describe.each(Object.entries(SAVED_AS))("text saved as %s", (_, save) => {
  const text = "café\n5 €\n";

  test("is items, a text to view, and answers for commands in a row", async () => {
    const script = `detent choose -m --keys "ctrl+a enter" < text; detent view text 2>&1; cat text | detent view 2>&1
      cat text | { detent input; detent input; } 2>/dev/null`;
    expect(await headless(script, { files: { text: save(text) } })).toEqual(answered(text.repeat(4)));
  });

  test("reads the same wherever a pipe splits it", () => {
    const bytes = save(text);
    for (let at = 0; at <= bytes.length; at++) {
      const decoder = new StreamDecoder();
      const read = decoder.decode(bytes.subarray(0, at)) + decoder.decode(bytes.subarray(at), true);
      expect(read.trimEnd()).toBe(text.trimEnd());
    }
  });
});

test("UTF-16 with no mark is known by its line breaks, in any script", async () => {
  const input = Buffer.from("一二三四五六七八\nΑθήνα\n", "utf16le");
  expect(await headless('detent choose --keys "down enter"', { input })).toEqual(answered("Αθήνα\n"));
});

test("one line in Windows-1252 leaves the others in UTF-8", async () => {
  const input = Buffer.concat([Buffer.from("caf\xe9\n", "latin1"), Buffer.from("漢字\n")]);
  expect(await headless('detent choose -m --keys "ctrl+a enter"', { input })).toEqual(answered("café\n漢字\n"));
});

test("a stray byte leaves the rest of its line in UTF-8", async () => {
  const input = Buffer.concat([Buffer.from("caf\xe9 ", "latin1"), Buffer.from("漢字\n")]);
  expect(await headless("detent choose --keys enter", { input })).toEqual(answered("café 漢字\n"));
});

test.each([
  ["range", "20 80\n"],
  ["input --multiline", "one\n\ntwo\n"],
])("%s takes from a pipe what it prints", async (args, input) => {
  expect(await headless(`detent ${args}`, { input })).toMatchObject({ status: 0, stdout: input });
});

test("empty lines take the starting values, one each", async () => {
  const script = "cat | for n in 1 2 3; do detent slider --value $n; done";
  expect(await headless(script, { input: "\n\r\n9" })).toMatchObject({ status: 0, stdout: "1\n2\n9\n" });
});

test.each([
  ["yes | detent choose", "standard input is too large: the limit is 128 MB"],
  ["detent view /dev/zero", "/dev/zero is too large: the limit is 128 MB"],
  ["detent input < /dev/zero", "A line of standard input is too long: the limit is 100000 bytes"],
  ["yes | detent slider", "Standard input gave no answer in 10000 lines"],
])("%s is refused, though its input has no end", async (script, cause) => {
  const { stderr, ...result } = await headless(script);
  expect({ ...result, stderr: stderr.slice(stderr.indexOf("detent:")) }).toEqual(refused(cause));
});

test.each([
  ["gbk", Buffer.from("d6d0cec40a", "hex")],
  ["utf-16le", Buffer.from("中文\n", "utf16le")],
])("answers from a pipe may be in %s, with --encoding", async (name, line) => {
  const script = `for n in 1 2; do detent input --encoding ${name}; done`;
  expect((await headless(script, { input: Buffer.concat([line, line]) })).stdout).toBe("中文\n中文\n");
});
