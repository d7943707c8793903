// What a `validate` option may be, and how it is called.
import { typeError } from "./checks.ts";
import { after, type MaybePromise } from "./maybe-async.ts";

export interface SchemaIssue {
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

/** `notAccepted` is the message for a refusal that has none. */
export function messageOf(verdict: Awaited<Verdict>, notAccepted: string): string | undefined {
  if (verdict === false) return notAccepted;
  return typeof verdict === "string" && verdict !== "" ? verdict : undefined;
}

/** What a field's validator finds wrong with its value. An empty list passes. */
export function runValidator<T>(
  field: {
    readonly value: T;
    readonly validate: Validator<T> | undefined;
  },
  notAccepted: string,
): MaybePromise<readonly SchemaIssue[]> {
  const { validate } = field;
  if (validate === undefined) return [];
  // Schemas first: some are functions too.
  if ("~standard" in Object(validate)) {
    // The standard counts any `issues` as a failure, even an empty list.
    return after((validate as StandardSchema)["~standard"].validate(field.value), ({ issues }) =>
      issues?.length === 0 ? [{ message: notAccepted }] : issues || [],
    );
  }
  if (typeof validate !== "function") throw typeError("validate must be a function or a Standard Schema", validate);
  return after(validate.call(field, field.value), (verdict) => {
    const message = messageOf(verdict, notAccepted);
    return message === undefined ? [] : [{ message }];
  });
}
