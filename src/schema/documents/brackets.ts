// Editing what stands between brackets, with commas: all of JSON, YAML's flow style, TOML's arrays and inline tables.
import { indentAt, lineBreakOf } from "./lines.ts";
import type { Member } from "./members.ts";
import { applySplices, type SourceNode, type Splice } from "./source.ts";

export interface BracketSyntax<Node> {
  /** Matches each comment; global. */
  readonly comments: RegExp;
  /** The splices inside a member that is in the text already. */
  change(member: Member<Node>): Splice[];
  /** A new member, with its key. There is an indent if it has a line of its own. */
  write(member: Member<Node>, indent: string | undefined): string;
  /** What goes before the first member and after the last, in brackets that were empty. */
  readonly padding: readonly [string, string];
}

/** The text around an entry, in this order, with the comma between the last two. */
interface Surroundings {
  readonly before: string;
  readonly beforeComma: string;
  /** Up to the end of the line, if no other entry is on it. */
  readonly after: string;
}

const BREAK = /[\r\n]/;
const EMPTY_LINE = /\n\s*\n/;
const isBlank = (text: string): boolean => text.trim() === "";
const lastLineBreak = (text: string): string => /(?:\r\n?|\n)[ \t]*(?=[^\r\n]*$)/.exec(text)?.[0] ?? "";

/** An entry moves with the comments above it and beside it. When it is removed, those above it stay. */
export function editBrackets<Node extends SourceNode>(
  text: string,
  node: Node,
  members: readonly Member<Node>[],
  syntax: BracketSyntax<Node>,
): Splice[] {
  const entries = node.entries ?? [];
  if (members.length === entries.length && members.every((member, at) => member.entry === entries[at])) {
    return members.flatMap((member) => syntax.change(member));
  }
  const { opening, around, closing, hasTrailingComma } = takeApart(text, node, syntax.comments);
  const [first, second] = around;
  const last = around.at(-1);
  const isOpenedUp = BREAK.test(closing) && !BREAK.test(syntax.padding[0]);
  const firstSpace = first ? spaceOf(first.before) : isOpenedUp ? `${lastLineBreak(closing)}  ` : syntax.padding[0];
  const isTight = entries.some(
    (entry) => entry.keyEnd !== undefined && text.slice(entry.keyEnd, entry.node.start) === ":",
  );
  const spaceAt = (at: number): string => {
    if (at === 0) return firstSpace;
    const model = second && (around[at] ?? last);
    return model ? spaceOf(model.before) : lastLineBreak(firstSpace) || (isTight ? "" : " ");
  };
  const usualBeforeComma = second && first && isBlank(first.beforeComma) ? first.beforeComma : "";
  const indexes = new Map(entries.map((entry, at) => [entry, at]));
  const kept = new Set(members.map((member) => member.entry));

  let result = opening;
  let endsInComment = !isBlank(opening);
  const append = (space: string): void => {
    if (endsInComment && !/^[ \t]*[\r\n]/.test(space))
      result += `${lineBreakOf(text)}${indentAt(text, node.start)}  ${space.trimStart()}`;
    else result += space;
    endsInComment = false;
  };
  const keepRemovedComments = (end: number): void => {
    let start = end;
    while (start > 0 && !kept.has(entries[start - 1])) start--;
    for (const { before } of around.slice(start, end)) {
      if (isBlank(before) || !BREAK.test(before)) continue;
      append(before.trimEnd());
      endsInComment = true;
    }
  };

  // Comments in brackets that were empty come before what is added.
  if (!first && !isBlank(closing)) {
    append(closing.trimEnd());
    endsInComment = BREAK.test(closing);
  }
  for (const [at, member] of members.entries()) {
    const { entry } = member;
    const from = (entry && indexes.get(entry)) ?? -1;
    const own = around[from];
    if (own) keepRemovedComments(from);
    const space = spaceAt(at);
    const keepsSpace = own && (!isBlank(own.before) || (at === 0) === (from === 0));
    // An empty line that set off a removed entry's group now sets off the rest of that group.
    const removed = own && at > 0 && !kept.has(entries[from - 1]) ? around[from - 1] : undefined;
    const startsGroup = removed && own && isBlank(removed.before + own.before) && EMPTY_LINE.test(removed.before);
    append(startsGroup ? removed.before : keepsSpace ? own.before : space);
    result += entry
      ? applySplices(text, syntax.change(member), entry.start, entry.node.end)
      : syntax.write(member, BREAK.test(space) ? space.replace(/[\r\n]/g, "") : undefined);
    const hasComma = at < members.length - 1 || hasTrailingComma;
    const beforeComma = own && (own !== last || hasTrailingComma) ? own.beforeComma : usualBeforeComma;
    if (hasComma || !isBlank(beforeComma)) result += beforeComma;
    result += (hasComma ? "," : "") + (own?.after ?? "");
    endsInComment = /#|\/\//.test(own?.after ?? "");
  }
  keepRemovedComments(entries.length);
  append(first ? closing : lastLineBreak(closing) || syntax.padding[1]);
  return [{ start: node.start + 1, end: node.end - 1, text: isBlank(result) ? "" : result }];
}

/** The white space that sets an entry apart, without comments and empty lines. */
function spaceOf(before: string): string {
  return lastLineBreak(before) || (/^\s*/.exec(before)?.[0] ?? "");
}

function takeApart(text: string, node: SourceNode, comments: RegExp) {
  const entries = node.entries ?? [];
  const split = (start: number, end = node.end - 1) => {
    const gap = text.slice(start, end);
    const masked = gap.replace(comments, (comment) => "c".repeat(comment.length));
    const comma = masked.indexOf(",");
    const lineEnd = comma + 1 + Math.max(0, masked.slice(comma + 1).search(BREAK));
    return {
      hasComma: comma >= 0,
      beforeComma: gap.slice(0, Math.max(0, comma)),
      after: gap.slice(comma + 1, lineEnd),
      rest: gap.slice(lineEnd),
    };
  };
  let gap = split(node.start + 1, entries[0]?.start);
  const opening = gap.after;
  const around = entries.map((entry, at): Surroundings => {
    const before = gap.rest;
    gap = split(entry.node.end, entries[at + 1]?.start);
    return { before, beforeComma: gap.beforeComma, after: gap.after };
  });
  return { opening, around, closing: gap.rest, hasTrailingComma: gap.hasComma };
}
