import { version } from "../../package.json";
import { quote } from "../text/printable.ts";
import { parseCall } from "./arguments.ts";
import type { Command } from "./command.ts";
import { COMMAND_NAMES, loadAllCommands, loadCommand } from "./commands/index.ts";
import { flagName } from "./flags.ts";
import { helpFor, overview } from "./help.ts";
import { OutputClosed, print, report } from "./output.ts";
import { Session } from "./session.ts";
import { STATUS } from "./status.ts";
import { didYouMean } from "./suggest.ts";

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(overview(await loadAllCommands()));
    return STATUS.failed;
  }
  if (/^(?:--version|-[vV])$/.test(name)) return print(`${version}\n`);
  if (/^(?:help|--help|-h)$/.test(name)) {
    return print(args[0] ? helpFor(await findCommand(args[0])) : overview(await loadAllCommands()));
  }

  const command = await findCommand(name);
  const call = parseCall(command, args);
  if (call === "help") return print(helpFor(command));
  const session = new Session(call.flags);
  try {
    return await command.run(call, session);
  } catch (error) {
    throw error instanceof RangeError ? new Error(withFlags(error.message, command)) : error;
  } finally {
    session.stop();
  }
}

function findCommand(name: string): Promise<Command> {
  const known = COMMAND_NAMES.find((candidate) => candidate === name);
  if (known) return loadCommand(known);
  const names = [...COMMAND_NAMES, "--help", "--version"];
  const advice = name.startsWith("-") ? "The command comes before its flags: see detent --help" : "See detent --help";
  throw new Error(`There is no command ${quote(name)}. ${didYouMean(name, names) ?? advice}`);
}

/** Spells the options in a widget's error as the flags that set them. Quoted values stay as they are. */
function withFlags(message: string, { flags }: Command): string {
  return message.replace(/"(?:[^"\\]|\\.)*"|\b[a-z]\w*(?= (?:must|is|\(|")|, but)/g, (word) =>
    Object.hasOwn(flags, word) ? `--${flagName(word)}` : word,
  );
}

function statusAfter(error: unknown): number {
  if (error instanceof OutputClosed) return STATUS.answered;
  report(error instanceof Error ? error.message : String(error));
  return STATUS.failed;
}

// No top-level await: the command is built as CommonJS.
main(process.argv.slice(2))
  .catch(statusAfter)
  .then((status) => {
    process.exitCode = status;
  });
