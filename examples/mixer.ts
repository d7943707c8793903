// A mixer: faders, a pan control, reset and undo. Run it with: node --import tsx examples/mixer.ts
import { column, Dialog, Label, Rule, row, Screen, Slider, type SliderOptions } from "detent";

const LEVELS = { Kick: -3, Snare: -6, Bass: -4.5, Keys: -12, Vocal: 0 };

const history: { slider: Slider; value: number }[] = [];

/** A whole drag, or a run of keys, is one entry in the history. */
function undoable(options: SliderOptions): Slider {
  const slider: Slider = new Slider({ ...options, onChangeEnd: (_, value) => history.push({ slider, value }) });
  return slider;
}

function undo(): void {
  const last = history.pop();
  if (last) last.slider.value = last.value;
}

const faders = Object.entries(LEVELS).map(([label, value]) =>
  undoable({ label, value, min: -40, max: 6, step: 0.5, orientation: "vertical", height: 6 }),
);
const master = undoable({ label: "Master", value: 80, unit: "%", look: "line" });
const side = (value: number): string => (value === 0 ? "centre" : `${Math.abs(value)} ${value < 0 ? "L" : "R"}`);
const pan = undoable({ label: "Pan", min: -50, max: 50, value: 0, origin: 0, format: side, look: "line" });
const status = new Label();

function showLoudest(): void {
  const loudest = faders.reduce((a, b) => (b.value > a.value ? b : a));
  status.text = ["Loudest: ", { text: `${loudest.label} at ${loudest.summary()} dB`, bold: true }];
}

const keys = new Label([{ text: "Delete resets a slider · z undoes", dim: true }]);

const choice = await new Screen().run(
  new Dialog({
    title: "Mixer",
    body: column(row({ justify: "center" }, ...faders), new Rule(), master, pan, status, keys),
    buttons: [{ id: "save", label: "Save" }],
    onUnhandledKey: ({ key }) => key === "z" && undo(),
    onOpen: showLoudest,
    onChange: showLoudest,
  }),
);

const saved = [...faders, master, ...(pan.value === 0 ? [] : [pan])];
if (choice === "save") console.log(saved.map(({ label, value }) => `${label} ${value}`).join(", "));
