import { nodeFs } from "../../host/node.ts";
import { detectEncoding, guessIn, isUtf8, StreamDecoder } from "../encoding.ts";
import { checkEncoding, type ReadOptions, unreadable } from "../text-file.ts";
import { ItemList } from "./item-list.ts";

const MEGABYTE = 1024 * 1024;
const SIZE_LIMIT = 128 * MEGABYTE;
const LARGE = 8 * MEGABYTE;
/** Items are added a block at a time, or after this long. */
const [BLOCK_SIZE, GATHER_MS] = [MEGABYTE, 15];
/** A writer that has been silent for this long has paused. */
const PAUSE_MS = 200;

/** Reads the items of standard input into a list, as they arrive. */
export class ItemFeed {
  readonly items: ItemList;
  /** Settles when the input has ended. */
  readonly ended: Promise<void>;
  /** Called after items have been added. */
  onItems: (() => void) | undefined;
  readonly #endsWithNul: boolean;
  readonly #options: ReadOptions;
  readonly #decoder: StreamDecoder;
  /** Whether the bytes must be made UTF-8 before their lines can be told apart. Unknown until the first block. */
  #transcodes: boolean | undefined;
  #gathered = Buffer.allocUnsafe(BLOCK_SIZE);
  #length = 0;
  #total = 0;
  /** What has been transcoded of a line that has not ended yet. */
  #partLine = "";
  /** The bytes whose encoding was the most doubtful guess. */
  #guessed: Buffer | undefined;
  #gatherTimer: NodeJS.Timeout | undefined;
  #pauseTimer: NodeJS.Timeout | undefined;
  #endBurst: (() => void) | undefined;
  #fail!: (error: unknown) => void;
  #stopReading: (() => void) | undefined;

  constructor(endsWithNul: boolean, options: ReadOptions) {
    const { encoding } = options;
    this.#endsWithNul = endsWithNul;
    this.#options = options;
    this.#decoder = new StreamDecoder(encoding);
    const labels = new StreamDecoder(encoding);
    const decodeNamed = (bytes: Buffer): string => labels.decode(bytes, true);
    this.items = new ItemList(endsWithNul ? "\0" : "\n", endsWithNul && encoding ? decodeNamed : undefined);
    this.ended = new Promise<void>((resolve, reject) => {
      this.#fail = reject;
      this.#read().then(resolve, reject);
    }).finally(() => this.stop());
  }

  stop(): void {
    this.#stopReading?.();
    clearTimeout(this.#gatherTimer);
    clearTimeout(this.#pauseTimer);
    this.#endBurst?.();
  }

  /** Says so on standard error if the encoding was a guess. Call it when no dialog is open. */
  reportGuess(): void {
    if (this.#guessed) checkEncoding(this.#guessed, "-", this.#options);
  }

  async #read(): Promise<void> {
    const aborter = new AbortController();
    this.#stopReading = () => aborter.abort();
    for await (const chunk of chunksOfInput(aborter.signal)) this.#gather(chunk);
    if (!aborter.signal.aborted) this.#flush(true);
  }

  #gather(chunk: Buffer): void {
    if (this.#total < LARGE && this.#total + chunk.length >= LARGE) keepHeapSmall();
    this.#total += chunk.length;
    if (this.#total > SIZE_LIMIT)
      throw new Error(`standard input is too large: the limit is ${SIZE_LIMIT / MEGABYTE} MB`);
    this.#continueBurst();
    if (this.#length + chunk.length > this.#gathered.length) this.#flush(false);
    const needed = this.#length + chunk.length;
    if (needed > this.#gathered.length) this.#gathered = Buffer.concat([this.#gathered], 2 * needed);
    this.#length += chunk.copy(this.#gathered, this.#length);
    this.#gatherTimer ??= setTimeout(() => {
      try {
        this.#flush(false);
      } catch (error) {
        this.#fail(error);
      }
    }, GATHER_MS);
  }

  #continueBurst(): void {
    this.items.burst ??= new Promise((resolve) => {
      this.#endBurst = () => {
        this.items.burst = undefined;
        resolve();
      };
    });
    // A process that was kept waiting runs its timers before it reads, so a pause counts only if the next read finds nothing.
    const checkPause = (total = this.#total): unknown =>
      setImmediate(() => total === this.#total && this.#endBurst?.());
    this.#pauseTimer = this.#pauseTimer?.refresh() ?? setTimeout(checkPause, PAUSE_MS);
  }

  #flush(isLast: boolean): void {
    clearTimeout(this.#gatherTimer);
    this.#gatherTimer = undefined;
    const bytes = this.#gathered.subarray(0, this.#length);
    if (this.#transcodes === undefined) {
      if (bytes.length < 2 && !isLast) return;
      if (!this.#endsWithNul) checkEncoding(bytes.subarray(0, 4), "-", { encoding: "utf-8" }); // It refuses UTF-32.
      this.#transcodes =
        !this.#endsWithNul && (this.#options.encoding !== undefined || detectEncoding(bytes) !== "utf-8");
    }
    const used = isLast || this.#transcodes ? bytes.length : bytes.lastIndexOf(this.#endsWithNul ? 0 : 10) + 1;
    const whole = this.#transcodes ? this.#transcode(bytes, isLast) : this.#tidy(bytes.subarray(0, used));
    if (!this.#endsWithNul && whole.includes(0))
      throw new Error("Standard input holds NUL bytes. If they end its items, add --null");
    const before = this.items.count;
    this.items.add(whole);
    this.#length = bytes.copy(this.#gathered, 0, used);
    if (this.items.count > before) this.onItems?.();
  }

  #transcode(bytes: Buffer, isLast: boolean): Buffer {
    // A copy, as the decoder keeps the start of a character.
    const text = this.#partLine + this.#decoder.decode(Buffer.from(bytes), isLast);
    const end = isLast ? text.length : text.lastIndexOf("\n") + 1;
    this.#partLine = text.slice(end);
    return Buffer.from(text.slice(0, end));
  }

  /** Most input is UTF-8 with line feeds, and needs no decoding. Items that end with NUL keep their bytes in any case. */
  #tidy(bytes: Buffer): Buffer {
    const isValid = isUtf8(bytes);
    const isGuess = !isValid && this.#options.encoding === undefined;
    if (isGuess && (!this.#guessed || guessIn(bytes) === "doubtful")) this.#guessed = Buffer.from(bytes);
    const hasMark = this.items.count === 0 && bytes.toString("hex", 0, 3) === "efbbbf";
    if (this.#endsWithNul || (isValid && !hasMark && !bytes.includes(13))) return bytes;
    // A CR breaks lines only in a text that has no line feed at all.
    const ending = this.items.count > 0 ? [Buffer.from("\n")] : [];
    return Buffer.from(this.#decoder.decode(Buffer.concat([bytes, ...ending]), true));
  }
}

/** A chunk is good only until the next is asked for. */
async function* chunksOfInput(signal: AbortSignal): AsyncGenerator<Buffer> {
  const { fstatSync, readSync } = nodeFs();
  try {
    if (!fstatSync(0).isFile()) {
      signal.addEventListener("abort", () => process.stdin.destroy());
      yield* process.stdin;
      return;
    }
    const buffer = Buffer.allocUnsafe(BLOCK_SIZE / 4);
    for (let size = readSync(0, buffer); size > 0 && !signal.aborted; size = readSync(0, buffer)) {
      yield buffer.subarray(0, size);
      await new Promise(setImmediate);
    }
  } catch (error) {
    if (!signal.aborted) throw unreadable("-", error);
  }
}

/** As the blocks outlive collections, V8 would enlarge its young generation by some 50 MB, and gain no speed. */
function keepHeapSmall(): void {
  const { node, bun, deno } = process.versions;
  // A V8 that did not know the flag would say so across the dialog.
  if (bun || deno || Number.parseInt(node, 10) > 24) return;
  process.getBuiltinModule("node:v8").setFlagsFromString("--semi-space-growth-factor=1");
}
