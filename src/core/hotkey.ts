import type { KeyEvent } from "../terminal/events.ts";
import { clusterEnd } from "../text/graphemes.ts";
import { highlight, plainText, type Text, toSpans } from "../text/spans.ts";
import { rangeError } from "./checks.ts";

export function checkHotkey(hotkey: string): string {
  if (typeof hotkey === "string" && [...hotkey].length === 1) return hotkey;
  throw rangeError("hotkey must be one character", hotkey);
}

/** With or without Alt, in either case. */
export function matchesHotkey({ key }: KeyEvent, hotkey: string | undefined): boolean {
  return hotkey !== undefined && key.replace(/^alt\+/, "").toLowerCase() === hotkey.toLowerCase();
}

/** The label with its hotkey underlined. A hotkey that is not in the label is added in brackets. */
export function withHotkey(label: Text, hotkey: string | undefined): Text {
  if (hotkey === undefined) return label;
  const plain = plainText(label);
  const places = [plain.indexOf(hotkey.toUpperCase()), plain.indexOf(hotkey.toLowerCase())];
  const at = places.find((place) => place >= 0);
  if (at === undefined) return [...toSpans(label), plain ? " (" : "(", { text: hotkey, underline: true }, ")"];
  return highlight(label, at, clusterEnd(plain, at), { underline: true });
}
