import { Dialog, Screen, Widget } from "detent";
import { StreamTerminal } from "./emulator.js";

/** A focusable widget that shows its name and notes every event. It takes the keys listed in `takes`. */
export class Probe extends Widget {
  focusable = true;
  events = [];
  draws = 0;

  constructor(name = "probe", { takes = [], height = 1, ...options } = {}) {
    super(options);
    Object.assign(this, { name, takes, height });
  }

  measure() {
    return { width: this.name.length + 1, height: this.height };
  }

  draw(canvas) {
    this.draws++;
    canvas.text(0, 0, `${this.focused ? ">" : " "}${this.name}`);
  }

  handle(event) {
    this.events.push(event);
    return this.takes === "all" || this.takes.includes(event.key);
  }
}

/** A full-screen dialog on an emulator, in which every event is noted and none has any effect. */
export async function listen(settings) {
  const terminal = new StreamTerminal(settings);
  const probe = new Probe("probe", { takes: "all", grow: 1 });
  const screen = new Screen(terminal.options);
  screen.run(new Dialog({ fullscreen: true, body: probe }));
  await terminal.send();
  return { terminal, screen, events: probe.events, keys: () => probe.events.map((event) => event.key ?? event.type) };
}

/** A promise and the function that resolves it. */
export function gate() {
  let open;
  const promise = new Promise((resolve) => {
    open = resolve;
  });
  return { promise, open };
}

export const picture = (strings, ...values) => {
  const lines = String.raw(strings, ...values)
    .split("\n")
    .slice(1, -1);
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
};
