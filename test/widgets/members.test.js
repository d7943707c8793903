// What holds for the members of every exported class.
import * as detent from "detent";
import { drive } from "detent/testing";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { show, TEXTS, TOUR, WIDGETS } from "../support/widgets.js";

const { column, Dialog, NumberInput, RangeSlider, row, Slider, TextInput, Widget } = detent;

/** The instance members of each class that the built package declares. */
function publishedMembers() {
  const entry = "dist/index.d.ts";
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const membersOf = (symbol) => checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(symbol)).getProperties();
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  return (name) => membersOf(exports.find((symbol) => symbol.name === name)).map((member) => member.name);
}

function descriptorsOf(object) {
  if (object === Object.prototype) return {};
  return { ...descriptorsOf(Object.getPrototypeOf(object)), ...Object.getOwnPropertyDescriptors(object) };
}

const SUBJECTS = [
  ...WIDGETS.map(({ name, Class, make }) => ({ name, type: Class.name, make: () => make(TEXTS) })),
  { name: "column", type: "Stack", make: () => column(row(new TextInput())) },
  {
    name: "Dialog",
    type: "Dialog",
    make: () => new Dialog({ body: new TextInput(), buttons: [{ id: "ok", label: "OK" }] }),
  },
];

describe("any name that the types leave free is free for a subclass", () => {
  const declared = publishedMembers();
  const undeclared = (object, type) =>
    Object.keys(descriptorsOf(object)).filter((name) => name !== "constructor" && !declared(type).includes(name));

  test.each(SUBJECTS)("of a $name that has been used", async ({ type, make }) => {
    const subject = make();
    await (await show(subject)).send(...TOUR);
    expect(undeclared(subject, type)).toEqual([]);
  });

  test("of every exported class", () => {
    const classes = Object.entries(detent).filter(([, value]) => value?.prototype instanceof Widget);
    expect(classes.length).toBeGreaterThan(20);
    expect(classes.flatMap(([name, Class]) => undeclared(Class.prototype, name))).toEqual([]);
  });

  test("so a piano can have keys", async () => {
    class Piano extends Slider {
      keys = ["C"];
      number = "one";
      range = "seven octaves";
    }
    const ui = drive(new Piano());
    await ui.press("4", "2", "right", "enter");
    expect(await ui.result).toBe(43);
  });
});

describe("a property can be set to what it gives, and nothing changes", () => {
  const numbers = [
    [NumberInput, {}],
    [NumberInput, { value: 2.5 }],
    [NumberInput, { value: 1e-300, fastStep: 0.5 }],
    [NumberInput, { min: 0.1, max: 0.9 }],
    [NumberInput, { min: 1e20 }],
    [Slider, { min: -1, max: 1, value: -0.5 }],
    [Slider, { min: 0.001, max: 1000, scale: "log", value: 1 }],
    [RangeSlider, { min: -1, max: 1, value: [-0.5, 0.25] }],
  ];

  test.each([
    ...SUBJECTS,
    ...WIDGETS.map(({ name, make }) => ({ name: `${name}, with no texts`, make: () => make([]) })),
    ...numbers.map(([Class, options]) => ({
      name: Class.name + JSON.stringify(options),
      make: () => new Class(options),
    })),
  ])("$name", async ({ make }) => {
    const subject = make();
    const ui = drive(subject);
    await ui.press();
    const before = subject.value;
    const faults = [];
    for (const [name, { set }] of Object.entries(descriptorsOf(subject))) {
      if (!set) continue;
      const value = subject[name];
      try {
        subject[name] = value;
        expect(subject[name]).toEqual(value);
        expect(subject.value).toEqual(before);
      } catch (error) {
        faults.push(`${name}: ${error.message}`);
      }
    }
    expect(faults).toEqual([]);
    await ui.press("escape");
  });
});
