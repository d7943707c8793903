import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { openConfigFile } from "../../src/cli/config-file.ts";
import { readText } from "../../src/cli/text-file.ts";
import { isWindows, needsUnix } from "../support/platform.js";
import { SAVED_AS } from "./support.js";

let root;
let path;
const inFolder = (name) => join(root, "folder", name);
const read = (file = path) => fs.readFileSync(file, "utf8");
const bytes = (text) => Buffer.from(text, "latin1");
const withA = (file, value) => new Map(file.document.value).set("a", value);

beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), "detent-"));
  fs.mkdirSync(join(root, "folder"));
  vi.stubEnv("TMPDIR", root);
  path = inFolder("app.yaml");
  fs.writeFileSync(path, "a: 1 # one\n");
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  fs.rmSync(root, { recursive: true });
});

async function setA(value, { at = path, encoding, meanwhile } = {}) {
  const file = await openConfigFile(at, { encoding, warn() {} });
  meanwhile?.();
  return file.save(withA(file, value));
}

describe("encodings", () => {
  test.each(Object.entries(SAVED_AS))("a file saved as %s stays so", async (_, save) => {
    fs.writeFileSync(path, save("b: café\na: x\n"));
    await setA("5 €");
    expect(fs.readFileSync(path)).toEqual(save("b: café\na: 5 €\n"));
  });

  test.each([
    ["gbk", "\xb1\xb1\xbe\xa9", "北京"],
    ["cp932", "\x93\xfa\x96\x7b", "日本"],
    ["windows-1251", "\xc4\xe0", "Да"],
    ["latin1", "\x80", "€"],
  ])("--encoding %s reads and writes", async (encoding, written, text) => {
    fs.writeFileSync(path, bytes(`b: ${written}\n`));
    expect(await readText(path, { encoding })).toBe(`b: ${text}\n`);
    await setA(text, { encoding });
    expect(fs.readFileSync(path)).toEqual(bytes(`b: ${written}\na: ${written}\n`));
  });

  test("a guess is reported, unless the encoding is named", async () => {
    fs.writeFileSync(path, bytes("b: \xb1\xb1\xbe\xa9\n"));
    const warn = vi.fn();
    await openConfigFile(path, { warn, encoding: "gbk" });
    expect(warn).not.toHaveBeenCalled();
    await openConfigFile(path, { warn });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/Windows-1252 is a guess.*--encoding/));
  });

  test("lines in another encoding than the rest keep their bytes", async () => {
    const others = Buffer.concat([bytes("# caf\xe9\n"), Buffer.from("b: 漢字\n")]);
    fs.writeFileSync(path, others);
    await setA("字");
    expect(fs.readFileSync(path)).toEqual(Buffer.concat([others, Buffer.from("a: 字\n")]));
  });

  test.each([
    [undefined, 'the file\'s encoding, windows-1252, has no "字"'],
    ["utf-8", "app.yaml: this is not valid UTF-8"],
    ["klingon", '--encoding does not know "klingon"'],
  ])("with --encoding %s, what cannot be right is refused", async (encoding, cause) => {
    fs.writeFileSync(path, bytes("a: caf\xe9\n"));
    await expect(setA("字", { encoding })).rejects.toThrow(cause);
  });
});

describe("saving", () => {
  test("an untouched file is not written", async () => {
    const { ino, mtimeMs } = fs.statSync(path);
    expect(await setA(1)).toBe(false);
    expect(fs.statSync(path)).toMatchObject({ ino, mtimeMs });
  });

  test("a reader that has the file open sees the old text whole, and the mode and the owner stay", async () => {
    needsUnix("modes, and a rename over an open file");
    if (process.getuid() === 0) fs.chownSync(path, 1234, 5678);
    fs.chmodSync(path, 0o640);
    const { mode, uid, gid } = fs.statSync(path);
    const reader = fs.openSync(path, "r");
    expect(await setA(2)).toBe(true);
    expect([read(reader), read()]).toEqual(["a: 1 # one\n", "a: 2 # one\n"]);
    fs.closeSync(reader);
    expect(fs.statSync(path)).toMatchObject({ mode, uid, gid });
    expect(fs.readdirSync(inFolder("."))).toEqual(["app.yaml"]);
  });

  test.each([
    ["app.yaml", "a: 2 # one\n"],
    ["missing.yaml", "a: 2\n"],
  ])("it goes through symbolic links to %s", async (target, expected) => {
    needsUnix("the right to make symbolic links");
    fs.symlinkSync(target, inFolder("near.yaml"));
    fs.symlinkSync("folder/near.yaml", join(root, "far.yaml"));
    await setA(2, { at: join(root, "far.yaml") });
    expect(read(inFolder(target))).toBe(expected);
    expect(fs.readlinkSync(inFolder("near.yaml"))).toBe(target);
  });

  test("hard links stay one file", async () => {
    await setA("a longer value");
    fs.linkSync(path, inFolder("twin.yaml"));
    await setA(2);
    expect(read(inFolder("twin.yaml"))).toBe("a: 2 # one\n");
    expect(fs.readdirSync(inFolder("."))).toEqual(["app.yaml", "twin.yaml"]);
  });

  test.each([
    ["new.json", "{}\n"],
    ["new.toml", ""],
  ])("%s is created even with nothing in it", async (name, expected) => {
    expect(await (await openConfigFile(inFolder(name))).save(new Map())).toBe(true);
    expect(read(inFolder(name))).toBe(expected);
  });

  test("a missing folder is told before any editing", async () => {
    await expect(openConfigFile(inFolder("no/app.json"))).rejects.toThrow("there is no folder");
  });

  const fillDisk = () =>
    vi.spyOn(fs, "fsyncSync").mockImplementationOnce(() => {
      throw new Error("no space left");
    });

  test.each([
    ["it was changed by something else meanwhile", () => fs.writeFileSync(path, "a: 3 # one\n"), ["a: 3 # one\n"]],
    ["it was removed by something else meanwhile", () => fs.rmSync(path), []],
    ["it is read-only", () => fs.chmodSync(path, 0o444), ["a: 1 # one\n"]],
    ["no space left", fillDisk, ["a: 1 # one\n"]],
  ])("if %s, the file is left alone and the edits are kept", async (cause, meanwhile, left) => {
    const { message } = await setA(2, { meanwhile }).catch((error) => error);
    const [reason, copy] = message.split(". Your edits are in ");
    expect(reason).toBe(`Cannot save ${path}: ${cause}`);
    expect(read(copy)).toBe("a: 2 # one\n");
    if (!isWindows) expect(fs.statSync(copy).mode & 0o077).toBe(0);
    expect(fs.readdirSync(inFolder(".")).map((name) => read(inFolder(name)))).toEqual(left);
  });
});
