// pi-tui: components return lines. It has no slider or border, and SelectList measures every item
// on each render, so the scenes are custom components and the list renders one page.
// Tuning (off with --stock): the 16 ms gap between frames is set to 0. That is a private static
// field, not a documented option.
import { createRequire } from "node:module";
import { Key, matchesKey, ProcessTerminal, TUI, visibleWidth } from "@mariozechner/pi-tui";

if (!process.argv.includes("--stock")) TUI.MIN_RENDER_INTERVAL_MS = 0;

const inverse = (text) => `\x1b[7m${text}\x1b[27m`;
const bar = (rate, width) => "█".repeat(Math.round(rate * width)).padEnd(width, "░");
const frame = (title, width, lines) => [
  `┌${title.padEnd(width - 2, "─")}┐`,
  ...lines.map((line) => `│${line}${" ".repeat(width - 2 - visibleWidth(line))}│`),
  `└${"─".repeat(width - 2)}┘`,
];

function slider() {
  let value = 50000;
  return {
    key(data) {
      if (matchesKey(data, Key.up)) value = Math.min(100000, value + 1);
    },
    render: () => frame("Volume", 62, [` ${bar(value / 100000, 50)} ${value}`]),
  };
}

function list() {
  const rows = createRequire(import.meta.url)("./rows.cjs").rows();
  const PAGE = 37;
  let selected = 0;
  return {
    key(data) {
      const step = matchesKey(data, Key.down) ? 1 : matchesKey(data, Key.pageDown) ? PAGE : 0;
      selected = Math.min(rows.length - 1, selected + step);
    },
    render(width) {
      const top = Math.max(0, selected - PAGE + 1);
      const page = rows.slice(top, top + PAGE).map((row, i) => (top + i === selected ? inverse(row) : row));
      return frame("", width, [...page, `selected ${selected}`]);
    },
  };
}

function mixer() {
  const values = Array(30).fill(50);
  let focus = 0;
  const channel = (value, i) => {
    const label = `ch${String(i + 1).padStart(2, "0")}`;
    return ` ${i === focus ? inverse(label) : label} ${bar(value / 100, 40)} ${value}`;
  };
  return {
    key(data) {
      if (matchesKey(data, Key.tab)) focus = (focus + 1) % 30;
      if (matchesKey(data, Key.up)) values[focus] = Math.min(100, values[focus] + 1);
    },
    render: () => frame("Mixer", 62, [...values.map(channel), ` total ${values.reduce((a, b) => a + b)}`]),
  };
}

const scene = { slider, burst: slider, list, mixer }[process.argv.at(-1)]();
const tui = new TUI(new ProcessTerminal());
const component = {
  render: scene.render,
  invalidate() {},
  handleInput(data) {
    if (!matchesKey(data, Key.enter)) return scene.key(data);
    tui.stop();
    process.exit(0);
  },
};
tui.addChild(component);
tui.setFocus(component);
tui.start();
