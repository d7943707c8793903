// Loaded into node.exe before the program. Wine's console garbles escape codes, and drops Esc and Ctrl-C. So what is
// drawn goes past it to the Unix tty, and two printable characters stand in for those keys. All other input is real.
const { openSync, writeSync } = require("node:fs");
const { ReadStream, WriteStream } = require("node:tty");

const STAND_INS = new Map([
  ["§", "\x1b"],
  ["±", "\x03"],
]);
const unixTty = openSync(`Z:${process.env.UNIX_TTY}`, "r+");

Object.assign(WriteStream.prototype, {
  _writev: null,
  _write(chunk, _encoding, callback) {
    // A Windows console returns the carriage at each line feed, which Wine's raw Unix tty does not.
    writeSync(unixTty, String(chunk).replaceAll("\n", "\r\n"));
    callback();
  },
});

const { push } = ReadStream.prototype;
ReadStream.prototype.push = function (chunk, ...rest) {
  const key = STAND_INS.get(String(chunk));
  return push.call(this, key ? Buffer.from(key) : chunk, ...rest);
};
