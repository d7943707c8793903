// Where a schema is, and how it is saved.
import { nodeFs } from "../../host/node.ts";

/** The local file that a config file names as its schema. If it names another kind, or one that is missing, `warn` hears why. */
export function namedSchemaPath(
  named: string | undefined,
  file: string,
  warn: (message: string) => void,
): string | undefined {
  if (!named) return undefined;
  const { dirname, isAbsolute, join } = process.getBuiltinModule("node:path");
  const advice = "The fields follow the file's values; --schema takes a local copy";
  const local = localPath(named);
  if (local === undefined) return void warn(`The schema ${named} is not fetched. ${advice}`);
  // A file behind a symbolic link names its schema from where it really is.
  const folders = [dirname(file), ...(isFile(file) ? [dirname(nodeFs().realpathSync(file))] : [])];
  const path = (isAbsolute(local) ? [local] : folders.map((folder) => join(folder, local))).find(isFile);
  if (path === undefined) warn(`The schema ${named} is not there. ${advice}`);
  return path;
}

/** A path that starts with two slashes is on another machine, which Windows would connect to. */
function localPath(named: string): string | undefined {
  if (/^file:\/\/\/[^/\\]/i.test(named)) return process.getBuiltinModule("node:url").fileURLToPath(named);
  return /^(?:[a-z][\w+.-]+:|[\\/]{2})/i.test(named) ? undefined : named.replace(/#$/, "");
}

export function isUtf8File(path: string): boolean {
  return isFile(path) && process.getBuiltinModule("node:buffer").isUtf8(nodeFs().readFileSync(path));
}

function isFile(path: string): boolean {
  try {
    return nodeFs().statSync(path).isFile();
  } catch {
    return false;
  }
}
