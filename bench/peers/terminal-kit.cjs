// terminal-kit: the document model, with Window, Bar and Text. Its menus make a button per item
// and turn pages instead of scrolling, so the list is one page of Text lines.
// Tuning (off with --stock): one draw per chunk of input instead of one per key.
const { terminal, Window, Bar, Text } = require("terminal-kit");

const stock = process.argv.includes("--stock");
terminal.fullscreen(true);
terminal.hideCursor();
const document = terminal.createDocument({ noDraw: true });
const frame = (title, width, height) =>
  new Window({ parent: document, title, x: 0, y: 0, width, height, frameChars: "light", noDraw: true });
const text = (parent, y, x, width, content) => new Text({ parent, x, y, width, content, attr: {}, noDraw: true });
const bar = (parent, y, x, width, value, maxValue) =>
  new Bar({ parent, x, y, width, value, maxValue, barChars: "solid", noDraw: true });
const set = (element, content) => element.setContent(content, false, true);

// A scene returns its key handlers and a function that brings the elements up to date.
function slider() {
  const box = frame("Volume", 62, 3);
  const gauge = bar(box, 0, 1, 50, 50000, 100000);
  const digits = text(box, 0, 52, 6);
  return {
    box,
    UP: () => gauge.setValue(gauge.getValue() + 1, true),
    paint: () => set(digits, `${gauge.getValue()}`),
  };
}

function list() {
  const rows = require("./rows.cjs").rows();
  const PAGE = 37;
  const box = frame("", terminal.width, terminal.height);
  const lines = Array.from({ length: PAGE }, (_, y) => text(box, y, 0, 118));
  const status = text(box, PAGE, 0, 20);
  if (!stock) document.deltaDraw = false; // delta drawing drops letters where wide characters were
  let selected = 0;
  return {
    box,
    DOWN: () => (selected = Math.min(rows.length - 1, selected + 1)),
    PAGE_DOWN: () => (selected = Math.min(rows.length - 1, selected + PAGE)),
    paint() {
      const top = Math.max(0, selected - PAGE + 1);
      lines.forEach((line, y) => {
        line.attr = { inverse: top + y === selected };
        set(line, rows[top + y]);
      });
      set(status, `selected ${selected}`);
    },
  };
}

function mixer() {
  const box = frame("Mixer", 62, 33);
  const channels = Array.from({ length: 30 }, (_, i) => ({
    label: text(box, i, 1, 4, `ch${String(i + 1).padStart(2, "0")}`),
    gauge: bar(box, i, 6, 40, 50, 100),
    digits: text(box, i, 47, 3, "50"),
  }));
  const status = text(box, 30, 1, 20);
  let focus = 0;
  channels[0].label.attr = { inverse: true };
  return {
    box,
    TAB() {
      channels[focus].label.attr = {};
      focus = (focus + 1) % 30;
      channels[focus].label.attr = { inverse: true };
    },
    UP() {
      const { gauge, digits } = channels[focus];
      gauge.setValue(gauge.getValue() + 1, true);
      set(digits, `${gauge.getValue()}`);
    },
    paint: () => set(status, `total ${channels.reduce((sum, c) => sum + c.gauge.getValue(), 0)}`),
  };
}

const scene = { slider, burst: slider, list, mixer }[process.argv.at(-1)]();
let queued = false;
function draw() {
  queued = false;
  scene.paint();
  scene.box.draw();
}
terminal.on("key", (name) => {
  if (name === "ENTER") {
    terminal.grabInput(false);
    terminal.hideCursor(false);
    terminal.fullscreen(false);
    process.exit(0);
  }
  scene[name]?.();
  if (stock) return draw();
  if (!queued) process.nextTick(draw);
  queued = true;
});
draw();
