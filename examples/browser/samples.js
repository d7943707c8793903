// The showcase's samples, but for those that need a file system.
import { samples as choices } from "../../src/cli/demo/samples/choices.ts";
import { samples as displays } from "../../src/cli/demo/samples/displays.ts";
import { samples as numbers } from "../../src/cli/demo/samples/numbers.ts";
import { samples as texts } from "../../src/cli/demo/samples/texts.ts";

export const samples = [...numbers, ...texts, ...choices, ...displays];
