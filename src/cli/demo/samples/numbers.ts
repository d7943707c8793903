import { column, NumberInput, RangeSlider, row, Slider } from "../../../index.ts";
import type { Sample } from "../sample.ts";

const BANDS = { "63": 4.5, "125": 7, "250": 2.5, "500": -1, "1k": -4.5, "2k": 0, "4k": 5.5, "8k": 9 };
const PITCH = { min: 20, max: 880, scale: "log", marks: [55, 220, 440] } as const;

export const samples: Sample[] = [
  {
    name: "Slider",
    about: "A number in a range, stepped, typed or dragged",
    make: () => new Slider({ title: "Volume", value: 40, unit: "%" }),
    pose: ["right"],
  },
  {
    name: "Slider, line",
    about: "Thin sliders that stay apart on adjacent rows",
    make: () =>
      column(
        new Slider({ look: "line", label: "Volume", value: 41, unit: "%" }),
        new Slider({ look: "line", label: "Gain", min: -12, max: 12, step: 0.5, origin: 0, value: -5, unit: "dB" }),
        new Slider({ look: "line", label: "Pitch", ...PITCH, value: 110, unit: "Hz" }),
      ),
  },
  {
    name: "Slider, vertical",
    about: "Faders side by side",
    make: () =>
      row(
        ...Object.entries(BANDS).map(
          ([label, value]) =>
            new Slider({ orientation: "vertical", label, value, min: -12, max: 12, step: 0.5, origin: 0, unit: "dB" }),
        ),
      ),
    pose: ["tab"],
  },
  {
    name: "RangeSlider",
    about: "A low and a high number that cannot cross",
    make: () => new RangeSlider({ title: "Price", max: 500, step: 5, value: [120, 350], unit: "€" }),
  },
  {
    name: "NumberInput",
    about: "A typed number, with optional bounds",
    make: () => new NumberInput({ title: "Parcel", label: "Weight", min: 0, step: 0.01, value: 2.5, unit: "kg" }),
  },
];
