// A settings form with a group and validation. Run it with: node --import tsx examples/settings.ts
import { ask, Checkbox, Form, RadioGroup, Select, Slider, TextInput } from "detent";

const settings = await ask(
  new Form({
    title: "Encoder",
    fields: {
      name: new TextInput({
        label: "Name",
        placeholder: "My preset",
        validate: (text) => (text ? undefined : "Enter a name"),
      }),
      gain: new Slider({ label: "Gain", min: -12, max: 12, step: 0.1, value: 0, origin: 0, unit: "dB", look: "line" }),
      codec: new RadioGroup({ label: "Codec", options: ["opus", "aac"] }),
      dither: new Checkbox({ label: "Dither", hotkey: "d" }),
      stream: new Form({
        title: "Stream",
        fields: {
          rate: new Select({ label: "Rate", options: [48_000, 44_100, 24_000] }),
          bitrate: new Slider({
            label: "Bitrate",
            min: 32,
            max: 320,
            step: 8,
            snap: true,
            value: 128,
            unit: "kb/s",
            look: "line",
          }),
        },
      }),
    },
    validate: ({ codec, stream }) =>
      codec === "opus" && stream.rate === 44_100 ? "Opus has no rate of 44100" : undefined,
  }),
);

if (settings) console.log(JSON.stringify(settings));
else process.exitCode = 1;
