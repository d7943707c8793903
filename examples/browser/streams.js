/** An xterm.js terminal as the `input`, `output` and `env` of a screen. */
export function streamsOf(terminal) {
  return {
    input: events({ data: terminal.onData }),
    output: {
      ...events({ resize: terminal.onResize }),
      write: (text) => terminal.write(text),
      get columns() {
        return terminal.cols;
      },
      get rows() {
        return terminal.rows;
      },
    },
    env: { TERM: "xterm-256color", COLORTERM: "truecolor" },
  };
}

/** Gives xterm.js's events the `on` and `off` of a stream. */
function events(sources) {
  const subscriptions = new WeakMap();
  return {
    on: (name, listener) => subscriptions.set(listener, sources[name]?.(listener)),
    off: (_name, listener) => subscriptions.get(listener)?.dispose(),
  };
}
