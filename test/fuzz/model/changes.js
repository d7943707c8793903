// What the program does to its dialogs, from a callback or between keys.
import { makeField } from "./scenes.js";

const anyPart = (world, fits = () => true) => world.random.pick([...world.parts.values()].filter(fits));
const isField = (part) => part.kind !== undefined;

function setValue(world, part = anyPart(world, isField)) {
  if (part) part.widget.value = world.random.pick(part.kind.values);
}

export const CHANGES = {
  add(world) {
    const target = anyPart(world, (part) => part.isColumn);
    if (!target || world.parts.size > 60) return;
    const isSpare = (part) => isField(part) && part.wasRemoved && !part.parent;
    const part = anyPart(world, isSpare) ?? world.parts.get(makeField(world));
    part.parent = target.widget;
    target.widget.add(part.widget);
  },
  remove(world) {
    const part = anyPart(world, ({ parent }) => world.parts.get(parent)?.isColumn);
    if (!part) return;
    const { parent } = part;
    Object.assign(part, { parent: undefined, wasRemoved: true });
    parent.remove(part.widget);
  },
  hide(world) {
    const { widget } = anyPart(world);
    widget.hidden = !widget.hidden && world.random.chance(0.6);
  },
  disable(world) {
    const { widget } = anyPart(world);
    widget.disabled = !widget.disabled && world.random.chance(0.6);
  },
  focus(world) {
    const { widget } = anyPart(world, (part) => world.isPresent(part.widget)) ?? {};
    widget?.dialog?.focus(widget);
  },
  setValue,
  /** The first answer of a wizard, which decides on its pages. */
  reroute(world) {
    const wizard = anyPart(world, (part) => part.pages);
    if (wizard) setValue(world, world.parts.get(wizard.pages[0]));
  },
  turnTab(world) {
    const part = anyPart(world, ({ tabCount }) => tabCount);
    if (part) part.widget.value = `t${world.random.below(part.tabCount)}`;
  },
  setOptions(world) {
    const part = anyPart(world, ({ kind }) => kind?.setOptions);
    part?.kind.setOptions(part.widget, part, world.random);
  },
  close(world) {
    const run = world.random.pick(world.openRuns);
    if (!run || world.random.chance(0.5)) return;
    run.mayCancel = true;
    run.dialog.close();
  },
  /** Reopens a dialog, or stacks one. */
  open(world) {
    const scene = world.random.pick(world.scenes);
    if (!scene.isRunning) world.open(scene);
  },
};
