import {
  Button,
  Chart,
  column,
  Group,
  KeyBar,
  Label,
  MenuBar,
  ProgressBar,
  Rule,
  row,
  Slider,
  Spinner,
} from "../../../index.ts";
import type { Sample } from "../sample.ts";

function buttons() {
  const count = new ProgressBar({ value: 3, max: 10 });
  const adding = (label: string, amount: number) =>
    new Button({ label, hotkey: label.charAt(0), onPress: () => (count.value += amount) });
  return column(
    { gap: 1 },
    count,
    row(adding("More", 1), adding("Less", -1), new Button({ label: "Undo", disabled: true })),
  );
}

function keyBar() {
  const status = new Label("Press a function key, or click one.");
  const command = (label: string) => ({ label, onPress: () => (status.text = `You chose ${label}.`) });
  const keys = {
    f1: command("Help"),
    f3: command("View"),
    f4: command("Edit"),
    f5: command("Copy"),
    f8: { label: "Delete", disabled: true },
    f10: command("Quit"),
  };
  return column({ gap: 1 }, status, new KeyBar({ keys }));
}

function menuBar() {
  const status = new Label("Press F9 or Alt+F, or click a menu.", { size: 9 });
  let autosave = true;
  const bar = new MenuBar({
    menus: [
      {
        label: "File",
        hotkey: "f",
        options: [
          { value: "New", hotkey: "n", shortcut: "ctrl+n" },
          { value: "Open", hotkey: "o", shortcut: "ctrl+o" },
          { label: "Recent", hotkey: "r", options: ["notes.txt", "plan.md"] },
          { label: "Autosave", checked: () => autosave, onPress: () => (autosave = !autosave) },
          { value: "Revert", disabled: true },
          { separator: true },
          { value: "Quit", hotkey: "q", shortcut: "ctrl+q" },
        ],
      },
      { label: "Edit", hotkey: "e", options: ["Cut", "Copy", "Paste"] },
      { label: "Help", hotkey: "h", options: ["About"] },
    ],
    onActivate: (value) => (status.text = `You chose ${value}.`),
  });
  return column({ gap: 1 }, bar, status);
}

export const samples: Sample[] = [
  { name: "MenuBar", about: "Drop-down menus", make: menuBar, pose: ["f9", "r"] },
  { name: "KeyBar", about: "Commands on the function keys", make: keyBar },
  {
    name: "ProgressBar",
    about: "How much is done",
    make: () => new ProgressBar({ label: "Copying", value: 212, max: 340 }),
  },
  { name: "Spinner", about: "Work of unknown length", make: () => new Spinner({ label: "Resolving packages" }) },
  {
    name: "Chart",
    about: "Bars in eighths of a cell",
    make: () =>
      new Chart({
        title: "Mean temperature",
        values: [-6.5, -4, 1, 6, 12, 16, 19, 17, 12, 6, 1, -3],
        labels: "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" "),
        format: (degrees) => `${degrees}°`,
        width: 56,
        height: 9,
      }),
  },
  {
    name: "Chart, line",
    about: "A line in Braille dots",
    make: () =>
      new Chart({
        title: "Step response",
        type: "line",
        values: Array.from({ length: 200 }, (_, time) => 1 - Math.exp(-time / 60) * Math.cos(time / 9)),
        max: 2,
      }),
  },
  {
    name: "Label",
    about: "Text that wraps, with styles",
    make: () =>
      new Label([
        { text: "3 files", bold: true },
        " have changed since the last backup.\n",
        { text: "notes.txt", fg: "red" },
        " could not be read.",
      ]),
  },
  { name: "Button", about: "An action, with a hotkey", make: buttons },
  {
    name: "Group",
    about: "A titled box round other widgets",
    make: () =>
      new Group({
        title: "Tone",
        body: column(
          new Slider({ look: "line", label: "Bass", value: 60 }),
          new Slider({ look: "line", label: "Treble", value: 35 }),
        ),
      }),
  },
  {
    name: "Rule",
    about: "A line between widgets",
    make: () =>
      column(
        new Slider({ look: "line", label: "Volume", value: 70 }),
        new Rule({ title: "Advanced" }),
        new Slider({ look: "line", label: "Latency", value: 20 }),
      ),
  },
];
