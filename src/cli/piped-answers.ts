import { nodeFs } from "../host/node.ts";
import type { Input, StreamListener } from "../terminal/streams.ts";
import { detectEncoding, encodingNamed, type StreamDecoder } from "./encoding.ts";
import { inputDecoder, type ReadOptions } from "./text-file.ts";

/** Far above any real answers. They stop a pipe that never ends and never fits, as in `yes | detent slider`. */
const MOST_LINES = 10_000;
const LONGEST_LINE = 100_000;
const RETRY_MS = 20;

/**
 * Standard input, a line each time that one is wanted. It reads byte by byte, as the shell's `read` does, so the
 * rest of a pipe is left for the next command.
 */
export class PipedAnswers implements Input {
  readonly #listeners = new Map<string, StreamListener>();
  readonly #decoder: StreamDecoder;
  readonly #label: string | undefined;
  readonly #fail: (error: Error) => void;
  #encoding: string | undefined;
  #line: number[] = [];
  #lines = 0;
  #wanted = false;
  #queued = false;

  constructor(options: ReadOptions, fail: (error: Error) => void) {
    this.#decoder = inputDecoder(options);
    this.#label = options.encoding;
    this.#fail = fail;
  }

  on(event: string, listener: StreamListener): void {
    this.#listeners.set(event, listener);
  }

  pause(): void {
    this.#wanted = false;
  }

  resume(): void {
    this.#wanted = true;
    if (!this.#queued) setImmediate(this.#deliver);
    this.#queued = true;
  }

  readonly #deliver = (): void => {
    this.#queued = false;
    if (!this.#wanted) return;
    const outcome = this.#readLine();
    if (outcome === "later") {
      this.#queued = true;
      setTimeout(this.#deliver, RETRY_MS);
    } else if (outcome === "too long") {
      this.#fail(new Error(`A line of standard input is too long: the limit is ${LONGEST_LINE} bytes`));
    } else if (++this.#lines > MOST_LINES) {
      this.#fail(new Error(`Standard input gave no answer in ${MOST_LINES} lines`));
    } else {
      const text = this.#decoder.decode(Buffer.from(this.#line.splice(0)), outcome === "end");
      // A lone line feed is too short to tell its encoding, but it cannot wait for more.
      this.#listeners.get("data")?.(text || outcome === "end" ? text : this.#decoder.decode(Buffer.alloc(0), true));
      if (outcome === "end") this.#listeners.get("end")?.();
      else if (this.#wanted) this.resume();
    }
  };

  #readLine(): "line" | "end" | "later" | "too long" {
    const byte = Buffer.alloc(1);
    const { readSync } = nodeFs();
    while (!this.#lineIsWhole()) {
      if (this.#line.length > LONGEST_LINE) return "too long";
      try {
        if (readSync(0, byte) === 0) return "end";
      } catch (error) {
        return (error as NodeJS.ErrnoException).code === "EAGAIN" ? "later" : "end";
      }
      this.#line.push(byte.readUInt8());
    }
    return "line";
  }

  #lineIsWhole(): boolean {
    const line = this.#line;
    const start = line.length === 2 && Buffer.from(line);
    if (start) this.#encoding ??= encodingNamed(this.#label, start) ?? detectEncoding(start);
    if (!this.#encoding?.startsWith("utf-16")) return line.at(-1) === 10;
    const [high, low] = this.#encoding === "utf-16le" ? [-1, -2] : [-2, -1];
    return line.length % 2 === 0 && line.at(high) === 0 && line.at(low) === 10;
  }
}
