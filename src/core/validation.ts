import type { Field } from "./field.ts";
import { Lifetime } from "./lifetime.ts";
import { all, isPromise, type MaybePromise } from "./maybe-async.ts";
import type { Pager } from "./pager.ts";
import { contextOf, inputsOf, isSameSnapshot, type Snapshot } from "./snapshot.ts";
import { nodeOf, type TreeNode } from "./tree-node.ts";
import { runValidator, type SchemaIssue } from "./validator.ts";
import type { Widget } from "./widget.ts";

/** The fields that show an error, the one to focus first. */
export type Refused = readonly Field<unknown>[];

interface Result {
  readonly inputs: Snapshot;
  readonly refused: Refused;
  readonly wasAsync: boolean;
}

/** A value that has changed under this many checks in a row is refused, so that validation always ends. */
export const MOST_PASSES = 20;

/**
 * One attempt to accept the fields at and below a node. It walks the tree again and again, checking each field that
 * has no result for its present value, until a walk finds nothing to check. Only that last walk decides.
 */
export class Validation {
  readonly #root: TreeNode;
  readonly #lifetime: Lifetime;
  readonly #results = new Map<TreeNode, Result>();
  readonly #visited = new Set<TreeNode>();
  readonly #checks = new Map<TreeNode, number>();
  #hasChecked = false;

  constructor(widget: Widget) {
    this.#root = nodeOf(widget);
    this.#lifetime = this.#root.host?.run ? this.#root.lifetime : new Lifetime();
  }

  /** Calls `decide` straight after the last walk, so no value can change in between. Not if the root has left the run. */
  run<R>(decide: (refused: Refused) => MaybePromise<R>): MaybePromise<R | undefined> {
    this.#hasChecked = false;
    return this.#lifetime.after(this.#walk(this.#root), (refused) => {
      if (this.#hasChecked) return this.run(decide);
      this.#rememberAsyncPasses();
      return decide(refused ?? []);
    });
  }

  #walk(node: TreeNode): MaybePromise<Refused | undefined> {
    if (node.hidden || node.disabled || !this.#lifetime.active) return undefined;
    const { field, pager } = node;
    if (field?.error !== undefined && !this.#visited.has(node)) field.error = undefined;
    this.#visited.add(node);
    const parts = pager?.sequential ? this.#walkPages(pager, []) : this.#walkAll(partsOf(node));
    // A check that spans fields can count on each of them being valid.
    return this.#lifetime.after(parts, (refused) => (refused?.length || !field ? refused : this.#check(node, field)));
  }

  #walkAll(nodes: readonly TreeNode[]): MaybePromise<Refused | undefined> {
    // A copy, as a validator may remove a sibling.
    const results = all([...nodes].map((node) => this.#walk(node)));
    return this.#lifetime.after(results, (lists) => lists.flatMap((refused) => refused ?? []));
  }

  /** The pages are asked for anew at each step, since one answer decides which others apply. */
  #walkPages(pager: Pager, passed: readonly Widget[]): MaybePromise<Refused | undefined> {
    const page = pager.pages().find((each) => !passed.includes(each));
    if (!page) return undefined;
    return this.#lifetime.after(this.#walk(nodeOf(page)), (refused) =>
      refused?.length ? refused : this.#walkPages(pager, [...passed, page]),
    );
  }

  #check(node: TreeNode, field: Field<unknown>): MaybePromise<Refused | undefined> {
    const before = inputsOf(node);
    const earlier = this.#results.get(node);
    if (isSameSnapshot(earlier?.inputs, before)) return earlier?.refused;
    for (const other of earlier?.refused ?? []) other.error = undefined;
    this.#results.delete(node);
    this.#hasChecked = true;
    const count = (this.#checks.get(node) ?? 0) + 1;
    this.#checks.set(node, count);
    const { texts } = node.settings;
    if (count > MOST_PASSES) return this.#record(node, field, [{ message: texts.changedWhileChecked }], inputsOf(node));

    const committing = node.operate(() => field.commit());
    return this.#lifetime.after(committing, (unfinished) => {
      const inputs = inputsOf(node);
      if (isPromise(committing) && !isSameSnapshot(before, inputs)) return undefined;
      if (unfinished !== undefined) return this.#record(node, field, [{ message: unfinished }], inputs);
      const passedBefore = node.lastAsyncPass && isSameSnapshot(node.lastAsyncPass, contextOf(node));
      const verdict = passedBefore ? [] : runValidator(field, texts.notAccepted);
      const wasAsync = isPromise(verdict);
      return this.#lifetime.after(verdict, (issues) => {
        const now = inputsOf(node);
        // A validator that clears the value as it refuses still means its refusal.
        const counts = isSameSnapshot(inputs, now) || (!wasAsync && issues.length > 0);
        return counts ? this.#record(node, field, issues, now, wasAsync) : undefined;
      });
    });
  }

  #record(
    node: TreeNode,
    field: Field<unknown>,
    issues: readonly SchemaIssue[],
    inputs: Snapshot,
    wasAsync = false,
  ): Refused {
    let refused: Refused = [];
    if (issues.length > 0) {
      const fields = checkedFields(node);
      for (const issue of issues) blamedField(field, issue, fields).error ??= issue.message;
      // Parts come before the whole, and a validator may have set their errors itself.
      refused = [...fields.slice(1), field].filter((each) => each.error !== undefined);
      for (const each of refused) nodeOf(each).refusedIn = this.#lifetime;
    }
    this.#results.set(node, { inputs, refused, wasAsync });
    return refused;
  }

  #rememberAsyncPasses(): void {
    for (const [node, { inputs, refused, wasAsync }] of this.#results) {
      if (wasAsync && refused.length === 0 && isSameSnapshot(inputs, inputsOf(node)))
        node.lastAsyncPass = contextOf(node);
    }
  }
}

function partsOf(node: TreeNode): readonly TreeNode[] {
  return node.pager?.pages().map(nodeOf) ?? node.children;
}

/** The node's own field, and then those below it that are validated. */
function checkedFields(node: TreeNode): Field<unknown>[] {
  const parts = partsOf(node).filter((part) => !part.hidden && !part.disabled);
  return [...(node.field ? [node.field] : []), ...parts.flatMap(checkedFields)];
}

/** The innermost field along an issue's path that can show it. */
function blamedField(field: Field<unknown>, { path = [] }: SchemaIssue, candidates: Refused): Field<unknown> {
  let target = field;
  for (const step of path) {
    const inner = target.fieldAt(typeof step === "object" ? step.key : step);
    if (!inner || !candidates.includes(inner)) break;
    target = inner;
  }
  return target;
}
