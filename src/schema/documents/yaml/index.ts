import type { ParsedText } from "../source.ts";
import { readYaml } from "./read.ts";
import { YamlWriter } from "./write.ts";

export function parse(text: string): ParsedText {
  const root = readYaml(text);
  return {
    root,
    schemaPath: /^[ \t]*#[ \t]*(?:yaml-language-server:.*?\$schema=|\$schema:)[ \t]*(\S+)/m.exec(text)?.[1],
    *edits(value) {
      yield new YamlWriter(text, root, { blockScalars: true }).edit(value);
      // A block scalar takes in the empty lines and the indented comments that follow it.
      yield new YamlWriter(text, root, { blockScalars: false }).edit(value);
    },
  };
}
