import { TextInput } from "detent";
import type { Sample } from "../sample.ts";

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
];
