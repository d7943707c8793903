import { List } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { expect, test } from "vitest";

const option = fc.record({ value: fc.stringMatching(/^[abAB]{1,4}$/), disabled: fc.boolean() });
const key = fc.constantFrom("a", "b", "backspace", "up", "down", "home", "end");

test("a List agrees with a naive model of filtering and moving", async () => {
  const agrees = async (options, keys) => {
    const list = new List({ options, height: 3 });
    const ui = drive(list, { columns: 20, rows: 6 });
    let query = "";
    const reachable = () =>
      [...options.keys()].filter((at) => !options[at].disabled && options[at].value.toLowerCase().includes(query));
    let index = reachable()[0] ?? -1;
    let picked = -1;
    for (const name of keys) {
      if (name === "backspace" && query === "") continue;
      if (name.length === 1) query += name;
      if (name === "backspace") query = query.slice(0, -1);
      const rows = reachable();
      const at = rows.indexOf(index);
      const wholes = [(value) => value === query, (value) => value.toLowerCase() === query];
      const best = wholes.map((is) => rows.findIndex((row) => is(options[row].value))).find((row) => row >= 0) ?? 0;
      const backspace = rows.includes(picked) ? rows.indexOf(picked) : best;
      const target = { up: at - 1, down: at + 1, home: 0, end: rows.length - 1, backspace }[name] ?? best;
      const next = rows[target] ?? index;
      if (next !== index && name.length > 1 && name !== "backspace") picked = next;
      index = next;
      await ui.press(name);
      expect(list.index).toBe(index);
      if (rows.length > 0) expect(ui.text()).toContain(`▸ ${list.value}`);
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(option), fc.array(key, { maxLength: 20 }), agrees), {
    seed: 5,
    numRuns: 100,
  });
});
