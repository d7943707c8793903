import { decimalsOf, exactLimit, round } from "../kit/numbers/decimal.ts";
import type { ScreenCore } from "../screen/screen.ts";
import { Slider } from "../widgets/slider/slider.ts";
import { KEY_ENTER, KEY_ESC } from "./constants.ts";
import type { Line } from "./markup.ts";
import type { SliderValue } from "./slider-value.ts";

/** Plain mode has lines and no keys, so a native slider asks for the value. Gives the key that the answer amounts to. */
export async function askPlainly(engine: ScreenCore, heading: readonly Line[], value: SliderValue): Promise<number> {
  const { low, high, current } = value;
  const label = heading
    .map((line) => line.text.trim().replace(/:$/, ""))
    .filter(Boolean)
    .join(", ");
  let digits = Math.max(value.digits, ...[low, high, current].map(decimalsOf));
  while (Math.max(-low, high) > exactLimit(digits)) digits--;
  const answer = await engine.ask(
    new Slider({ label, min: round(low, digits), max: round(high, digits), value: round(current, digits), digits }),
  );
  if (answer === undefined) return KEY_ESC;
  value.set(answer);
  return KEY_ENTER;
}
