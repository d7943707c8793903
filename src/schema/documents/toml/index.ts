import type { ParsedText } from "../source.ts";
import { readToml } from "./read.ts";
import { TomlWriter } from "./write.ts";

export function parse(text: string): ParsedText {
  const root = readToml(text);
  return {
    root,
    schemaPath: /^#:schema[ \t]+(.*\S)/m.exec(text)?.[1],
    edits: (value) => [new TomlWriter(text).edit(root, value)],
  };
}
