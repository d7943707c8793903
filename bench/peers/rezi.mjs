// Rezi: its own slider and virtualList, the latter holding all the rows.
// Tuning (off with --stock): fpsCap 1000 instead of 60, and the engine on the main thread.
import { createRequire } from "node:module";
import { ui } from "@rezi-ui/core";
import { createNodeApp } from "@rezi-ui/node";

const config = process.argv.includes("--stock") ? {} : { fpsCap: 1000, executionMode: "inline" };
const frame = (props, children) => ui.box({ border: "single", ...props }, [ui.column({ gap: 0 }, children)]);

// A scene returns its initial state, its view, the widget to focus and any key bindings.
function slider() {
  return {
    state: { value: 50000 },
    focus: "volume",
    view: ({ value }) =>
      frame({ title: "Volume", width: 62 }, [
        ui.slider({ id: "volume", value, max: 100000, width: 48, onChange: (next) => app.update({ value: next }) }),
      ]),
  };
}

function list() {
  const items = createRequire(import.meta.url)("./rows.cjs").rows();
  const PAGE = 37;
  const move = (step) => () => app.update((s) => ({ selected: Math.min(items.length - 1, s.selected + step) }));
  return {
    state: { selected: 0 },
    keys: { down: move(1), pagedown: move(PAGE) }, // the widget does not report moves of its own cursor
    view: ({ selected }) =>
      frame({ width: "full", height: "full" }, [
        ui.box({ border: "none", width: 118, height: PAGE }, [
          ui.virtualList({
            id: "rows",
            items,
            itemHeight: 1,
            focusable: false,
            keyboardNavigation: false,
            ensureVisibleIndex: selected,
            ensureVisibleMode: "always",
            renderItem: (row, i) => ui.text(row, { style: { inverse: i === selected } }),
          }),
        ]),
        ui.text(`selected ${selected}`.padEnd(14)), // a text that grows is clipped to its first width
      ]),
  };
}

function mixer() {
  return {
    state: { values: Array(30).fill(50) },
    focus: "ch01",
    view: ({ values }) =>
      frame({ title: "Mixer", width: 62 }, [
        ...values.map((value, i) => {
          const id = `ch${String(i + 1).padStart(2, "0")}`;
          const onChange = (next) => app.update((s) => ({ values: s.values.with(i, next) }));
          return ui.slider({ id, label: id, value, width: 40, onChange });
        }),
        ui.text(`total ${values.reduce((a, b) => a + b)}`),
      ]),
  };
}

const scene = { slider, burst: slider, list, mixer }[process.argv.at(-1)]();
const app = createNodeApp({ initialState: scene.state, config });
app.view((state) =>
  scene.focus
    ? ui.focusTrap({ id: "trap", active: true, initialFocus: scene.focus }, [scene.view(state)])
    : scene.view(state),
);
app.keys({ ...scene.keys, enter: () => void app.stop() });
await app.run();
