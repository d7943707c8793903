// Compiling takes most of the command's start-up time, so V8's bytecode is kept from one run to the next.
// Node's own compile cache is missing from Node 20, and gains less: it is taken before any function has run.
import type { Script } from "node:vm";
import { CacheFolder } from "./cache-folder.ts";

/** A command that runs for this long is waiting for a person: it has compiled all that its first frame needs. */
const SETTLED_MS = 250;

interface Module {
  exports: object;
}

/** Runs a CommonJS file in the folder `chunks`, and those beside it that it requires, from any bytecode that is cached. */
export function runCached(chunks: string, entry: string, nodeRequire: NodeJS.Require): void {
  const folder = CacheFolder.find();
  if (!folder) return void nodeRequire(`${chunks}/${entry}.cjs`);

  const { readFileSync } = process.getBuiltinModule("node:fs");
  const vm = process.getBuiltinModule("node:vm");
  const modules = new Map<string, Module>();
  const unsaved = new Set<{ name: string; source: Buffer; script: Script; isCached: boolean }>();

  function load(name: string): object {
    const loaded = modules.get(name);
    if (loaded) return loaded.exports;
    const filename = `${chunks}/${name}.cjs`;
    const source = readFileSync(filename);
    const cached = folder?.read(name, source);
    const wrapped = `(function (exports, require, module) {\n${source}\n})`;
    const script = new vm.Script(wrapped, { filename, lineOffset: -1, cachedData: cached?.bytecode });
    const isCached = script.cachedDataRejected === false;
    if (!isCached || !cached?.isSettled) unsaved.add({ name, source, script, isCached });

    const record = { exports: {} };
    modules.set(name, record);
    script.runInThisContext()(record.exports, requireChunk, record);
    return record.exports;
  }

  function requireChunk(id: string): unknown {
    return id.startsWith("./") ? load(id.slice("./".length, -".cjs".length)) : nodeRequire(id);
  }

  /** What a short run such as `--help` leaves is better than nothing, until a run that settles replaces it. */
  function save(isSettled: boolean): void {
    for (const { name, source, script, isCached } of unsaved) {
      if (isSettled || !isCached) folder?.write(name, source, { bytecode: script.createCachedData(), isSettled });
    }
    unsaved.clear();
  }

  load(entry);
  setTimeout(save, SETTLED_MS, true).unref();
  process.once("beforeExit", () => save(false));
}
