import { BLINK, BOLD, COLOR_BITS, DIM, ITALIC, REVERSE, RGB, STRIKETHROUGH, UNDERLINE } from "../canvas/ink.ts";
import type { Capabilities } from "./capabilities.ts";

const ATTRIBUTE_CODES = [
  { bit: BOLD, on: 1, off: 22 },
  { bit: DIM, on: 2, off: 22 },
  { bit: ITALIC, on: 3, off: 23 },
  { bit: UNDERLINE, on: 4, off: 24 },
  { bit: BLINK, on: 5, off: 25 },
  { bit: REVERSE, on: 7, off: 27 },
  { bit: STRIKETHROUGH, on: 9, off: 29 },
];
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];

/** The style that the terminal is set to, and the shortest way to another. */
export class Pen {
  ink = 0;
  paper = 0;
  readonly #depth: number;
  readonly #modern: boolean;
  readonly #inkBits: number;

  constructor({ colorDepth, modern }: Capabilities) {
    this.#depth = colorDepth;
    this.#modern = modern;
    this.#inkBits = (modern ? ~COLOR_BITS : BOLD | UNDERLINE | BLINK | REVERSE) | (colorDepth ? COLOR_BITS : 0);
  }

  change(ink: number, paper: number): string {
    const fromInk = this.ink & this.#inkBits;
    const toInk = ink & this.#inkBits;
    const fromPaper = this.#depth ? this.paper : 0;
    const toPaper = this.#depth ? paper : 0;
    this.ink = ink;
    this.paper = paper;
    if (fromInk === toInk && fromPaper === toPaper) return "";
    if (toInk === 0 && toPaper === 0) return "\x1b[m";
    const stepwise = this.#codes(fromInk, fromPaper, toInk, toPaper).slice(1);
    // Starting afresh can only be shorter if something is to be taken off or kept.
    if (this.#modern && fromInk === 0 && fromPaper === 0) return `\x1b[${stepwise}m`;
    const afresh = `0${this.#codes(0, 0, toInk, toPaper)}`;
    return `\x1b[${this.#modern && stepwise.length < afresh.length ? stepwise : afresh}m`;
  }

  #codes(fromInk: number, fromPaper: number, ink: number, paper: number): string {
    let codes = "";
    if ((fromInk ^ ink) & ~COLOR_BITS) {
      // One code ends both bold and dim.
      const kept = fromInk & ~ink & (BOLD | DIM) ? fromInk & ~(BOLD | DIM) : fromInk;
      for (const { bit, off } of ATTRIBUTE_CODES) if (fromInk & ~ink & bit) codes += `;${off}`;
      for (const { bit, on } of ATTRIBUTE_CODES) if (ink & ~kept & bit) codes += `;${on}`;
    }
    if ((fromInk ^ ink) & COLOR_BITS) codes += `;${this.#color(ink & COLOR_BITS, 30)}`;
    if (fromPaper !== paper) codes += `;${this.#color(paper, 40)}`;
    return codes;
  }

  #color(color: number, base: number): string | number {
    if (color === 0) return base + 9;
    if (color & RGB && this.#depth === 24) return `${base + 8};2;${channels(color).join(";")}`;
    let index = color - 1;
    if (this.#depth === 4 && index >= 16) index = nearestOf16(color & RGB ? channels(color) : paletteChannels(index));
    else if (color & RGB) index = nearestOf256(channels(color));
    if (index >= 16) return `${base + 8};5;${index}`;
    return index < 8 ? base + index : base + 52 + index;
  }
}

const channels = (color: number): number[] => [(color >> 16) & 255, (color >> 8) & 255, color & 255];

function paletteChannels(index: number): number[] {
  if (index >= 232) return Array(3).fill(8 + (index - 232) * 10);
  return [36, 6, 1].map((place) => CUBE_LEVELS[Math.floor((index - 16) / place) % 6] ?? 0);
}

function nearestOf256(rgb: number[]): number {
  const level = (value: number): number => (value < 48 ? 0 : Math.max(1, Math.round((value - 55) / 40)));
  const cube = 16 + rgb.reduce((index, value) => index * 6 + level(value), 0);
  const mean = rgb.reduce((sum, value) => sum + value) / 3;
  const grey = 232 + Math.max(0, Math.min(23, Math.round((mean - 8) / 10)));
  const error = (index: number): number =>
    paletteChannels(index).reduce((sum, value, channel) => sum + (value - (rgb[channel] ?? 0)) ** 2, 0);
  return error(grey) < error(cube) ? grey : cube;
}

/** By hue and not by distance, since every terminal has its own idea of these sixteen. */
function nearestOf16(rgb: number[]): number {
  const [low, high] = [Math.min(...rgb), Math.max(...rgb)];
  if (high - low < 40) return high < 50 ? 0 : high < 160 ? 8 : high < 230 ? 7 : 15;
  const hue = rgb.reduce((bits, value, channel) => (value > (low + high) / 2 ? bits | (1 << channel) : bits), 0);
  return high > 230 ? hue + 8 : hue;
}
