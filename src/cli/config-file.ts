// A JSON, YAML or TOML file on disk: read as a document, and saved with nothing changed but its edited values.
import { nodeFs } from "../host/node.ts";
import { MAX_CHARACTERS } from "../schema/documents/errors.ts";
import { type ConfigDocument, DocumentError, formatOf, openDocument } from "../schema/documents/index.ts";
import type { Json } from "../schema/json-schema/json.ts";
import { foreignLine } from "./encoding.ts";
import { decodeFile } from "./file-encoding.ts";
import { causeOf, report } from "./output.ts";
import { keepCopy, saveFile } from "./save-file.ts";
import { checkEncoding, fileName, type ReadOptions, readBytes } from "./text-file.ts";

export interface ConfigFile {
  readonly document: ConfigDocument;
  readonly exists: boolean;
  /** What the file would hold. Throws a `DocumentError` for a value that its format or its encoding cannot hold. */
  bytesFor(value: Json | undefined): Buffer;
  /** Resolves to whether anything was written. If it rejects, the message says why, and where the edits are. */
  save(value: Json | undefined): Promise<boolean>;
}

/** "-" is standard input. Errors have the file's name, and the line and column where there are any. */
export async function readDocument(path: string, options: ReadOptions = {}): Promise<ConfigDocument> {
  return (await parseFile(path, await readBytes(path, MAX_CHARACTERS), options)).document;
}

/** A missing file opens as an empty one. */
export async function openConfigFile(path: string, options: ReadOptions = {}): Promise<ConfigFile> {
  const original = await readBytes(path, MAX_CHARACTERS).catch((error) => {
    if (error.cause?.code !== "ENOENT" || path === "") throw error;
    const folder = process.getBuiltinModule("node:path").dirname(path);
    if (!nodeFs().existsSync(folder)) throw new Error(`Cannot create ${path}: there is no folder ${folder}`);
    return undefined;
  });
  const { document, decoded } = await parseFile(path, original ?? Buffer.alloc(0), { warn: report, ...options });
  const bytesFor = (value: Json | undefined): Buffer => {
    const text = document.textFor(value);
    if (original && text === document.text) return original;
    try {
      // An empty file is not JSON.
      return decoded.encode(text === "" && document.format === "json" ? "{}\n" : text);
    } catch (error) {
      throw new DocumentError(causeOf(error));
    }
  };
  const save = async (value: Json | undefined): Promise<boolean> => {
    const bytes = bytesFor(value);
    if (original?.equals(bytes)) return false;
    try {
      saveFile(path, bytes, original);
      return true;
    } catch (cause) {
      const copy = keepCopy(path, bytes);
      if (!copy) process.stdout.write(bytes);
      const place = copy ? `in ${copy}` : "on standard output";
      throw new Error(`Cannot save ${fileName(path)}: ${causeOf(cause)}. Your edits are ${place}`, { cause });
    }
  };
  return { document, exists: original !== undefined, bytesFor, save };
}

async function parseFile(path: string, bytes: Buffer, options: ReadOptions) {
  const name = fileName(path);
  // A guess that is this unlikely would be written back over the file.
  const line = options.encoding === undefined && foreignLine(bytes);
  if (line) {
    const advice = "Name its encoding with --encoding, or save the file as UTF-8";
    throw new Error(`${name}:${line}: this is neither UTF-8 nor Windows-1252. ${advice}`);
  }
  checkEncoding(bytes, path, options);
  try {
    const decoded = decodeFile(bytes, options.encoding);
    return { decoded, document: await openDocument(decoded.text, formatOf(path, decoded.text)) };
  } catch (cause) {
    const position = cause instanceof DocumentError && cause.line ? `:${cause.line}:${cause.column}` : "";
    throw new Error(`${name}${position}: ${causeOf(cause)}`, { cause });
  }
}
