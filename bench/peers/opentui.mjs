// OpenTUI, under Bun: its own Slider and Select, the latter holding all the rows.
// Tuning (off with --stock): no frame-rate cap instead of maxFps 60.
import {
  BoxRenderable,
  createCliRenderer,
  SelectRenderable,
  SliderRenderable,
  TextAttributes,
  TextRenderable,
} from "@opentui/core";

const renderer = await createCliRenderer(process.argv.includes("--stock") ? {} : { maxFps: Infinity });

function add(parent, Kind, options) {
  const child = new Kind(renderer, options);
  parent.add(child);
  return child;
}
const frame = (options) => add(renderer.root, BoxRenderable, { border: true, ...options });
const text = (parent, content) => add(parent, TextRenderable, { content, height: 1 });
const bar = (parent, width, value, max) =>
  add(parent, SliderRenderable, { orientation: "horizontal", width, height: 1, min: 0, max, value });

// A scene returns its key handlers.
function slider() {
  const box = frame({ title: "Volume", width: 62, height: 3, flexDirection: "row", gap: 1, paddingLeft: 1 });
  const gauge = bar(box, 50, 50000, 100000);
  const digits = text(box, "50000");
  return {
    up() {
      gauge.value += 1;
      digits.content = `${gauge.value}`;
    },
  };
}

function list() {
  const PAGE = 37;
  const options = require("./rows.cjs")
    .rows()
    .map((name) => ({ name, description: "" }));
  const box = frame({ width: "100%", height: "100%" });
  const view = add(box, SelectRenderable, { options, height: PAGE, showDescription: false });
  const status = text(box, "selected 0");
  view.on("selectionChanged", (index) => (status.content = `selected ${index}`));
  view.focus();
  return { pagedown: () => view.moveDown(PAGE) };
}

function mixer() {
  const box = frame({ title: "Mixer", width: 62, height: 33, paddingLeft: 1 });
  const channels = Array.from({ length: 30 }, (_, i) => {
    const row = add(box, BoxRenderable, { flexDirection: "row", gap: 1, height: 1 });
    return {
      label: text(row, `ch${String(i + 1).padStart(2, "0")}`),
      gauge: bar(row, 40, 50, 100),
      digits: text(row, "50"),
    };
  });
  const status = text(box, "total 1500");
  let focus = 0;
  channels[0].label.attributes = TextAttributes.INVERSE;
  return {
    tab() {
      channels[focus].label.attributes = TextAttributes.NONE;
      focus = (focus + 1) % 30;
      channels[focus].label.attributes = TextAttributes.INVERSE;
    },
    up() {
      const { gauge, digits } = channels[focus];
      gauge.value += 1;
      digits.content = `${gauge.value}`;
      status.content = `total ${channels.reduce((sum, c) => sum + c.gauge.value, 0)}`;
    },
  };
}

const keys = { slider, burst: slider, list, mixer }[process.argv.at(-1)]();
renderer.keyInput.on("keypress", ({ name }) => (name === "return" ? renderer.destroy() : keys[name]?.()));
