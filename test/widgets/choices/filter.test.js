import { ask, List, MultiSelect, Select } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lines, numbered, plain } from "./support.js";

const keysOf = (text) => [...text].map((char) => ({ " ": "space", "\n": "enter" })[char] ?? char);
const answer = (field, typed) => ask(field, { keys: keysOf(typed) });

function underlined(ui, label) {
  const { x, y } = ui.find(label);
  return [...label].filter((_, at) => ui.styleAt(x + at, y).underline).join("");
}

describe.each(["substring", "fuzzy"])("matching by %s", (match) => {
  const options = ["feature/main-menu", "domain", "Main", "main", "mainly"];

  test("an exact match wins, first of all in the same case", async () => {
    expect(await answer(new List({ options, match }), "main\n")).toBe("main");
    expect(await answer(new List({ options, match }), "MAIN\n")).toBe("Main");
    expect(await answer(new Select({ options, match }), "main\n\n")).toBe("main");
    expect(await answer(new MultiSelect({ options, match }), "main \n")).toEqual(["main"]);
  });

  test("it wins at the end of a long list, but not if it is disabled", async () => {
    expect(await answer(new List({ options: [...numbered(20_000), "row"], match }), "row\n")).toBe("row");
    expect(await answer(new List({ options: ["ab", { value: "a", disabled: true }], match }), "a\n")).toBe("ab");
  });

  test.each([
    ["gru\u0308n", "grü"],
    ["grün", "GRU\u0308N"],
    ["한글".normalize("NFD"), "한글"],
    ["か\u3099き", "がき"],
    ["ΟΔΟΣ", "οδος"],
    ["οδός", "Σ"],
    ["Straße", "STRASSE"],
    ["STRAẞE", "straß"],
    ["İstanbul", "ist"],
    ["Ёлка".normalize("NFD"), "ёл"],
    ["ﬁle", "fil"],
    ["ＡＢＣ", "abc"],
  ])("%s is found by %s", async (label, query) => {
    expect(await answer(new List({ options: ["other", label], match }), `${query}\n`)).toBe(label);
    expect((await plain(new List({ options: ["other", label], match }), label.normalize().toUpperCase())).value).toBe(
      label,
    );
  });
});

describe("fuzzy matching", () => {
  test.each([
    ["fb", ["half-baked", "fab", "foo-bar"], "foo-bar"],
    ["gs", ["bugs", "getState"], "getState"],
    ["list", ["l-i-s-x-t", "specialist", "src/widgets/list.ts"], "src/widgets/list.ts"],
    ["rea", ["react-router-dom", "preact", "react"], "react"],
  ])("%s among %j prefers %s", async (query, options, best) => {
    expect(await answer(new List({ options, match: "fuzzy" }), `${query}\n`)).toBe(best);
  });

  test("rows are best first, with their letters marked, and return to their order", async () => {
    const ui = drive(new List({ options: ["scarf-tub", "none", "far-foo-bar"], match: "fuzzy" }));
    await ui.type("fb");
    expect(lines(ui).slice(1, 3)).toEqual(["▸ far-foo-bar", "scarf-tub"]);
    expect(underlined(ui, "far-foo-bar")).toBe("fb");
    await ui.press("down", "ctrl+u");
    expect(lines(ui)).toEqual(["▸ scarf-tub", "none", "far-foo-bar"]);
  });

  test("it finds exactly the labels that have the letters in order", async () => {
    const word = (most) => fc.stringMatching(new RegExp(`^[abAB-]{1,${most}}$`));
    const agrees = async (options, query) => {
      const field = new MultiSelect({ options, match: "fuzzy" });
      await drive(field).press(...query, "ctrl+a");
      expect(field.value).toEqual(options.filter((label) => new RegExp([...query].join(".*"), "i").test(label)));
    };
    await fc.assert(fc.asyncProperty(fc.array(word(8)), word(4), agrees), { seed: 7, numRuns: 60 });
  });

  test("a list that takes several slices is ranked as a whole, and equal matches keep their order", async () => {
    const options = [...numbered(10_000).map((row) => `${row} scarf-tub`), "foo-bar 2", "foo-bar 1"];
    const choose = (keys) => ask(new List({ options, match: "fuzzy" }), { keys: `f b ${keys} enter` });
    expect(await choose("down")).toBe("foo-bar 1");
    expect(await choose("down down")).toBe("row 0 scarf-tub");
    expect(await choose("end")).toBe("row 9999 scarf-tub");
  });

  test("plain mode lists the matches, best first", async () => {
    const { value, text } = await plain(new List({ options: ["fab", "x", "foo-bar"], match: "fuzzy" }), "fb", "3");
    expect(value).toBe("foo-bar");
    expect(text).toContain("fb\n3. foo-bar\n1. fab\nChoose");
  });

  test("another kind of match is an error", () => {
    expect(() => new List({ options: [], match: "regex" })).toThrow(/match must be one of .* not "regex"/);
  });
});

describe("a space in the filter of a MultiSelect", () => {
  const options = ["New Delhi", "New York", "Newcastle"];

  test.each([
    ["new y \n", [], ["New York"]],
    ["new y\n", ["New Delhi"], ["New Delhi"]],
    ["new york \n", [], ["New York"]],
    ["new c \n", [], ["New Delhi", "Newcastle"]],
    ["new \n", [], ["New Delhi"]],
  ])("%j, with %j ticked, gives %j", async (typed, value, expected) => {
    expect(await answer(new MultiSelect({ options, value }), typed)).toEqual(expected);
  });

  test("a tick that max refused is not undone, and a long list is searched to its end", async () => {
    expect(await answer(new MultiSelect({ options, value: ["Newcastle"], max: 1 }), "new y\n")).toEqual(["Newcastle"]);
    expect(await answer(new MultiSelect({ options: [...numbered(20_000), "row z"] }), "row z \n")).toEqual(["row z"]);
  });
});
