import type { Flags } from "./flags.ts";

/** The flag of every command that reads text. */
export const ENCODING_FLAG = {
  encoding: { type: "string", value: "NAME", help: "The encoding of the text that is read, such as gbk or shift_jis" },
} as const satisfies Flags;
