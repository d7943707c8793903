import { Utf8Stream } from "../terminal/utf8.ts";
import { nodeTty } from "./node.ts";

type Write = (text: string) => void;

/**
 * Diverts what the program writes to stdout and stderr, where those are the terminal, until the returned
 * function is called. Otherwise a stray `console.log` would land in the middle of the picture.
 */
export function captureConsole(divert: (text: string, write: Write) => void): () => void {
  const { isatty } = nodeTty();
  const restorers = [isatty(1) && process.stdout, isatty(2) && process.stderr].map((stream) => {
    if (!stream) return undefined;
    const original = stream.write;
    const hadOwn = Object.hasOwn(stream, "write");
    const write: Write = (text) => original.call(stream, text);
    const utf8 = new Utf8Stream();
    let capturing = true;
    const capture = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      // Someone may have kept or wrapped this function, and call it after the capture has ended.
      if (!capturing) return Reflect.apply(original, stream, [chunk, ...rest]);
      divert(utf8.decode(chunk), write);
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    };
    stream.write = capture;
    return () => {
      capturing = false;
      if (stream.write !== capture) return;
      if (hadOwn) stream.write = original;
      else Reflect.deleteProperty(stream, "write");
    };
  });
  return () => {
    for (const restore of restorers) restore?.();
  };
}
