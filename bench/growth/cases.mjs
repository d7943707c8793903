// Each case is measured at several sizes. It gives its figures under the headings of its table.
import { setTimeout } from "node:timers/promises";
import { Dialog, Form, List, Slider, Table, TextArea, TextInput, Tree, Viewer } from "detent";
import { median } from "../harness/figures.mjs";
import rows from "../peers/rows.cjs";
import { memory, Session } from "./session.mjs";

const [UP, DOWN, END, TAB, BACKSPACE] = ["\x1b[A", "\x1b[B", "\x1b[F", "\t", "\x7f"];
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const filling = (body) => new Dialog({ fullscreen: true, border: true, body });

/** `prepare` turns lines into a widget's data, which is the user's work and so is not timed. `search` is typed last. */
function scrolling({ prepare = (lines) => lines, make, search }) {
  return {
    heading: "rows",
    sizes: [1_000, 10_000, 100_000, 1_000_000],
    async measure(size) {
      const data = prepare(times(size, rows.row));
      const session = new Session();
      const first = await session.open(() => filling(make(data)));
      const key = await session.press(times(200, () => DOWN));
      const end = await session.send(END);
      const figures = { "first frame ms": first, "key ms": key, "End ms": end };
      if (!search) return figures;
      const { stall, total } = await session.typeAndSettle(search);
      return { ...figures, "search: longest stall ms": stall, "search: all keys ms": total };
    },
  };
}

/** Text that narrows the rows to a seventh and then to none, and is rubbed out again. */
const QUERY = [..."ferryz", ...times(6, () => BACKSPACE)];

const form = {
  heading: "fields",
  sizes: [30, 300],
  async measure(size) {
    const field = (index) => [`ch${index}`, new Slider({ label: `Channel ${index}`, value: 50, max: 1000 })];
    const session = new Session();
    const first = await session.open(() => filling(new Form({ fields: Object.fromEntries(times(size, field)) })));
    const key = await session.press(times(200, () => UP));
    return { "first frame ms": first, "key ms": key, "Tab ms": await session.press(times(300, () => TAB)) };
  },
};

function pasting(make) {
  return {
    heading: "bytes",
    sizes: [1_000_000, 10_000_000],
    async measure(size) {
      const line = `${rows.row(0)}\r`;
      const field = make();
      const session = new Session();
      await session.open(() => filling(field));
      const text = line.repeat(Math.floor(size / Buffer.byteLength(line)));
      const paste = await session.send(`\x1b[200~${text}\x1b[201~`);
      if (field.value.length < text.trim().length) throw new Error("The paste was cut short");
      return { "paste ms": paste, "key after it ms": await session.press([..."a few more words"]) };
    },
  };
}

const REFRESH_MS = 100;

/** Processes, as a monitor has them. The loads differ at each tick, so no sort finds the rows in order. */
const processes = (size, tick) =>
  times(size, (pid) => ({ pid, command: rows.row((pid * 7919) % size), load: Math.abs(Math.sin(pid + tick * size)) }));

/** Each key arrives just as a refresh begins, which is the longest that one can wait. Making the rows is not timed. */
const liveTable = (key) => ({
  heading: "live rows",
  sizes: [1_000, 10_000],
  async measure(size) {
    const table = new Table({ rows: processes(size, 0), rowKey: "pid", sort: { key, descending: true } });
    const session = new Session();
    await session.open(() => filling(table));
    const [waits, cpuTimes] = [[], []];
    for (let tick = 1, next = performance.now(); tick <= 50; tick++) {
      const fresh = processes(size, tick);
      next += REFRESH_MS;
      await setTimeout(next - performance.now());
      const usage = process.cpuUsage();
      waits.push(await session.send(tick % 2 ? DOWN : UP, () => (table.rows = fresh)));
      const { user, system } = process.cpuUsage(usage);
      cpuTimes.push((user + system) / 1000);
    }
    return { "refresh and key ms": median(waits), "longest ms": Math.max(...waits), "CPU ms": median(cpuTimes) };
  },
});

const screens = {
  heading: "screens",
  sizes: [10, 1_000],
  async measure(size) {
    const before = memory();
    const sessions = times(size, () => new Session());
    const [opens, keys] = [[], []];
    for (const session of sessions)
      opens.push(await session.open(() => new Dialog({ body: new Slider({ max: 1e4 }) })));
    const used = memory() - before;
    for (let index = 0; index < 2000; index++) keys.push(await sessions[index % size].send(UP));
    return {
      "first frame ms": median(opens),
      "key ms": median(keys),
      MiB: used,
      "KiB each": (used * 1024) / size,
    };
  },
};

export const CASES = {
  list: scrolling({ make: (options) => new List({ options }), search: QUERY }),
  table: scrolling({
    prepare: (lines) => lines.map((text, id) => ({ id, text })),
    make: (data) => new Table({ columns: [{ key: "id" }, { key: "text" }], rows: data }),
  }),
  tree: scrolling({ make: (options) => new Tree({ options }) }),
  viewer: scrolling({
    prepare: (lines) => lines.join("\n"),
    make: (text) => new Viewer({ text }),
    search: ["/", ...QUERY],
  }),
  "live-numbers": liveTable("load"),
  "live-text": liveTable("command"),
  form,
  "paste-input": pasting(() => new TextInput()),
  "paste-area": pasting(() => new TextArea()),
  screens,
};
