// detent's contestant, with the public API and default settings: node bench/race.mjs SCENE
import { ask, column, Dialog, Label, List, Screen, Slider, TextInput } from "detent";

const screen = new Screen();

function question() {
  return ask(new TextInput({ title: "Name" }));
}

function slider() {
  return screen.ask(new Slider({ title: "Volume", min: 0, max: 100_000, value: 50_000, width: 50 }));
}

function list() {
  const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
  const rows = new List({ options: require("./peers/rows.cjs").rows(), grow: 1 });
  const status = new Label("selected 0");
  rows.onChange = () => {
    status.text = `selected ${rows.index}`;
  };
  return show({ fullscreen: true, border: true, body: column(rows, status) });
}

function mixer() {
  const channels = Array.from(
    { length: 30 },
    (_, index) => new Slider({ label: `ch${String(index + 1).padStart(2, "0")}`, value: 50, width: 40 }),
  );
  const total = () => `total ${channels.reduce((sum, channel) => sum + channel.value, 0)}`;
  const status = new Label(total());
  const onChange = () => {
    status.text = total();
  };
  return show({ title: "Mixer", body: column(...channels, status), onChange });
}

/** Runs a dialog that has no buttons, until Enter. */
function show(options) {
  const onUnhandledKey = ({ key }, dialog) => key === "enter" && dialog.close();
  return screen.run(new Dialog({ ...options, onUnhandledKey }));
}

await { question, slider, burst: slider, list, mixer }[process.argv.at(-1)]();
