import { type Text, TextArea, TextInput, Viewer } from "../../../index.ts";
import type { Sample } from "../sample.ts";

const TRACKS = ["intro", "harbour", "night-bus", "static", "low-tide", "outro"];

const LOG: Text = TRACKS.flatMap(
  (track, index): Text => [
    `read\t${track}.wav, 48 kHz, 2 channels\n`,
    ...(index % 2 === 1 ? [{ text: "warn", fg: 167 }, `\t${track}.wav clips at ${index}:2${index}\n`] : []),
    { text: "wrote", fg: 29 },
    `\t${track}.opus\n`,
  ],
);

export const samples: Sample[] = [
  {
    name: "TextInput",
    about: "A line of text, with history and completion",
    make: () =>
      new TextInput({
        title: "Branch",
        placeholder: "Type f, then Tab",
        history: ["main", "fix/resize"],
        complete: ["main", "feature/mixer", "feature/themes", "fix/resize"],
      }),
    pose: ["f", "tab"],
  },
  {
    name: "TextInput, masked",
    about: "A date or a code of a fixed shape",
    make: () => new TextInput({ title: "Release date", mask: "####-##-##", placeholder: "YYYY-MM-DD" }),
    pose: [..."202503"],
  },
  {
    name: "TextInput, password",
    about: "A secret that never reaches the screen",
    make: () => new TextInput({ title: "Passphrase", password: true }),
    pose: [..."sesame"],
  },
  {
    name: "TextArea",
    about: "Several lines, with wrapping and undo",
    make: () =>
      new TextArea({
        title: "Commit message",
        placeholder: "Say what changed, and why",
        value:
          "Keep the gain when the codec changes\n\nThe form was built again on each change, which put every slider back to its default.",
      }),
  },
  {
    name: "Viewer",
    about: "Text to scroll and search",
    make: () => new Viewer({ title: "Encoder log", text: LOG, height: 8 }),
    pose: [..."/clips", "enter"],
  },
];
