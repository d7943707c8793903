import { FilePicker, Table, Tree } from "../../../index.ts";
import type { Sample } from "../sample.ts";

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
  {
    name: "FilePicker",
    about: "A file or a folder, browsed to or typed",
    make: () => new FilePicker({ title: "Open", height: 8 }),
    pose: ["down", "down", "down"],
  },
];
