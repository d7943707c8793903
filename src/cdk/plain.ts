// Plain mode has lines and no keys, so native widgets ask. Each function gives the key that the answer amounts to.
import { Dialog } from "../dialog/dialog.ts";
import { decimalsOf, exactLimit, round } from "../kit/numbers/decimal.ts";
import { type ScreenCore, setupOf } from "../screen/screen.ts";
import { Slider } from "../widgets/slider/slider.ts";
import { KEY_ENTER, KEY_ERROR, KEY_ESC, KEY_RETURN } from "./constants.ts";
import type { Line } from "./markup.ts";
import type { SliderValue } from "./slider-value.ts";

export async function askForEnter(engine: ScreenCore): Promise<number> {
  const label = setupOf(engine).settings.texts.ok;
  return (await engine.run(new Dialog({ buttons: [{ id: "enter", label }] }))) ? KEY_RETURN : KEY_ERROR;
}

export async function askForValue(engine: ScreenCore, heading: readonly Line[], value: SliderValue): Promise<number> {
  const { low, high, current } = value;
  const label = plainName(heading);
  let digits = Math.max(value.digits, ...[low, high, current].map(decimalsOf));
  while (Math.max(-low, high) > exactLimit(digits)) digits--;
  const answer = await engine.ask(
    new Slider({ label, min: round(low, digits), max: round(high, digits), value: round(current, digits), digits }),
  );
  if (answer === undefined) return KEY_ESC;
  value.set(answer);
  return KEY_ENTER;
}

export async function askForButton(
  engine: ScreenCore,
  title: readonly Line[],
  labels: readonly Line[],
  box: { currentButton: number },
): Promise<number> {
  const buttons = labels.map(({ text }, index) => ({
    id: String(index),
    label: text.trim(),
    default: index === box.currentButton,
  }));
  const answer = await engine.run(new Dialog({ title: plainName(title) || undefined, buttons }));
  if (answer === undefined) return KEY_ESC;
  box.currentButton = Number(answer);
  return KEY_ENTER;
}

function plainName(lines: readonly Line[]): string {
  return lines
    .map((line) => line.text.trim().replace(/:$/, ""))
    .filter(Boolean)
    .join(", ");
}
