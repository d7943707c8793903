// Starting the program after `--`.
import type { ChildProcess, SpawnOptions } from "node:child_process";
import { causeOf } from "./output.ts";

/** How long a program's output may stay open after it has ended, held by something that it left running. */
export const LINGER_MS = 100;

type Spawn = (name: string, args: readonly string[], options: SpawnOptions) => ChildProcess;

/** What cross-spawn exports beyond its types. */
interface Parser {
  _parse(name: string): { file: string | undefined };
}

/** A `spawn` whose arguments stay text. */
export async function loadSpawn(): Promise<Spawn> {
  const { spawn } = process.getBuiltinModule("node:child_process");
  if (process.platform !== "win32") return spawn;
  // Only cmd.exe can run npm and other .cmd files. cross-spawn quotes for it, and refuses a line break, which nothing can.
  const crossSpawn = (await import("cross-spawn")).default as Spawn as Spawn & Parser;
  // It would leave a name that is no file to cmd.exe too, which hides that the command is missing.
  return (name, args, options) => (crossSpawn._parse(name).file ? crossSpawn : spawn)(name, args, options);
}

export const isMissing = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "ENOENT";

/** Why a program could not be started. */
export function cannotRun(name: string, error: unknown): string {
  return `Cannot run ${name}: ${isMissing(error) ? "no such command" : causeOf(error)}`;
}
