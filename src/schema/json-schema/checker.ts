import { type Schema as LibrarySchema, validate } from "@cfworker/json-schema";
import type { Texts } from "../../core/texts/index.ts";
import { type Issue, issuesFrom } from "./issues.ts";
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
  readonly #texts: () => Texts;
  readonly #runWithin = timeLimiter();
  #patience = PATIENCE_MS;

  constructor({ schemas }: SchemaFile, texts: () => Texts) {
    this.hasSecrets = schemas.some(isSecret);
    this.#lookup = Object.fromEntries(schemas.map((schema) => [schema.index, schema as LibrarySchema]));
    this.#texts = texts;
  }

  check(rules: readonly Schema[], value: Json): Issue[] {
    const texts = this.#texts();
    const plain = toPlain(value);
    const work = (): Issue[] => rules.flatMap((rule) => issuesFrom(this.#validate(plain, rule).errors, rule, texts));
    // A time limit costs a thread, which is too much to spend on each field of a wide form.
    if (rules.length === 0 || (sizeOf(value) === undefined && rules.every(isQuick))) return work();
    return this.#limited(value, work, (message) => [{ path: [], message }]);
  }

  /** Lets `work` test one value against many schemas, under one time limit. `undefined` if it was stopped. */
  testing<T>(value: Json, work: (passes: (schema: Schema) => boolean) => T): T | undefined {
    const plain = toPlain(value);
    const passes = (schema: Schema): boolean => this.#validate(plain, schema).valid;
    return this.#limited<T | undefined>(
      value,
      () => work(passes),
      () => undefined,
    );
  }

  matches(pattern: string, name: string): boolean {
    return this.testing(name, () => new RegExp(pattern, "u").test(name)) ?? false;
  }

  #validate(plain: unknown, rule: Schema): ReturnType<typeof validate> {
    return validate(plain, rule as LibrarySchema, "2020-12", this.#lookup, false);
  }

  #limited<T>(value: Json, work: () => T, fail: (message: string) => T): T {
    try {
      return this.#runWithin(this.#patience + Math.ceil(stringify(value).length / CHARACTERS_PER_MS), work);
    } catch (error) {
      const { code, message } = error as Error & { code?: string };
      if (code !== "ERR_SCRIPT_EXECUTION_TIMEOUT") return fail(this.#texts().schemaCheckFailed(message));
      this.#patience = LATER_PATIENCE_MS;
      return fail(this.#texts().schemaTooSlow);
    }
  }
}

/** Only a script of Node's can be given a time limit that interrupts a regular expression. A browser has no limit. */
function timeLimiter(): <T>(timeout: number, work: () => T) => T {
  const vm = globalThis.process?.getBuiltinModule?.("node:vm");
  if (!vm) return (_, work) => work();
  const [script, context] = [new vm.Script("work()"), vm.createContext()];
  return (timeout, work) => {
    context.work = work;
    return script.runInContext(context, { timeout });
  };
}

/** Whether checking a number, a text or the like against it runs no pattern, and follows one path. */
function isQuick(schema: Schema): boolean {
  const { pattern, format, allOf, anyOf, oneOf, not, target } = schema;
  return !(pattern || format || allOf || anyOf || oneOf || not || schema.if) && (!target || isQuick(target));
}
