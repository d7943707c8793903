import type { Lifetime } from "../core/lifetime.ts";
import type { MaybePromise } from "../core/maybe-async.ts";
import { revealField } from "../core/pager.ts";
import { isSameSnapshot, snapshotOf } from "../core/snapshot.ts";
import { nodeOf } from "../core/tree-node.ts";
import { MOST_PASSES, Validation } from "../core/validation.ts";
import { messageOf, type Verdict } from "../core/validator.ts";
import type { Widget } from "../core/widget.ts";

interface Submission {
  readonly body: Widget;
  readonly lifetime: Lifetime;
  /** The dialog's own `validate`. */
  readonly validate: (() => Verdict) | undefined;
  accept(): void;
  refuse(message: string): void;
}

/** Validates a dialog's fields and then the dialog, and accepts it only with the values that both have seen. */
export function validateDialog({ body, lifetime, validate, accept, refuse }: Submission): MaybePromise<unknown> {
  const validation = new Validation(body);
  const { texts } = nodeOf(body).settings;
  let approved: readonly unknown[] | undefined;
  const attempt = (count: number): MaybePromise<unknown> =>
    validation.run(([wrong]) => {
      if (wrong) return revealField(wrong);
      if (!validate) return accept();
      const values = snapshotOf(nodeOf(body));
      if (isSameSnapshot(approved, values)) return accept();
      if (count === MOST_PASSES) return refuse(texts.changedWhileChecked);
      return lifetime.after(validate(), (verdict) => {
        const message = messageOf(verdict, texts.notAccepted);
        // A refusal stands even if values have changed: a login clears its password as it refuses.
        if (message !== undefined) return refuse(message);
        approved = values;
        return attempt(count + 1);
      });
    });
  return attempt(0);
}
