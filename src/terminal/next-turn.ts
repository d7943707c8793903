/** Runs a task once every promise that can settle has. Taken now, so that a test's fake timers cannot stall it. */
export const nextTurn: (task: () => void) => unknown = globalThis.setImmediate ?? globalThis.setTimeout;
