import { Calendar, Checkbox, List, MultiSelect, RadioGroup, Select } from "../../../index.ts";
import type { Sample } from "../sample.ts";

const CITIES = "Amsterdam Bergen Berlin Bern Canberra Dublin Hanoi Lisbon Nairobi Oslo Quito Reykjavík Tokyo 東京";

export const samples: Sample[] = [
  {
    name: "Checkbox",
    about: "Yes or no",
    make: () => new Checkbox({ label: "Dither the output", hotkey: "d", value: true }),
  },
  {
    name: "RadioGroup",
    about: "One of a few options",
    make: () =>
      new RadioGroup({
        title: "Codec",
        options: [
          { value: "opus", label: "Opus", hint: "smallest" },
          { value: "aac", label: "AAC", hint: "plays anywhere" },
          { value: "flac", label: "FLAC", hint: "lossless" },
          { value: "mp3", label: "MP3", hint: "not installed", disabled: true },
        ],
      }),
    pose: ["down"],
  },
  {
    name: "Select",
    about: "One option, from a drop-down",
    make: () => new Select({ label: "Sample rate", options: ["22.05 kHz", "44.1 kHz", "48 kHz", "96 kHz"] }),
    pose: ["space", "down"],
  },
  {
    name: "List",
    about: "One of any number of options; type to filter",
    make: () => new List({ title: "City", options: CITIES.split(" "), height: 6 }),
    pose: ["b", "e", "r", "down"],
  },
  {
    name: "MultiSelect",
    about: "Several options, with a least and a most",
    make: () =>
      new MultiSelect({
        title: "Effects",
        options: ["Chorus", "Compressor", "Delay", { value: "Limiter", hint: "always on", disabled: true }, "Reverb"],
        value: ["Limiter"],
        max: 4,
      }),
    pose: ["space", "down", "down", "space"],
  },
  {
    name: "Calendar",
    about: "A date, in the locale's words",
    make: () => new Calendar({ title: "Departure", value: "2026-05-14", min: "2026-05-05", locale: "en-GB" }),
  },
];
