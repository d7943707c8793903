import { samples as browsers } from "./browsers.ts";
import { samples as choices } from "./choices.ts";
import { samples as containers } from "./containers.ts";
import { samples as displays } from "./displays.ts";
import { samples as forms } from "./forms.ts";
import { samples as numbers } from "./numbers.ts";
import { samples as texts } from "./texts.ts";

export const SAMPLES = [...numbers, ...choices, ...texts, ...browsers, ...forms, ...containers, ...displays];
