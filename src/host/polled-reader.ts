import type { ReadStream } from "node:tty";
import { nodeFs, nodeTty } from "./node.ts";

const POLL_MS = 8;

/** Bun cannot call off a read of the tty that is waiting, so there it is polled, and only while keys are wanted. */
export function polledReader(): ReadStream {
  const { constants, openSync, readSync } = nodeFs();
  const fd = openSync("/dev/tty", constants.O_RDWR | constants.O_NONBLOCK);
  const stream = new (nodeTty().ReadStream)(fd).pause();
  const buffer = new Uint8Array(65_536);
  let timer: NodeJS.Timeout | undefined;
  let keepsAlive = true;
  const read = (): number | undefined => {
    try {
      return readSync(fd, buffer);
    } catch (error) {
      return (error as NodeJS.ErrnoException).code === "EAGAIN" ? undefined : 0;
    }
  };
  const poll = (): void => {
    const length = read();
    timer = setTimeout(poll, length ? 0 : POLL_MS);
    if (!keepsAlive) timer.unref();
    if (length) stream.emit("data", buffer.subarray(0, length));
    else if (length === 0) stream.pause().emit("end");
  };
  const keepAlive = (alive: boolean): ReadStream => {
    keepsAlive = alive;
    timer?.[alive ? "ref" : "unref"]();
    return stream;
  };
  return Object.assign(stream, {
    resume() {
      timer ??= setTimeout(poll);
      return stream;
    },
    pause() {
      clearTimeout(timer);
      timer = undefined;
      return stream;
    },
    ref: () => keepAlive(true),
    unref: () => keepAlive(false),
  });
}
