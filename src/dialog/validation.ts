import { quote } from "../text/printable.ts";
import type { Field } from "./field.ts";
import { after, all, type MaybePromise } from "./maybe-async.ts";
import type { TreeNode } from "./tree-node.ts";

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What is used of a Standard Schema (https://standardschema.dev), such as zod, valibot and arktype make. */
export interface StandardSchema {
  readonly "~standard": {
    readonly validate: (value: unknown) => MaybePromise<{ readonly issues?: readonly SchemaIssue[] | undefined }>;
  };
}

/** A message, or `false`, refuses. Anything else lets it pass. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement is welcome
export type Verdict = MaybePromise<string | boolean | null | undefined | void>;

/** A function that returns a message or nothing, or a schema. */
export type Validator<T> = { method(value: T): Verdict }["method"] | StandardSchema;

export function messageOf(verdict: Awaited<Verdict>): string | undefined {
  if (verdict === false) return "This is not accepted";
  return typeof verdict === "string" && verdict !== "" ? verdict : undefined;
}

/** Checks every active field at or below a node, and sets their errors. Gives the first wrong one. */
export function findWrong(node: TreeNode): MaybePromise<Field<unknown> | undefined> {
  if (node.hidden || node.disabled) return undefined;
  const field = node.frame?.field;
  if (field?.error !== undefined) field.error = undefined;
  return after(all(node.children.map(findWrong)), (results) => {
    const wrongPart = results.find(Boolean);
    // A check that spans fields can count on each of them being valid.
    if (wrongPart || !field) return wrongPart;
    return after(issuesOf(field), (issues) => {
      const wrong = issues.map((issue) => showIssue(field, issue));
      if (wrong.length === 0) return undefined;
      // A part that shows an error comes before the whole: `commit` may have brought it into view.
      const parts = node.flatten().filter((inner) => inner !== node && inner.active);
      return parts.find((inner) => inner.frame?.field.error !== undefined)?.frame?.field ?? field;
    });
  });
}

function issuesOf(field: Field<unknown>): MaybePromise<readonly SchemaIssue[]> {
  return after(field.commit(), (unfinished): MaybePromise<readonly SchemaIssue[]> => {
    const { validate } = field;
    if (unfinished !== undefined) return [{ message: unfinished }];
    if (validate === undefined) return [];
    // Schemas first: some are functions too.
    if ("~standard" in Object(validate)) {
      return after((validate as StandardSchema)["~standard"].validate(field.value), (result) => result.issues ?? []);
    }
    if (typeof validate !== "function") {
      throw new TypeError(`validate must be a function or a Standard Schema, not ${quote(validate)}`);
    }
    return after(validate.call(field, field.value), (verdict) => {
      const message = messageOf(verdict);
      return message === undefined ? [] : [{ message }];
    });
  });
}

/** Puts an issue on the innermost field along its path that can show it. */
function showIssue(field: Field<unknown>, { message, path = [] }: SchemaIssue): Field<unknown> {
  let target = field;
  for (const step of path) {
    const inner = target.fieldAt(typeof step === "object" ? step.key : step);
    if (!inner?.treeNode.active) break;
    target = inner;
  }
  target.error ??= message;
  return target;
}
