import { NumberInput, RangeSlider, row, Slider, Table, Tree } from "../../../index.ts";
import type { Sample } from "../sample.ts";

const BANDS = { "63": 4.5, "125": 7, "250": 2.5, "500": -1, "1k": -4.5, "2k": 0, "4k": 5.5, "8k": 9 };

const PLANETS = [
  { name: "Mercury", kind: "rock", radius: 2440, moons: 0, year: 0.24 },
  { name: "Venus", kind: "rock", radius: 6052, moons: 0, year: 0.62 },
  { name: "Earth", kind: "rock", radius: 6371, moons: 1, year: 1 },
  { name: "Mars", kind: "rock", radius: 3390, moons: 2, year: 1.88 },
  { name: "Jupiter", kind: "gas", radius: 69911, moons: 95, year: 11.86 },
  { name: "Neptune", kind: "ice", radius: 24622, moons: 16, year: 164.8 },
];

export const samples: Sample[] = [
  {
    name: "Slider",
    about: "A number in a range, stepped, typed or dragged",
    make: () => new Slider({ title: "Volume", value: 40, unit: "%" }),
    pose: ["right"],
  },
  {
    name: "Slider, vertical",
    about: "Faders side by side",
    make: () =>
      row(
        ...Object.entries(BANDS).map(
          ([label, value]) =>
            new Slider({ orientation: "vertical", label, value, min: -12, max: 12, step: 0.5, unit: "dB" }),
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
  {
    name: "Table",
    about: "Rows to sort, edit and choose from",
    make: () =>
      new Table({
        title: "Planets",
        rows: structuredClone(PLANETS),
        columns: [
          { key: "name", title: "Name" },
          { key: "kind", title: "Kind" },
          { key: "radius", title: "Radius", format: (radius) => `${radius} km` },
          { key: "moons", title: "Moons", editable: true },
          { key: "year", title: "Year", format: (year) => year.toFixed(2) },
        ],
      }),
    pose: ["right", "right", "s", "s", "down", "down"],
  },
  {
    name: "Tree",
    about: "Options within options, loaded on demand",
    make: () =>
      new Tree({
        title: "Instrument",
        options: [
          { value: "Strings", expanded: true, children: [{ value: "Bowed", children: ["Violin", "Cello"] }, "Harp"] },
          { value: "Brass", hint: "loaded when opened", children: async () => ["Trumpet", "Horn", "Tuba"] },
          "Piano",
        ],
      }),
    pose: ["down", "right", "down"],
  },
];
