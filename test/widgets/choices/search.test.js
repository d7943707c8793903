import { ask, Form, List, MultiSelect, Select, TextInput } from "detent";
import { drive } from "detent/testing";
import { describe, expect, test, vi } from "vitest";
import { clickOn, lines, plain } from "./support.js";

const PACKAGES = ["lodash-es", "lodash", "react", "react dom", "vue"];
const search = async (query) => (query ? PACKAGES.filter((name) => name.includes(query)) : []);
const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });
const shows = (ui, text) => until(() => expect(ui.text()).toContain(text));

/** A search that answers when the test says so. The empty query gets nothing at once. */
function server() {
  const calls = [];
  const search = (query, { signal }) =>
    query ? new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject })) : [];
  return { calls, search, call: (at) => until(() => calls[at] ?? expect.fail("no call yet")) };
}

test.each([
  [List, "l o d down enter", "lodash"],
  [List, "l o d a s h enter", "lodash"],
  [Select, "v enter enter", "vue"],
  [Select, "space r e down enter enter", "react dom"],
  [MultiSelect, "v space ctrl+u l o d space enter", ["vue", "lodash-es"]],
  [MultiSelect, "r e a c t space d space enter", ["react dom"]],
  [MultiSelect, "v space ctrl+u space enter", []],
])("%# keys typed ahead wait for the results", async (Kind, keys, expected) => {
  expect(await ask(new Kind({ search }), { keys })).toEqual(expected);
});

test("it starts with the empty query, and keys in a burst make one call", async () => {
  const spy = vi.fn(search);
  await ask(new List({ search: spy }), { keys: "r e a c enter" });
  expect(spy.mock.calls.map(([query]) => query)).toEqual(["", "reac"]);
});

test("waiting shows, and a stale call is aborted and ignored", async () => {
  const { search, call } = server();
  const ui = drive(new List({ search }));
  await shows(ui, "Type to search");
  await ui.type("a");
  const first = await call(0);
  expect(ui.text()).toContain("Searching…");
  await ui.type("b");
  expect(first.signal.aborted).toBe(true);
  (await call(1)).resolve(["fresh"]);
  first.resolve(["stale"]);
  await shows(ui, "▸ fresh");
  expect(ui.text()).not.toContain("Searching");
  await ui.press("enter");
  expect(await ui.result).toBe("fresh");
});

test("neither Enter nor a click takes a result of an earlier query", async () => {
  const { search, call } = server();
  const ui = drive(new List({ search }));
  await ui.type("a");
  (await call(0)).resolve(["old"]);
  await shows(ui, "old");
  await ui.type("b");
  await clickOn(ui, "old");
  await clickOn(ui, "old");
  await ui.press("enter");
  (await call(1)).resolve(["new"]);
  expect(await ui.result).toBe("new");
});

test("Esc cancels and aborts while Enter waits", async () => {
  const { search, call } = server();
  const ui = drive(new List({ search }));
  await ui.press("a", "enter", "escape");
  expect(await ui.result).toBeUndefined();
  expect((await call(0)).signal.aborted).toBe(true);
});

test("a failure shows, and Enter tries again", async () => {
  const { search, call } = server();
  const ui = drive(new List({ search }));
  await ui.type("a");
  (await call(0)).reject(new Error("offline"));
  await shows(ui, "The search failed: offline");
  await ui.press("enter");
  (await call(1)).resolve(["back"]);
  await shows(ui, "back");
  expect(ui.text()).not.toContain("offline");
});

test("a failure that refuses the answer shows once", async () => {
  const ui = drive(new List({ search: () => Promise.reject(new Error("offline")) }));
  await shows(ui, "offline");
  await ui.press("ctrl+s");
  expect(ui.text().match(/offline/g)).toHaveLength(1);
});

test("with no result, Enter is refused", async () => {
  await expect(ask(new List({ search }), { keys: "z enter" })).rejects.toThrow('Nothing matches "z"');
  await expect(ask(new Select({ search }), { keys: "enter" })).rejects.toThrow("Nothing is chosen yet");
});

test("a form can be left while a search hangs", async () => {
  const fields = { name: new List({ search: () => new Promise(() => {}) }), note: new TextInput() };
  await drive(new Form({ fields })).press("tab");
  expect(fields.note.focused).toBe(true);
});

test.each([
  [List, "mine"],
  [Select, "mine"],
  [MultiSelect, ["mine", "b"]],
])("%# a value that no search has given is kept", async (Kind, value) => {
  expect(await ask(new Kind({ search: () => ["a", "b"], value }), { keys: "enter" })).toEqual(value);
  const field = Object.assign(new Kind({ search: () => ["a", "b"] }), { value });
  expect(await ask(field, { keys: "enter" })).toEqual(value);
});

test("objects that are fetched again keep their ticks, and one that is set keeps its label", async () => {
  const users = (query) => (query ? [1, 2].map((id) => ({ value: { id }, label: `user ${id}` })) : []);
  const ui = drive(new MultiSelect({ search: users }));
  await ui.press("u", "down", "space", "backspace", "s", "home");
  await until(() => expect(lines(ui).slice(1, 3)).toEqual(["[ ] user 1", "[x] user 2"]));
  await ui.press("enter");
  expect(new List({ search: users, value: (await ui.result)[0] }).summary()).toBe("user 2");
});

test("mistakes of the program are errors", async () => {
  expect(() => new List({ search, options: [] })).toThrow("give only one");
  expect(() => new List({ search: "a" })).toThrow("search must be a function");
  expect(() => Object.assign(new List({ search }), { options: [] })).toThrow("options cannot be set");
  await expect(ask(new List({ search: () => ({}) }), { keys: "enter" })).rejects.toThrow("must be an array");
});

describe("in plain mode", () => {
  test.each([List, Select])("$name searches for text, and a number or a whole label chooses", async (Kind) => {
    const { value, text } = await plain(new Kind({ label: "Package", search }), "zz", "lod", "2");
    expect(value).toBe("lodash");
    expect(text.split("\n")).toEqual([
      "Package",
      "Enter some text to search for: zz",
      'Nothing matches "zz"',
      "Enter some text to search for: lod",
      "1. lodash-es",
      "2. lodash",
      "Choose 1 to 2, or enter some text to search for [1]: 2",
    ]);
    expect((await plain(new Kind({ search }), "lodash")).value).toBe("lodash");
    expect((await plain(new Kind({ search, value: "mine" }), "")).value).toBe("mine");
  });

  test("a MultiSelect takes numbers and names together", async () => {
    expect((await plain(new MultiSelect({ search }), "lod", "1, vue")).value).toEqual(["lodash-es", "vue"]);
    expect((await plain(new MultiSelect({ search }), "rea", "1-2")).value).toEqual(["react", "react dom"]);
  });

  test("when one of several names is unclear, what was found for each is listed", async () => {
    const { value, text } = await plain(new MultiSelect({ search }), "vue, lod, zz, react", "1, 3-4");
    expect(text).toContain('1. vue\n2. lodash-es\n3. lodash\n4. react\nNothing matches "zz"\n');
    expect(value).toEqual(["vue", "lodash", "react"]);
  });

  test("an object that is named twice is chosen once", async () => {
    const users = () => ["ann", "bo"].map((name) => ({ value: { name }, label: name }));
    expect((await plain(new MultiSelect({ search: users }), "1, ann")).value).toEqual([{ name: "ann" }]);
  });

  test("a failure is said, and the same text is tried again", async () => {
    const flaky = vi.fn(search).mockResolvedValueOnce([]).mockRejectedValueOnce(new Error("offline"));
    const { value, text } = await plain(new List({ search: flaky }), "vue", "vue");
    expect([value, text.includes("The search failed: offline")]).toEqual(["vue", true]);
  });
});
