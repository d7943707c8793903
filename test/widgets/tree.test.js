import { ask, Tree } from "detent";
import fc from "fast-check";
import { expect, test } from "vitest";
import { converse, inside, play, valueAfter } from "../support/fields.js";
import { fuzz } from "../support/fuzz.js";

const options = [
  { value: "src", children: [{ value: "lib", children: ["a.ts"] }, { value: "x", disabled: true }, "b.ts"] },
  { value: "readme", label: "README", hint: "2 kB" },
];
const shown = (ui) => inside(ui).filter(Boolean);

test("Right opens and goes in, and Left closes and goes up", async () => {
  const tree = new Tree({ options });
  const ui = await play(tree, "right right right");
  expect(shown(ui)).toEqual(["▾ src", "│ ▾ lib", "│ │   a.ts", "│   x", "│   b.ts", "  README  2 kB"]);
  await ui.press("down", "down");
  expect(tree.value).toBe("b.ts");
  await ui.press("left", "left");
  expect(shown(ui)).toEqual(["▸ src", "  README  2 kB"]);
  await ui.press("down", "enter");
  expect([await ui.result, tree.summary()]).toEqual(["readme", "README"]);
});

test("a value opens the way to itself, and an unknown one is an error", async () => {
  expect(shown(await play(new Tree({ options, value: "a.ts" })))).toContain("│ │   a.ts");
  expect(() => new Tree({ options, value: "x" })).toThrow(/value.*"x"/);
  expect(() => new Tree({})).toThrow(/options/);
});

test("a click on the sign opens, and a double click on a leaf answers", async () => {
  const ui = await play(new Tree({ options }));
  await ui.click(ui.find("▸").x, ui.find("▸").y);
  const { x, y } = ui.find("b.ts");
  await ui.click(x, y);
  await ui.click(x, y);
  expect(await ui.result).toBe("b.ts");
});

test("onActivate takes Enter, and leaves the dialog open", async () => {
  const seen = [];
  const tree = new Tree({ options, onActivate: (value) => seen.push(value) });
  await play(tree, "enter down enter");
  expect([seen, tree.dialog.isOpen]).toEqual([["src", "readme"], true]);
});

test("children load once, while the keys go on working", async () => {
  const asked = [];
  let give;
  const children = (value) =>
    new Promise((resolve) => {
      asked.push(value);
      give = resolve;
    });
  const tree = new Tree({ options: [{ value: "a", children }, "z"] });
  const ui = await play(tree, "right down");
  expect(shown(ui)).toEqual(["▾ a  loading…", "  z"]);
  give(["b"]);
  await ui.press();
  expect([shown(ui), tree.value]).toEqual([["▾ a", "│   b", "  z"], "z"]);
  await ui.press("home", "space", "space");
  expect(asked).toEqual(["a"]);
});

test.each([
  ["throws", () => JSON.parse("{"), /✗ .*(JSON|Expected)/],
  ["rejects", () => Promise.reject(new Error("No access")), /✗ No access/],
  ["gives no list", async () => 5, /✗ options must be an array/],
])("a loader that %s is a message, and is tried again", async (_, failing, message) => {
  const attempts = [failing, () => []];
  const ui = await play(new Tree({ options: [{ value: "a", children: () => attempts.shift()() }] }), "right");
  expect(ui.text()).toMatch(message);
  expect(ui.text()).toContain("→ retry");
  await ui.press("right");
  expect(shown(ui)).toEqual(["▾ a  (empty)"]);
});

test("an expanded option loads when the dialog opens", async () => {
  const tree = new Tree({ options: [{ value: "a", expanded: true, children: async () => ["b"] }] });
  const ui = await play(tree);
  await ui.press("down");
  expect(tree.value).toBe("b");
});

test("new options keep the value if they have it, and none leaves nothing to choose", async () => {
  const tree = new Tree({ options, value: "b.ts" });
  const ui = await play(tree, "", { columns: 1, rows: 1 });
  tree.options = ["c", { value: "d", children: ["b.ts"] }];
  expect(tree.value).toBe("b.ts");
  tree.options = [];
  await ui.press("down", "right", "enter");
  expect([tree.value, tree.error]).toEqual([undefined, "There is nothing to choose from"]);
});

test("a key reads no more of a long branch than of a short one", async () => {
  const reads = [];
  for (const length of [1000, 100_000]) {
    let count = 0;
    const list = Array.from({ length }, (_, at) => at);
    const children = new Proxy(list, { get: (_, key) => ++count && list[key] });
    const tree = new Tree({ options: [{ value: -1, children }] });
    const ui = await play(tree, "right");
    count = 0;
    await ui.press("end", "up", "left", "space", "space", "pagedown");
    reads.push(count);
  }
  expect(reads[1]).toBe(reads[0]);
});

test("moving and folding agree with a flattened list", async () => {
  const { shapes } = fc.letrec((tie) => ({
    shapes: fc.array(fc.oneof({ maxDepth: 3 }, fc.constant(undefined), fc.tuple(fc.boolean(), tie("shapes"))), {
      minLength: 1,
      maxLength: 3,
    }),
  }));
  const grow = (list, prefix) =>
    list.map((shape, at) => ({
      value: prefix + at,
      expanded: shape?.[0],
      children: shape && grow(shape[1], prefix + at),
    }));
  const flat = (list) => list.flatMap((option) => [option, ...(option.expanded ? flat(option.children) : [])]);
  const keys = fc.array(fc.constantFrom("down", "down", "up", "space", "end"), { minLength: 10, maxLength: 30 });
  const property = fc.asyncProperty(shapes, keys, async (shape, pressed) => {
    const model = grow(shape, "");
    let row = 0;
    for (const key of pressed) {
      const rows = flat(model);
      if (key === "space" && rows[row].children) rows[row].expanded = !rows[row].expanded;
      row = Math.max(0, Math.min(rows.length - 1, row + { down: 1, up: -1, space: 0, end: 999 }[key]));
    }
    expect(await valueAfter(new Tree({ options: grow(shape, "") }), pressed.join(" "))).toBe(flat(model)[row].value);
  });
  await fc.assert(property, fuzz(40));
});

test("plain mode goes level by level", async () => {
  const { value, text } = await converse(new Tree({ options }), "1/", "2", "1/", "..", "3");
  expect(value).toBe("b.ts");
  expect(text).toContain("In src\n1. lib/\n2. x (not available)\n3. b.ts");
});

test("keys typed ahead meet the rows that a quick load brings", async () => {
  const children = () => new Promise((done) => setImmediate(() => setImmediate(done, ["inner"])));
  const tree = new Tree({ options: [{ value: "outer", children }, "next"] });
  expect(await ask(tree, { keys: ["right", "down", "enter"] })).toBe("inner");
});
