// The showcase's samples, but for those that need a file system.
import { samples as choices } from "../showcase/samples/choices.ts";
import { samples as displays } from "../showcase/samples/displays.ts";
import { samples as numbers } from "../showcase/samples/numbers.ts";
import { samples as texts } from "../showcase/samples/texts.ts";

export const samples = [...numbers, ...texts, ...choices, ...displays];
