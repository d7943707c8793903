import { Checkbox, Form, RadioGroup, Slider, TextInput, Wizard } from "../../../index.ts";
import type { Sample } from "../sample.ts";

function form() {
  return new Form({
    title: "Encoder",
    fields: {
      name: new TextInput({ label: "Name", value: "podcast", validate: (text) => (text ? undefined : "Enter a name") }),
      gain: new Slider({ label: "Gain", min: -12, max: 12, step: 0.1, value: 0, origin: 0, unit: "dB" }),
      codec: new RadioGroup({ label: "Codec", options: ["opus", "aac"] }),
      dither: new Checkbox({ label: "Dither", hotkey: "d" }),
    },
  });
}

function wizard() {
  return new Wizard({
    title: "New server",
    pages: {
      name: new TextInput({ label: "Name", value: "atlas", validate: (text) => (text ? undefined : "Enter a name") }),
      size: new Form({
        fields: {
          memory: new Slider({ label: "Memory", min: 1, max: 64, value: 16, unit: "GB", look: "line" }),
          backups: new Slider({ label: "Backups", max: 7, value: 2, look: "line" }),
        },
      }),
      keep: new Slider({ label: "Keep backups for", min: 1, max: 90, value: 30, unit: "days" }),
    },
    when: { keep: ({ size }) => size.backups > 0 },
  });
}

export const samples: Sample[] = [
  { name: "Form", about: "Several fields, and one typed answer", make: form, pose: ["tab", "right", "right", "right"] },
  { name: "Wizard", about: "Questions on pages, with Back and Next", make: wizard, pose: ["enter"] },
];
