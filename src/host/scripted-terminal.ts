import { parseKey } from "../terminal/events.ts";
import type { Output } from "../terminal/streams.ts";
import { Terminal } from "../terminal/terminal.ts";

/** A terminal with nobody at it: its keys are given beforehand. */
export class ScriptedTerminal extends Terminal {
  override readonly attended = false;

  constructor(keys: string | readonly string[], output: Output = { write: () => true }) {
    super({ on: () => undefined }, output);
    this.inbox.add((typeof keys === "string" ? (keys.match(/\S+/g) ?? []) : keys).map(parseKey));
    this.ended = true;
  }

  override unanswered(refusal: string | undefined): Error {
    return new Error(`The keys ran out without an answer${refusal ? `: ${refusal}` : ""}`);
  }
}
