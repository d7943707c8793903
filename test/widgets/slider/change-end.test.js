import { Button, column, Dialog, Form, NumberInput, RangeSlider, Slider, TextInput } from "detent";
import { afterEach, describe, expect, test, vi } from "vitest";
import { barOf, converse, inside, play } from "../../support/fields.js";

afterEach(() => vi.useRealTimers());

const first = (value) => (Array.isArray(value) ? value[0] : value);

describe.each([Slider, RangeSlider, NumberInput].map((Control) => [Control.name, Control]))("%s", (_, Control) => {
  const valueFor = (number) => (Control === RangeSlider ? [number, 100] : number);
  const leave = Control === RangeSlider ? "tab tab" : "tab";

  function make(options) {
    const ends = [];
    const onChangeEnd = (value, previous) => ends.push(`${first(previous)}>${first(value)}`);
    return { ends, field: new Control({ min: 0, max: 100, step: 1, value: valueFor(50), onChangeEnd, ...options }) };
  }

  /** In a form, with the clock stopped: keys pause only when a test says so. */
  async function start(keys, options) {
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    const { field, ends } = make(options);
    return { field, ends, ui: await play(new Form({ fields: { field, other: new TextInput() } }), keys) };
  }

  test("keys are one change until they pause", async () => {
    const { ui, ends } = await start("up up up");
    expect(ends).toEqual([]);
    vi.runAllTimers();
    await ui.press("down");
    vi.runAllTimers();
    expect(ends).toEqual(["50>53", "53>52"]);
  });

  test.each([
    [`up up ${leave}`, ["50>52"]],
    ["up up enter", ["50>52"]],
    [`4 2 ${leave}`, ["50>42"]],
    ["4 2 enter", ["50>42"]],
    ["0 7 enter", ["50>7"]],
    ["up 4 2 up enter", ["50>43"]],
    ["up down enter", []],
    ["5 0 enter", []],
    ["9 9 9 enter", []],
    ["4 2 escape enter", []],
  ])("%s reports %j, once", async (keys, expected) => {
    const { ends } = await start(keys);
    expect(ends).toEqual(expected);
    vi.runAllTimers();
    expect(ends).toEqual(expected);
  });

  test("turns of the wheel are one change", async () => {
    const { ui, field, ends } = await start("");
    await ui.scroll(field.bounds.x, field.bounds.y, -4);
    expect(ends).toEqual([]);
    vi.runAllTimers();
    expect(ends).toEqual(["50>54"]);
  });

  test("the program's own changes are never reported", async () => {
    const { ui, field, ends } = await start("");
    field.value = valueFor(80);
    field.max = 70;
    field.reset();
    vi.runAllTimers();
    await ui.press("up", "enter");
    expect(ends).toEqual(["50>51"]);
  });

  test("a change by the program ends the person's", async () => {
    const { field, ends } = await start("up");
    field.value = valueFor(10);
    vi.runAllTimers();
    expect(ends).toEqual(["50>51"]);
  });

  test("a field that follows another is changed by the program", async () => {
    const { field, ends } = make();
    const leader = new Slider({ onChange: (value) => Object.assign(field, { value: valueFor(value) }) });
    await play(new Form({ fields: { leader, field } }), "up enter");
    expect([first(field.value), ends]).toEqual([1, []]);
  });

  test("an answer in plain mode is reported", async () => {
    const { field, ends } = make();
    await converse(field, "42", "");
    expect(ends).toEqual(["50>42"]);
  });

  test("reset drops the typing and its error", async () => {
    const { ui, field } = await start("up 9 9 9 enter");
    expect(ui.text()).toContain("Out of range");
    field.reset();
    expect(ui.text()).not.toMatch(/999|Out of range/);
    await ui.press("enter");
    expect(first((await ui.result).field)).toBe(50);
  });

  if (Control === NumberInput) return;

  test("a drag is one change, however long it rests", async () => {
    const { ui, ends } = await start("", { width: 11, onChange: () => vi.runAllTimers() });
    const { x, y } = barOf(ui);
    await ui.drag(x + 4, y, x + 1, y);
    await ui.click(x + 3, y);
    expect(ends).toEqual(["50>10", "10>30"]);
  });

  test.each(["cdk", "aria", "libcdk"])("Delete resets, as the person's change, with the %s keys", async (keymap) => {
    const { ui, ends } = await start("up up", { keymap });
    vi.runAllTimers();
    await ui.press("delete");
    vi.runAllTimers();
    expect(ends).toEqual(["50>52", "52>50"]);
  });

  test.each([
    ["up 9 9 9 enter delete", 50],
    ["up = home delete", 1],
    ["4 2 = left delete", 4],
  ])("while typing, %s gives %d", async (keys, expected) => {
    const { ui } = await start(`${keys} enter`);
    expect(first((await ui.result).field)).toBe(expected);
  });
});

test("Delete edits a NumberInput, as in any text", async () => {
  expect(await (await play(new NumberInput({ value: 15 }), "up delete enter")).result).toBe(16);
});

test("a NumberInput that started empty is empty after a reset", async () => {
  const field = new NumberInput({ placeholder: "in years" });
  const ui = await play(field, "7 up");
  for (let times = 0; times < 2; times++) {
    field.reset();
    expect(inside(ui)).toEqual(["in years"]);
  }
  await ui.press("enter");
  expect(field.error).toBe("Enter a number");
});

test("an undo key finds the change before it reported", async () => {
  const history = [];
  const slider = new Slider({ onChangeEnd: (_, previous) => history.push(previous) });
  const onUnhandledKey = () => void Object.assign(slider, { value: history.pop() });
  await play(new Dialog({ body: column(slider, new Button({ label: "B" })), onUnhandledKey }), "up up z");
  expect([slider.value, history]).toEqual([0, []]);
});

test("a bound key that comes straight after a change can undo it", async () => {
  const history = [];
  const slider = new Slider({ value: 40, onChangeEnd: (_, previous) => history.push(previous) });
  slider.bind("z", () => {
    slider.value = history.pop() ?? slider.value;
  });
  await play(slider, "right right z");
  expect(slider.value).toBe(40);
});
