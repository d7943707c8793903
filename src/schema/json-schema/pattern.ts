/** An escape, a character class, a counted repeat, or a bracket that is part of none of those. */
const TOKENS = /\\[pP]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+,?\d*\}|[{}\]]/gs;
/** In a class: an escape, with the hyphens beside one such as `\w`. */
const CLASS_TOKENS = /-?\\[dswDSW]-?|\\./gs;
/** What may follow a backslash under the `u` flag. */
const ESCAPABLE = /[\^$\\.*+?()[\]{}|/\dbBcdDfknpPrsStuvwWx]/;

/**
 * The validator compiles patterns with the `u` flag, which forbids much that real schemas have: `\_`, `[\w-.]`,
 * a lone `{`. This gives the same pattern in the strict form, or `undefined` if it is no regular expression.
 */
export function strictPattern(pattern: string): string | undefined {
  if (compiles(pattern)) return pattern;
  const strict = pattern.replace(TOKENS, (token) => {
    if (token.length === 1) return `\\${token}`;
    if (!token.startsWith("[")) return strictEscape(token);
    return token.replace(CLASS_TOKENS, (part) =>
      /\\[dsw]/i.test(part) ? part.replaceAll("-", "\\-") : strictEscape(part),
    );
  });
  return compiles(strict) ? strict : undefined;
}

function strictEscape(token: string): string {
  // Other languages' anchors, which are surely not meant as letters.
  if (token === "\\A") return "^";
  if (token === "\\Z" || token === "\\z") return "$";
  if (!token.startsWith("\\") || ESCAPABLE.test(token.charAt(1))) return token;
  return `\\u${token.charCodeAt(1).toString(16).padStart(4, "0")}`;
}

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, "u"));
  } catch {
    return false;
  }
}
