import { FilePicker } from "../../host/file-picker.ts";
import { nodeFs } from "../../host/node.ts";
import { toBytes } from "../../host/raw-bytes.ts";
import { defineCommand } from "../command.ts";
import { DIALOG_FLAGS } from "../flags.ts";
import { print } from "../output.ts";
import { STATUS } from "../status.ts";
import { unreadable } from "../text-file.ts";

export const file = defineCommand({
  name: "file",
  summary: "Ask for a file or a folder",
  details: "It starts in FOLDER, or the present one, and prints an absolute path. Typing filters, or gives a path.",
  operands: { name: "FOLDER" },
  flags: {
    value: { type: "string", value: "FILE", aliases: ["default"], help: "The path chosen at first" },
    directory: { type: "boolean", short: "d", aliases: ["dir"], help: "Ask for a folder, not a file" },
    extension: {
      type: "string",
      value: "EXT",
      repeats: true,
      aliases: ["ext"],
      help: "List only such files, as in png; may be repeated",
    },
    all: { type: "boolean", short: "a", aliases: ["hidden"], help: "List hidden files too" },
    height: { type: "number", help: "The rows to show" },
    ...DIALOG_FLAGS,
  },
  examples: ["photo=$(detent file ~/Pictures --extension png --extension jpg)", 'cd "$(detent file --directory)"'],
  async run({ flags, operands: [start = "."] }, session) {
    const { title, height, directory, extension, all } = flags;
    if (directory && extension) throw new Error("--directory and --extension do not go together");
    const [folder, value] = isFolder(start) ? [start, flags.value] : [".", flags.value ?? start];
    const filter = extension?.flatMap((list) => list.split(","));
    const type = directory ? "directory" : "file";
    const path = await session.ask(
      new FilePicker({ title, value, height, type, filter, directory: folder, showHidden: all }),
    );
    return path === undefined ? STATUS.cancelled : print(toBytes(`${path}\n`));
  },
});

function isFolder(path: string): boolean {
  try {
    return nodeFs().statSync(path).isDirectory();
  } catch (error) {
    throw unreadable(path, error);
  }
}
