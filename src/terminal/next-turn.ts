/** Runs a task once every promise that can settle has. Taken now, so that a test's fake timers cannot stall it. */
export const nextTurn: (task: () => void) => unknown = globalThis.setImmediate ?? globalThis.setTimeout;

/** Resolves once the event loop has polled, so that a signal which came during synchronous work has been handled. */
export const signalsHeard = (): Promise<void> => new Promise((resolve) => nextTurn(() => nextTurn(resolve)));
