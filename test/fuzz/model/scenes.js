// Random dialogs, forms and wizards. Every callback in them reports to the world, which may then change anything.
import { Button, Checkbox, column, Dialog, Form, RadioGroup, Slider, Tabs, TextInput, Wizard } from "detent";

const FIELDS = [
  {
    Class: Slider,
    options: { min: 0, max: 9, digits: 1 },
    values: [1, 2, 3, 4],
    isValid: (value) => value !== 3,
    setOptions(field, part, { pick }) {
      part.least = pick([0, 0.04, 0.25, 1.11]);
      field.min = part.least;
    },
  },
  { Class: TextInput, values: ["", "a", "bad"], isValid: (value) => !value.includes("b") },
  { Class: Checkbox, values: [true, false], isValid: () => true },
  {
    Class: RadioGroup,
    options: { options: ["a", "b", "c"] },
    values: ["a", "b"],
    isValid: (value) => value !== "b",
    setOptions(field, _part, { pick }) {
      field.options = pick([
        ["a", "b"],
        ["b", "c", "a"],
        ["c", "a", "b", "d"],
      ]);
    },
  },
];

/** A subclass that reports the calls which must come in pairs. */
function reporting(Class, world) {
  return class extends Class {
    attached() {
      super.attached();
      world.paired(this, "attached", true);
    }

    detached() {
      super.detached();
      world.paired(this, "attached", false);
    }

    focusChanged(focused) {
      super.focusChanged(focused);
      world.paired(this, "focusChanged", focused);
    }
  };
}

function focusCallbacks(world, widget) {
  widget.onFocus = () => world.paired(widget, "onFocus", true);
  widget.onBlur = () => world.paired(widget, "onFocus", false);
  if (world.random.chance(0.2)) widget.onKey = () => world.react(() => undefined);
}

export function makeField(world) {
  const kind = world.random.pick(FIELDS);
  const field = new (reporting(kind.Class, world))({ ...kind.options, label: `f${world.parts.size}` });
  const part = world.register(field, { kind, passed: new Set() });
  focusCallbacks(world, field);
  field.onChange = () => world.react(() => undefined);
  field.validate = (value) => {
    const refusal = world.refusalFor(field.dialog);
    const verdict = () => (kind.isValid(value) ? void part.passed.add(value) : refusal);
    return world.react(verdict, field);
  };
  return field;
}

function makeButton(world, id, options) {
  const button = new (reporting(Button, world))({ id, ...options });
  world.register(button);
  focusCallbacks(world, button);
  button.onPress = () => {
    world.runOf(button.dialog)?.pressed.add(id);
    return world.react(() => true);
  };
  return button;
}

function some(world, make) {
  return Array.from({ length: 1 + world.random.below(3) }, () => make(world));
}

const named = (fields) => Object.fromEntries(fields.map((field, index) => [`n${index}`, field]));

function contain(world, container, children, details) {
  world.register(container, details);
  for (const child of children) world.parts.get(child).parent = container;
  return container;
}

function makeForm(world) {
  const fields = some(world, makeField);
  return contain(world, new Form({ fields: named(fields) }), fields);
}

function makeWizard(world) {
  const pages = [makeField(world), ...some(world, makeField), makeField(world)];
  const names = Object.keys(named(pages));
  // The first answer decides which of the other pages are asked.
  const { values } = world.parts.get(pages[0]).kind;
  const skippedAt = world.random.pick(values.slice(0, 2));
  const when = {};
  for (const [index, name] of names.entries()) {
    if (index === 0 || world.random.chance(0.3)) continue;
    when[name] = () => pages[0].value !== skippedAt;
    world.parts.get(pages[index]).applies = when[name];
  }
  return contain(world, new Wizard({ pages: named(pages), when }), pages, { pages });
}

function makeTabs(world) {
  const bodies = some(world, () => makeColumn(world, 2));
  const tabs = new Tabs({
    tabs: bodies.map((body, index) => ({ id: `t${index}`, label: `T${index}`, body })),
    onChange: () => world.react(() => undefined),
  });
  return contain(world, tabs, bodies, { tabCount: bodies.length });
}

function makeColumn(world, depth = 0) {
  const makers = [makeField, makeField, makeForm, makeWizard, () => makeButton(world, "inner", { default: true })];
  if (depth < 2) makers.push(makeTabs);
  if (depth === 0) makers.push(() => makeColumn(world, 1));
  const children = some(world, () => world.random.pick(makers)(world));
  return contain(world, column(...children), children, { isColumn: true });
}

function makeDialog(world) {
  const body = makeColumn(world);
  const buttons = [makeButton(world, "ok"), makeButton(world, "quit", { cancel: true })];
  const dialog = new Dialog({ body, buttons });
  for (const name of ["onOpen", "onFocus", "onChange", "onClose", "afterKey"]) {
    if (world.random.chance(0.3)) dialog[name] = () => world.react(() => undefined);
  }
  dialog.validate = () => {
    const refusal = world.refusalFor(dialog);
    return world.react(() => (world.random.chance(0.3) ? refusal : undefined));
  };
  return { root: body, dialog, buttons };
}

/** Something to run: a dialog with its body, or a field to ask for. */
export function makeScene(world) {
  if (world.onlyWizards) return { root: makeWizard(world) };
  const make = world.random.pick([makeDialog, makeDialog, makeForm, makeWizard, makeField]);
  return make === makeDialog ? makeDialog(world) : { root: make(world) };
}
