import { EventEmitter } from "node:events";
import { Screen } from "detent";
import { median } from "../harness/figures.mjs";

const ENV = { TERM: "xterm-256color", COLORTERM: "truecolor" };
/** As much as a tty hands over in one read. */
const READ_SIZE = 4096;

const nextTurn = () => new Promise(setImmediate);
const pendingTasks = () => process.getActiveResourcesInfo().filter((kind) => kind === "Immediate").length;

/** A screen on streams that cost nothing, so that all the time measured is detent's own. */
export class Session {
  #input = new EventEmitter();
  #frames = 0;
  #lastFrameAt = 0;
  #screen = new Screen({
    input: this.#input,
    output: {
      columns: 120,
      rows: 40,
      write: () => {
        this.#frames++;
        this.#lastFrameAt = performance.now();
      },
    },
    env: ENV,
  });

  /** Makes a dialog and runs it. Gives the milliseconds to its first frame. */
  open(makeDialog) {
    return this.#toFrame(() => void this.#screen.run(makeDialog()));
  }

  /** Gives the milliseconds from some input to the frame that follows all of it. `first` is work that it waits behind. */
  send(text, first) {
    const bytes = Buffer.from(text);
    return this.#toFrame(async () => {
      first?.();
      for (let at = 0; at < bytes.length; at += READ_SIZE) {
        if (at > 0) await nextTurn();
        this.#input.emit("data", bytes.subarray(at, at + READ_SIZE));
      }
    });
  }

  /** The median time of keys that are pressed one at a time. */
  async press(keys) {
    const times = [];
    for (const key of keys) times.push(await this.send(key));
    return median(times);
  }

  /**
   * Types keys, and lets the work that each starts in the background finish. The `stall` is the longest turn of the
   * event loop, which is the longest that another key would have had to wait.
   */
  async typeAndSettle(keys) {
    const start = performance.now();
    let stall = 0;
    await nextTurn();
    const idle = pendingTasks();
    for (const key of keys) {
      let turnStart = performance.now();
      this.#input.emit("data", Buffer.from(key));
      do {
        await nextTurn();
        stall = Math.max(stall, performance.now() - turnStart);
        turnStart = performance.now();
      } while (pendingTasks() > idle);
    }
    return { stall, total: performance.now() - start };
  }

  async #toFrame(act) {
    const [start, frames] = [performance.now(), this.#frames];
    await act();
    await nextTurn();
    if (this.#frames === frames) throw new Error("No frame was written, so there is nothing to time");
    return this.#lastFrameAt - start;
  }
}

/** The mebibytes that are in use after a collection, typed arrays included. */
export function memory() {
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}
