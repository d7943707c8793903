import { decimalsOf } from "../../kit/numbers/decimal.ts";
import { quote } from "../../text/printable.ts";
import { RangeSlider } from "../../widgets/slider/range-slider.ts";
import { Slider } from "../../widgets/slider/slider.ts";
import { readNumber } from "../arguments.ts";
import { defineCommand } from "../command.ts";
import type { Flags } from "../flags.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { askLive, LIVE_FLAGS } from "../live.ts";

const SCALE_FLAGS = {
  min: { type: "number", help: "The lowest value (0)" },
  max: { type: "number", help: "The highest value (100)" },
  step: { type: "number", help: "What an arrow key adds (1, or less in a small range)" },
  fastStep: { type: "number", help: "What Shift and an arrow add (a tenth of the range)" },
  digits: { type: "number", help: "Decimals shown and printed (as many as the step has)" },
  unit: { type: "string", help: "Shown after the value, but not printed" },
  label: { type: "string", help: "Shown before the bar" },
  width: { type: "number", help: "The bar's cells; 0 is all the room, -N all but N" },
  mark: { type: "string", value: "N[=LABEL]", repeats: true, help: "A value that fast steps stop at; may be repeated" },
  scale: { type: "string", value: "KIND", choices: ["linear", "log"], help: "How values lie along the bar" },
  snap: { type: "boolean", help: "Allow only whole steps from the lowest value, and the highest" },
  look: { type: "string", value: "KIND", choices: ["block", "line"], help: "Blocks, or a line with a thumb" },
  keymap: { type: "string", value: "NAME", choices: ["cdk", "aria", "libcdk"], help: "The set of keys" },
  ...LIVE_FLAGS,
  ...DIALOG_FLAGS,
} as const satisfies Flags;

export const slider = defineCommand({
  name: "slider",
  summary: "Ask for a number",
  details: "A command after -- runs at each change, with the value in place of {}.",
  runsProgram: true,
  flags: {
    value: { type: "number", aliases: ["default"], help: "The starting value (the lowest)" },
    origin: { type: "number", help: "The value that the bar fills from, to either side (the lowest)" },
    vertical: { type: "boolean", help: "Stand the bar upright, as a fader" },
    ...SCALE_FLAGS,
  },
  examples: [
    "volume=$(detent slider --title Volume --value 40 --unit %)",
    "detent slider --min -12 --max 12 --value 0 --origin 0 --step 0.1 --unit dB",
    'detent slider --live | while read -r v; do set-brightness "$v"; done',
    "detent slider --value 40 -- amixer set Master {}%",
  ],
  run(call, session) {
    const { mark, vertical } = call.flags;
    const orientation = vertical ? "vertical" : "horizontal";
    const field = new Slider({ ...call.flags, marks: mark?.map(readMark), orientation });
    return askLive({ field, line: () => withDigits(field.value, field.digits) }, call, session);
  },
});

export const range = defineCommand({
  name: "range",
  summary: "Ask for a low and a high number",
  details: "They are printed on one line. A command after -- runs at each change, with them in place of {1} and {2}.",
  runsProgram: true,
  flags: {
    value: { type: "string", value: "LOW,HIGH", aliases: ["default"], help: "The starting values (both ends)" },
    low: { type: "number", help: "The low starting value alone" },
    high: { type: "number", help: "The high starting value alone" },
    ...SCALE_FLAGS,
  },
  examples: ["read -r low high < <(detent range --title Price --max 500 --value 50,200)"],
  run(call, session) {
    const { value, low, high, mark } = call.flags;
    const start = value === undefined ? undefined : readPair(value);
    const field = new RangeSlider({ ...call.flags, value: start, marks: mark?.map(readMark) });
    const [from, to] = [low ?? field.value[0], high ?? field.value[1]];
    if (from > to) throw new Error(`--low (${from}) must not be above --high (${to})`);
    field.value = [from, to];
    const line = (): string => field.value.map((end) => withDigits(end, field.digits)).join(" ");
    return askLive({ field, line, isPair: true }, call, session);
  },
});

/** A space may part them too, so that an answer can be the next question's value. */
function readPair(text: string): [number, number] {
  const [low, high, extra] = text.trim().split(/\s*,\s*|\s+/);
  if (!low || !high || extra !== undefined)
    throw new Error(`--value must be two numbers, as in 20,80, not ${quote(text)}`);
  return [readNumber("--value", low), readNumber("--value", high)];
}

function readMark(text: string): { value: number; label?: string } {
  const [value = "", label] = text.split(/=(.*)/s);
  return { value: readNumber("--mark", value), label };
}

function withDigits(value: number, digits: number): string {
  return value.toFixed(Math.max(digits, decimalsOf(value)));
}
