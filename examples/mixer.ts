// A mixer: faders side by side, and a master slider. Run it with: node --import tsx examples/mixer.ts
import { column, Dialog, Label, Rule, row, Screen, Slider } from "detent";

const LEVELS = { Kick: -3, Snare: -6, Bass: -4.5, Keys: -12, Vocal: 0 };

const faders = Object.entries(LEVELS).map(
  ([label, value]) => new Slider({ label, value, min: -40, max: 6, step: 0.5, orientation: "vertical", height: 6 }),
);
const master = new Slider({ label: "Master", value: 80, unit: "%", width: 24 });
const status = new Label();

function showLoudest(): void {
  const loudest = faders.reduce((a, b) => (b.value > a.value ? b : a));
  status.text = ["Loudest: ", { text: `${loudest.label} at ${loudest.summary()} dB`, bold: true }];
}

const choice = await new Screen().run(
  new Dialog({
    title: "Mixer",
    body: column(row({ justify: "center" }, ...faders), new Rule(), master, status),
    buttons: [{ id: "save", label: "Save" }],
    onOpen: showLoudest,
    onChange: showLoudest,
  }),
);

if (choice === "save") console.log([...faders, master].map((slider) => `${slider.label} ${slider.value}`).join(", "));
