// Runs a whole program with a terminal in memory standing in for the process's.
import type { AsyncLocalStorage } from "node:async_hooks";
import { hasProcess } from "../host/node.ts";
import { findStandInsWith, type StandIn } from "../host/stand-in.ts";

type Storage = Pick<AsyncLocalStorage<StandIn>, "getStore"> & { run<T>(standIn: StandIn, work: () => T): T };

let storage: Storage | undefined;

/** Runs `work`, and all the async work that it starts, with the stand-in. Tests that run at once each keep their own. */
export function withStandIn<T>(standIn: StandIn, work: () => T): T {
  storage ??= hasProcess() ? new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)() : latestOnly();
  findStandInsWith(() => storage?.getStore());
  return storage.run(standIn, work);
}

/** A browser cannot follow async work, so there programs are driven one at a time. */
function latestOnly(): Storage {
  let latest: StandIn | undefined;
  return {
    getStore: () => latest,
    run(standIn, work) {
      latest = standIn;
      return work();
    },
  };
}
