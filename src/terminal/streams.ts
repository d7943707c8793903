/** Only `data` comes with a chunk. */
export type StreamListener = (chunk?: Uint8Array | string) => void;

/** The part of a Node readable stream that a screen needs: `data`, and optionally `end`, `close` and `error`. */
export interface Input {
  on(event: string, listener: StreamListener): unknown;
  off?(event: string, listener: StreamListener): unknown;
  pause?(): unknown;
  resume?(): unknown;
  setRawMode?(raw: boolean): unknown;
  readonly isRaw?: boolean;
  listenerCount?(event: string): number;
  readonly readableFlowing?: boolean | null;
  readonly readableEnded?: boolean;
  readonly destroyed?: boolean;
}

/** The part of a Node writable stream that a screen needs. It emits `resize` after `columns` or `rows` change. */
export interface Output {
  /** If it returns false, frames are skipped until `drain`. */
  write(text: string): unknown;
  on?(event: string, listener: () => void): unknown;
  off?(event: string, listener: () => void): unknown;
  readonly columns?: number;
  readonly rows?: number;
  readonly writableLength?: number;
  readonly errored?: unknown;
  readonly destroyed?: boolean;
}
