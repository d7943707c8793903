// blessed: ProgressBar and List. List makes an element per item, so it is given one page at a time.
// Tuning (off with --stock): one render per chunk of input instead of one per key.
const blessed = require("blessed");

const stock = process.argv.includes("--stock");
const screen = blessed.screen({ smartCSR: true, fullUnicode: true });
const frame = (label, width, height) => blessed.box({ parent: screen, label, width, height, border: "line" });
const text = (parent, top, left, width, content) => blessed.text({ parent, top, left, width, height: 1, content });
const bar = (parent, top, left, width) =>
  blessed.progressbar({ parent, top, left, width, height: 1, filled: 50, pch: "█" });

let paint,
  queued = false;
function render() {
  queued = false;
  paint?.();
  screen.render();
}
function on(key, action) {
  screen.key(key, () => {
    action();
    if (stock) return render();
    if (!queued) process.nextTick(render);
    queued = true;
  });
}

function slider() {
  const box = frame("Volume", 62, 3);
  const gauge = bar(box, 0, 1, 50);
  const digits = text(box, 0, 52, 6);
  let value = 50000;
  on("up", () => (value = Math.min(100000, value + 1)));
  paint = () => {
    gauge.setProgress(value / 1000);
    digits.setContent(`${value}`);
  };
}

function list() {
  const rows = require("./rows.cjs").rows();
  const PAGE = 37;
  const box = frame(undefined, "100%", "100%");
  const view = blessed.list({ parent: box, height: PAGE, width: 118, style: { selected: { inverse: true } } });
  const status = text(box, PAGE, 0, 20);
  let selected = 0,
    top = -1;
  on("down", () => (selected = Math.min(rows.length - 1, selected + 1)));
  on("pagedown", () => (selected = Math.min(rows.length - 1, selected + PAGE)));
  paint = () => {
    const first = Math.max(0, selected - PAGE + 1);
    if (first !== top) view.setItems(rows.slice(first, first + PAGE));
    top = first;
    view.select(selected - top);
    status.setContent(`selected ${selected}`);
  };
}

function mixer() {
  const box = frame("Mixer", 62, 33);
  const channels = Array.from({ length: 30 }, (_, i) => ({
    value: 50,
    label: text(box, i, 1, 4, `ch${String(i + 1).padStart(2, "0")}`),
    gauge: bar(box, i, 6, 40),
    digits: text(box, i, 47, 3, "50"),
  }));
  const status = text(box, 30, 1, 20, "total 1500");
  let focus = 0;
  channels[0].label.style.inverse = true;
  on("tab", () => {
    channels[focus].label.style.inverse = false;
    focus = (focus + 1) % 30;
    channels[focus].label.style.inverse = true;
  });
  on("up", () => {
    const channel = channels[focus];
    channel.value = Math.min(100, channel.value + 1);
    channel.gauge.setProgress(channel.value);
    channel.digits.setContent(`${channel.value}`);
    status.setContent(`total ${channels.reduce((sum, c) => sum + c.value, 0)}`);
  });
}

({ slider, burst: slider, list, mixer })[process.argv.at(-1)]();
screen.key("enter", () => {
  screen.destroy();
  process.exit(0);
});
render();
