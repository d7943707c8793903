import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT, scratch } from "../../support/pty.js";
import { SIZE } from "./programs.js";

/** Runs programs on the C library. For each, it gives what the steps reported: numbers, and arrays of chtypes. */
export function runInC(programs) {
  const cases = programs.map((steps, index) => `case ${index}: {\n${steps.map(statement).join("\n")}\n} break;`);
  const main = `int main(int argc, char **argv) { start(); switch (atoi(argv[1])) {\n${cases.join("\n")}\n} }`;
  const cwd = scratch({ "main.c": `#include "harness.h"\n${main}\n` });
  const includes = ["-I/usr/include/cdk", `-I${join(ROOT, "test/system/libcdk")}`];
  execFileSync("cc", ["-w", ...includes, "main.c", "-lcdk", "-lncurses", "-ltinfo"], { cwd });
  const env = { COLUMNS: SIZE.columns, LINES: SIZE.rows };
  return programs.map((_, index) => {
    const output = execFileSync(join(cwd, "a.out"), [index], { env, encoding: "utf8", timeout: 30_000 });
    return JSON.parse(`[${output.trim().split("\n")}]`);
  });
}

export function statement({ call, args, keep, typed = [], result, look }) {
  const expression = `${call}(${args.map((arg) => argument(arg, args[0])).join(", ")})`;
  return [
    ...typed.toReversed().map((key) => `ungetch(${key});`),
    keep
      ? `${keep.type ? `${keep.type} *` : "int "}${keep.name} = ${expression};`
      : result
        ? `reportResult(${expression});`
        : `${expression};`,
    look ? "reportCells();" : "",
  ].join(" ");
}

function argument(arg, widget) {
  if (arg === null) return "NULL";
  if (Array.isArray(arg)) return `((const char *[]){${arg.map((line) => JSON.stringify(line))}})`;
  if (typeof arg !== "object") return JSON.stringify(typeof arg === "boolean" ? Number(arg) : arg);
  return arg.name ?? ("key" in arg ? `asTyped(${widget.name}, ${arg.key})` : `(void *)${arg.data}L`);
}
