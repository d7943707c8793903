import { Terminal } from "../terminal/terminal.ts";

/** A terminal that shows nothing, and whose events are put straight into its inbox. */
export class VirtualTerminal extends Terminal {
  readonly #window: { columns: number; rows: number };

  constructor(columns: number, rows: number) {
    const output = { columns, rows, write: () => true };
    super({ on: () => undefined }, output);
    this.#window = output;
  }

  resize(columns: number, rows: number): void {
    Object.assign(this.#window, { columns, rows });
    this.listener?.resized();
  }
}
