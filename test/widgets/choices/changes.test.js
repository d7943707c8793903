// What the program does to a choice while it is open, and what it hears back.
import { ask, Form, List, MultiSelect, RadioGroup, Select, Tree } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test, vi } from "vitest";
import { FRUIT, lines, numbered } from "./support.js";

describe("ticks and cursors stay with their option", () => {
  test("when the array is changed in place", async () => {
    const options = [...FRUIT];
    const field = new MultiSelect({ options });
    const ui = drive(field);
    await ui.press("down", "space", "down");
    options.unshift("fig");
    field.options = options;
    await ui.press("space");
    expect(field.value).toEqual(["Banana", "cherry"]);
  });

  test("when several have one value", async () => {
    const options = ["first", "second"].map((label) => ({ value: 0, label }));
    const field = new MultiSelect({ options });
    const ui = drive(field);
    await ui.press("down", "space");
    field.options = [{ value: 0, label: "new" }, ...options];
    expect(lines(ui)).toEqual(["[ ] new", "[ ] first", "[x] second"]);
  });

  test("when equal objects replace them, but not others with the same label", async () => {
    const processes = (...pids) => pids.map((pid) => ({ value: { pid }, label: "node" }));
    const [list, ticks] = [List, MultiSelect].map((Kind) => new Kind({ options: processes(1, 2) }));
    await drive(new Form({ fields: { list, ticks } })).press("down", "tab", "ctrl+a");
    list.options = ticks.options = processes(0, 3, 2);
    expect([list.value, ticks.value]).toEqual([{ pid: 2 }, [{ pid: 2 }]]);
  });

  test("under a filter with a better match", async () => {
    const list = new List({ options: ["ab", "abc"], match: "fuzzy" });
    await drive(list).press("a", "down");
    list.options = ["abc", "a", "ab"];
    expect(list.value).toBe("abc");
  });
});

describe("reset", () => {
  test.each([List, RadioGroup, Select, Tree])("$name goes to its start, or else to the first option", (Kind) => {
    const [given, unset] = [new Kind({ options: FRUIT, value: "cherry" }), new Kind({ options: FRUIT })];
    given.value = unset.value = "mango";
    given.reset();
    unset.reset();
    expect([given.value, unset.value]).toEqual(["cherry", "apple"]);
    given.options = ["fig", "kiwi"];
    given.value = "kiwi";
    given.reset();
    expect(given.value).toBe("fig");
    expect(() => Object.assign(given, { value: "cherry" })).toThrow("value must");
  });

  test("a MultiSelect ticks those of its start that are left", () => {
    const field = new MultiSelect({ options: FRUIT, value: ["apple", "mango"] });
    field.options = ["fig", "mango"];
    field.value = ["fig"];
    field.reset();
    expect(field.value).toEqual(["mango"]);
  });

  test.each([List, MultiSelect, Select])("$name drops its filter and its drop-down", async (Kind) => {
    const field = new Kind({ options: FRUIT });
    const ui = drive(field);
    const before = ui.text();
    await ui.type("a");
    field.reset();
    await ui.press();
    expect(ui.text()).toBe(before);
  });

  test("with a search, it starts again", async () => {
    const list = new List({ search: (query) => [query || "top"] });
    const ui = drive(list);
    await ui.press("x", "home");
    expect(list.value).toBe("x");
    list.reset();
    await ui.press("enter");
    expect(await ui.result).toBe("top");
  });
});

describe("onChangeEnd", () => {
  test.each([
    [List, "down down", "cherry", "apple"],
    [RadioGroup, "down down", "cherry", "apple"],
    [Tree, "down down", "cherry", "apple"],
    [Select, "space down down enter", "cherry", "apple"],
    [MultiSelect, "space down space", ["apple", "Banana"], []],
  ])("%# hears once of the person's change", async (Kind, keys, ...change) => {
    const onChangeEnd = vi.fn();
    await ask(new Kind({ options: FRUIT, onChangeEnd }), { keys: `${keys} enter` });
    expect(onChangeEnd.mock.calls).toEqual([change]);
  });

  test.each([{ options: [...numbered(20_000), "z"] }, { search: (query) => [query || "row 0"] }])(
    "%# it hears of rows that come after the key, but not of the program's",
    async (source) => {
      const onChangeEnd = vi.fn();
      const ui = drive(new List({ ...source, onChangeEnd }));
      await ui.press();
      await ui.press("z");
      await vi.waitFor(() => expect(onChangeEnd.mock.calls).toEqual([["z", "row 0"]]), { timeout: 20_000 });
    },
  );
});
