import type { Lifetime } from "../../core/lifetime.ts";
import { isPromise } from "../../core/maybe-async.ts";
import type { Branch, TreeChoices } from "./branch.ts";

export interface LoaderHost<T> {
  /** Whether the tree is in an open dialog. */
  isShown(): boolean;
  /** Runs a change of a branch's rows. */
  reshape(branch: Branch<T>, change: () => void): void;
  watch(work: PromiseLike<void>): void;
  waitFor(work: PromiseLike<void>): void;
  lifetime(): Lifetime;
}

/** Keys wait this long for a load, so that those typed ahead meet its rows. A slower one goes on beside them. */
const PATIENCE_MS = 100;

/** Gives branches their options. A failure is kept in its branch, to be shown there. */
export class Loader<T> {
  /** Open branches that are to be loaded, once there is a dialog to show them in. */
  waiting: Branch<T>[] = [];
  readonly #host: LoaderHost<T>;

  constructor(host: LoaderHost<T>) {
    this.#host = host;
  }

  loadWaiting(): void {
    if (!this.#host.isShown()) return;
    for (const branch of this.waiting.splice(0)) if (branch.state === "unloaded") this.load(branch);
  }

  load(branch: Branch<T>): void {
    const { stem } = branch;
    if (!stem) return;
    const children = stem.branch.childrenAt(stem.index) ?? [];
    const failed = (error: unknown): void => this.#host.reshape(branch, () => fail(branch, error));
    branch.state = "loading";
    let list: TreeChoices<T> | PromiseLike<TreeChoices<T>>;
    try {
      list = typeof children === "function" ? children(stem.branch.options.value(stem.index)) : children;
    } catch (error) {
      failed(error);
      return;
    }
    if (isPromise(list)) {
      branch.loading = list.then((loaded) => this.#fill(branch, loaded), failed);
      this.#host.watch(branch.loading);
      this.#host.waitFor(briefly(branch.loading, this.#host.lifetime()));
    } else this.#fill(branch, list);
  }

  #fill(branch: Branch<T>, list: TreeChoices<T>): void {
    this.#host.reshape(branch, () => {
      try {
        branch.fill(list, this.waiting);
      } catch (error) {
        fail(branch, error);
      }
    });
    this.loadWaiting();
  }
}

function briefly(work: PromiseLike<void>, lifetime: Lifetime): Promise<void> {
  return new Promise((done) => {
    const cancel = lifetime.setTimeout(done, PATIENCE_MS);
    const finish = (): void => done(cancel());
    work.then(finish, finish);
  });
}

function fail<T>(branch: Branch<T>, error: unknown): void {
  branch.state = "failed";
  branch.isOpen = false;
  branch.failure = error instanceof Error ? error.message : String(error ?? "");
}
