// biome-ignore-all lint/suspicious/noControlCharactersInRegex: this is the parser of control codes
import { ALT, type InputEvent, keyEvent, pasteEvent } from "./events.ts";
import { characterKey, csiKey, mouseReport, ss3Key } from "./sequences.ts";

/** Characters kept of one paste. */
export const PASTE_LIMIT = 16 * 1024 * 1024;
/** Characters kept of an unfinished sequence. The rest of a longer one is skipped, and it means nothing. */
export const SEQUENCE_LIMIT = 256;
/** After this much silence, an unfinished sequence is taken to have been a key, or lost. */
const STALE_MS = 2000;

const ESC = "\x1b";
const PASTE_END = "\x1b[201~";
const INCOMPLETE = -1;

// Each pattern matches from the byte after the introducer, as far as the text can still be such a sequence.
const CSI = /\[[A-E]?|\d+\$(?!y)|[ -?]*[@-~]?/y;
const SS3 = /[\d;]*[@-~]?/y;
const STRING_BODY = /[^\x00-\x1f\x9c]*/y;
/** What follows ESC in a string (OSC, DCS, APC or PM), and also in Alt and that key. */
const STRING_INTRODUCERS = "]P_^";
/** How terminals start their replies. Any other string counts as one only if its end comes promptly. */
const REPLY_START = /\x1b(?:\][\dlL]|P[\d>!=+$]|_G)/y;

export interface DecoderListener {
  event(event: InputEvent): void;
  /** Sees a sequence that may answer a query before it is read as a key; true if it did. */
  reply(parameters: string, final: string): boolean;
  /** Some input was past a limit. */
  overflowed(overflow: Overflow): void;
}

/** A limit that input went past. Its name is that of the text which says so. */
export interface Overflow {
  readonly name: "pasteCut" | "sequenceSkipped" | "inputDropped";
  readonly limit: number;
}

/** Turns a terminal's text into events, however it is split. It keeps no clock: see `ambiguous` and `timeOut`. */
export class Decoder {
  readonly #listener: DecoderListener;
  #pending = "";
  /** The pending text was reported as Alt and a key, but may yet turn out to start a sequence. */
  #reported = false;
  #afterReturn = false;
  #paste: { text: string; cut: boolean } | undefined;
  /** The last key sequence and its event: a held key repeats the same bytes. */
  #lastKey: { readonly sequence: string; readonly event: InputEvent } | undefined;

  constructor(listener: DecoderListener) {
    this.#listener = listener;
  }

  /** Whether the input so far ends in the middle of something. */
  get midway(): boolean {
    return this.#pending !== "" || this.#paste !== undefined;
  }

  /** Whether the input so far is a key if nothing follows soon. */
  get ambiguous(): boolean {
    const pending = this.#pending;
    if (this.#paste || this.#reported || pending[0] !== ESC) return false;
    if (/^\x1b[\x1bO]?$/.test(pending)) return true;
    return STRING_INTRODUCERS.includes(pending.charAt(1)) && !isSurelyString(pending, 0, pending.length);
  }

  /** A line feed that comes next is an Enter of its own. */
  forgetReturn(): void {
    this.#afterReturn = false;
  }

  /** Nothing followed. */
  timeOut(): void {
    if (!this.ambiguous) return;
    const pending = this.#pending;
    if (pending === ESC || pending === ESC + ESC) {
      this.#pending = "";
      for (const _ of pending) this.#listener.event(keyEvent("escape"));
    } else {
      this.#reported = true;
      this.#listener.event(keyEvent(pending.charAt(1), ALT));
      this.feed("");
      // All that can be left of what followed is an ESC, which has waited as long.
      this.timeOut();
    }
  }

  /** `silence` is the time since the last text, in milliseconds. */
  feed(chunk: string, silence = 0): void {
    if (silence > STALE_MS) this.#giveUp(chunk);
    const text = this.#pending + chunk;
    this.#pending = "";
    for (let at = 0; at < text.length; ) {
      let end: number;
      if (this.#paste) end = this.#readPaste(this.#paste, text, at);
      else if (text.charCodeAt(at) === 0x1b) end = this.#readEscape(text, at);
      else end = this.#readCharacter(text, at, 0);
      if (end === INCOMPLETE) {
        const rest = text.slice(at);
        this.#pending = this.#reportIfTooLong(rest.length) ? rest.slice(0, SEQUENCE_LIMIT) + rest.slice(-1) : rest;
        return;
      }
      this.#reported = false;
      at = end;
    }
  }

  #giveUp(next: string): void {
    // A slow link may stall in a paste or a report. But nothing may trap Ctrl-C, or eat a letter typed much later.
    if (this.#paste ? next !== "\x03" : this.#pending.startsWith("\x1b[") && /^[\d;<]/.test(next)) return;
    this.#paste = undefined;
    this.#pending = "";
    this.#reported = false;
  }

  #readCharacter(text: string, at: number, modifiers: number): number {
    const code = text.codePointAt(at) as number;
    if (code >= 0xd800 && code < 0xdc00 && at + 1 === text.length) return INCOMPLETE;
    if (code === 0x9b) return this.#readCsi(text, at + 1, 0);
    if (code === 0x8f) return this.#readSs3(text, at + 1, 0);
    if (code === 0x90 || code === 0x9d || code === 0x9f) return skipString(text, at + 1);
    // Enter comes as CR, as LF, or from telnet as CR LF or CR NUL.
    const finishesEnter = this.#afterReturn && (code === 0x0a || code === 0);
    this.#afterReturn = code === 0x0d;
    if (!finishesEnter && !this.#reported) this.#emit(characterKey(code, modifiers));
    return at + (code > 0xffff ? 2 : 1);
  }

  #readEscape(text: string, at: number): number {
    this.#afterReturn = false;
    const last = this.#lastKey;
    if (last) {
      let end = at;
      for (; text.startsWith(last.sequence, end); end += last.sequence.length) this.#listener.event(last.event);
      if (end > at) return end;
    }
    const introducer = text[at + 1];
    if (introducer === undefined) return INCOMPLETE;
    if (introducer === "[") return this.#readCsi(text, at + 2, 0);
    if (introducer === "O") return this.#readSs3(text, at + 2, 0);
    if (introducer === ESC) return this.#readDoubleEscape(text, at);
    if (STRING_INTRODUCERS.includes(introducer)) return this.#readString(text, at);
    return this.#readCharacter(text, at + 1, ALT);
  }

  #readString(text: string, at: number): number {
    const end = skipString(text, at + 2);
    const bodyEnd = at + 2 + matchAt(STRING_BODY, text, at + 2).length;
    const isString =
      at + 2 === text.length || isSurelyString(text, at, bodyEnd) || (end !== bodyEnd && !this.#reported);
    return isString ? end : this.#readCharacter(text, at + 1, ALT);
  }

  /** Some terminals send Alt+Up as ESC and Up's sequence. Before anything else, the first ESC is the Esc key. */
  #readDoubleEscape(text: string, at: number): number {
    const following = text.slice(at + 2, at + 7);
    if ("[200~".startsWith(following) && following.length < 5) return INCOMPLETE;
    if (/^\[(?![<?>MIO]|200~)/.test(following)) return this.#readCsi(text, at + 3, ALT);
    if (following.startsWith("O")) return this.#readSs3(text, at + 3, ALT);
    this.#emit(keyEvent("escape"));
    return at + 1;
  }

  #readCsi(text: string, start: number, modifiers: number): number {
    const body = matchAt(CSI, text, start);
    const end = start + body.length;
    const final = body.slice(-1);
    const parameters = body.slice(0, -1);
    if (!((final >= "@" && body !== "[") || /^\d+\$$/.test(body))) return end === text.length ? INCOMPLETE : end;
    if (this.#reportIfTooLong(body.length)) return end;
    if (body === "200~") this.#paste = { text: "", cut: false };
    else if (body === "M") {
      // The mouse report of terminals without the SGR form: three more bytes, each offset by 32.
      if (end + 3 > text.length) return INCOMPLETE;
      const [code = 0, x = 0, y = 0] = [0, 1, 2].map((index) => text.charCodeAt(end + index) - 32);
      if (x < 96 && y < 96) this.#emit(mouseReport(code, x, y, false));
      return end + 3;
    } else if (body.startsWith("<")) {
      const [code = Number.NaN, x = Number.NaN, y = Number.NaN] = parameters.slice(1).split(";").map(Number);
      if (final === "M" || final === "m") this.#emit(mouseReport(code, x, y, final === "m"));
    } else if (!this.#listener.reply(parameters, final)) {
      const event = csiKey(parameters, final, modifiers);
      // F3 with a modifier looks like a reply, so it is decided anew each time.
      if (event && modifiers === 0 && final !== "R") this.#lastKey = { sequence: `\x1b[${body}`, event };
      this.#emit(event);
    }
    return end;
  }

  #readSs3(text: string, start: number, modifiers: number): number {
    const body = matchAt(SS3, text, start);
    const end = start + body.length;
    const final = body.slice(-1);
    if (final < "@" && end === text.length) return INCOMPLETE;
    const event =
      final >= "@" && !this.#reportIfTooLong(body.length) ? ss3Key(body.slice(0, -1), final, modifiers) : undefined;
    if (!event && this.#reported) return start;
    if (event && modifiers === 0) this.#lastKey = { sequence: `\x1bO${body}`, event };
    this.#emit(body === "" ? keyEvent("O", ALT) : event);
    return end;
  }

  #readPaste(paste: { text: string; cut: boolean }, text: string, at: number): number {
    const found = text.indexOf(PASTE_END, at);
    // What may be the start of the end marker waits for the rest.
    const end = found >= 0 ? found : text.length - PASTE_END.length + 1;
    if (found < 0 && end <= at) return INCOMPLETE;
    const room = PASTE_LIMIT - paste.text.length;
    paste.cut ||= end - at > room;
    paste.text += text.slice(at, Math.min(end, at + room));
    if (found < 0) return end;
    this.#paste = undefined;
    this.#emit(pasteEvent(paste.text));
    if (paste.cut) this.#listener.overflowed({ name: "pasteCut", limit: PASTE_LIMIT });
    return end + PASTE_END.length;
  }

  #reportIfTooLong(length: number): boolean {
    if (length <= SEQUENCE_LIMIT) return false;
    this.#listener.overflowed({ name: "sequenceSkipped", limit: SEQUENCE_LIMIT });
    return true;
  }

  #emit(event: InputEvent | undefined): void {
    if (event) this.#listener.event(event);
  }
}

function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0] ?? "";
}

const isSurelyString = (text: string, start: number, end: number): boolean =>
  end - start > SEQUENCE_LIMIT || matchAt(REPLY_START, text, start) !== "";

/** A string ends with BEL or ST. Any other control code breaks it off, and is then read as a key. */
function skipString(text: string, start: number): number {
  const end = start + matchAt(STRING_BODY, text, start).length;
  const next = text.slice(end, end + 2);
  if (next === "" || next === ESC) return INCOMPLETE;
  if (next === "\x1b\\") return end + 2;
  return next[0] === "\x07" || next[0] === "\x9c" ? end + 1 : end;
}
