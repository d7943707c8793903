import { type Context, createContext, Script } from "node:vm";
import { type Schema as LibrarySchema, validate } from "@cfworker/json-schema";
import { type Complaint, complaintsFrom } from "./complaints.ts";
import { type Json, sizeOf, stringify, toPlain } from "./json.ts";
import type { Schema, SchemaFile } from "./schema.ts";
import { isSecret } from "./shape.ts";

const PATIENCE_MS = 1500;
/** Once a check has been stopped, so that many such fields do not add up to minutes. */
const LATER_PATIENCE_MS = 200;
/** A large value earns more time. */
const CHARACTERS_PER_MS = 100;

/** Runs the validator, and stops it if a pattern or a web of references would keep it busy for ever. */
export class Checker {
  /** Whether any value under this schema may be a secret. */
  readonly hasSecrets: boolean;
  readonly #lookup: Record<string, LibrarySchema>;
  // Only a script can be given a time limit that also interrupts a regular expression.
  readonly #script = new Script("work()");
  readonly #context: Context = createContext();
  #patience = PATIENCE_MS;

  constructor({ schemas }: SchemaFile) {
    this.hasSecrets = schemas.some(isSecret);
    this.#lookup = Object.fromEntries(schemas.map((schema) => [schema.index, schema as LibrarySchema]));
  }

  check(rules: readonly Schema[], value: Json): Complaint[] {
    const plain = toPlain(value);
    const work = (): Complaint[] =>
      rules.flatMap((rule) =>
        complaintsFrom(validate(plain, rule as LibrarySchema, "2020-12", this.#lookup, false).errors, rule),
      );
    // A time limit costs a thread, which is too much to spend on each field of a wide form.
    if (sizeOf(value) === undefined && rules.every(isQuick)) return work();
    this.#context.work = work;
    const timeout = this.#patience + Math.ceil(stringify(value).length / CHARACTERS_PER_MS);
    try {
      return this.#script.runInContext(this.#context, { timeout });
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const timedOut = code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
      if (timedOut) this.#patience = LATER_PATIENCE_MS;
      return [
        { path: [], message: `This cannot be checked: ${timedOut ? "its pattern or rules take too long" : message}` },
      ];
    }
  }
}

/** Whether checking a number, a text or the like against it runs no pattern, and follows one path. */
function isQuick(schema: Schema): boolean {
  const { pattern, format, allOf, anyOf, oneOf, not, target } = schema;
  return !(pattern || format || allOf || anyOf || oneOf || not || schema.if) && (!target || isQuick(target));
}
