import { Utf8Stream } from "../terminal/utf8.ts";
import { nodeTty } from "./node.ts";
import { patchMethod } from "./patch.ts";

type Write = (text: string) => void;

/**
 * Diverts what the program writes to stdout and stderr, where those are the terminal, until the returned
 * function is called. Otherwise a stray `console.log` would land in the middle of the frame.
 */
export function captureConsole(divert: (text: string, write: Write) => void): () => void {
  const { isatty } = nodeTty();
  const restorers = [isatty(1) && process.stdout, isatty(2) && process.stderr].map((stream) => {
    if (!stream) return undefined;
    const write: Write = stream.write.bind(stream);
    const utf8 = new Utf8Stream();
    return patchMethod(stream, "write", (chunk: string | Uint8Array, ...rest: unknown[]) => {
      divert(utf8.decode(chunk), write);
      const callback = rest.at(-1);
      if (typeof callback === "function") process.nextTick(callback);
      return true;
    });
  });
  return () => {
    for (const restore of restorers) restore?.();
  };
}
