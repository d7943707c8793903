// Two panes, a menu bar, a key bar and stacked dialogs. Run it with: node --import tsx examples/file-browser.ts
import { mkdirSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, extname, join, resolve } from "node:path";
import {
  Checkbox,
  column,
  Dialog,
  Form,
  Group,
  KeyBar,
  List,
  MenuBar,
  RadioGroup,
  row,
  TextInput,
  Viewer,
} from "detent";
import { copy } from "./file-browser/copy.ts";
import { edit, GREY, screen, warn } from "./file-browser/dialogs.ts";

const ORDERS = ["Name", "Extension"] as const;
const optionsForm = new Form({
  fields: {
    showHidden: new Checkbox({ label: "Show hidden files", hotkey: "h" }),
    foldersFirst: new Checkbox({ label: "Folders first", hotkey: "f", value: true }),
    order: new RadioGroup({ options: ORDERS }),
  },
  layout: ({ showHidden, foldersFirst, order }) =>
    row(
      new Group({ title: "Panes", border: "single", grow: 1, body: column(showHidden, foldersFirst) }),
      new Group({ title: "Sort by", hotkey: "s", border: "single", grow: 1, body: order }),
    ),
});
let options = optionsForm.value;

class Pane {
  folder = process.cwd();
  readonly list = new List<string>({ options: [], onActivate: () => attempt(open), onFocus: () => (active = this) });
  readonly box = new Group({ body: this.list, grow: 1, border: "single" });

  get path(): string {
    return resolve(this.folder, this.list.value);
  }

  show(folder = this.folder): void {
    const rank = (name: string) =>
      `${options.foldersFirst && name.endsWith("/") ? 0 : 1} ${options.order === "Extension" ? extname(name) : ""} ${name}`;
    const names = readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => options.showHidden || !name.startsWith("."))
      .map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name));
    this.list.options = ["../", ...names.sort((a, b) => rank(a).localeCompare(rank(b)))];
    this.box.title = basename(folder) || folder;
    this.folder = folder;
  }
}

const [left, right] = [new Pane(), new Pane()];
let active = left;

function refresh(changes: Partial<typeof options> = {}): void {
  options = { ...options, ...changes };
  for (const pane of [left, right]) pane.show();
}

async function open(): Promise<void> {
  const { path } = active;
  const stats = statSync(path);
  if (stats.isDirectory()) active.show(realpathSync(path));
  else if (!stats.isFile()) throw new Error(`${path} is not a regular file`);
  else await screen.ask(new Viewer({ title: basename(path), text: readFileSync(path, "utf8") }), { shadow: true });
}

async function copyToOtherPane(): Promise<void> {
  await copy(active.path, (active === left ? right : left).folder);
  refresh();
}

async function makeFolder(): Promise<void> {
  const name = await screen.ask(new TextInput({ title: "New folder" }), GREY);
  if (name) mkdirSync(join(active.folder, name));
  refresh();
}

async function editOptions(): Promise<void> {
  optionsForm.value = options;
  if (await edit("Options", optionsForm)) refresh(optionsForm.value);
}

/** A command that fails says so, and the browser goes on. */
async function attempt(command: () => unknown): Promise<void> {
  try {
    await command();
  } catch (error) {
    await warn(error, "OK");
  }
}

const keys = {
  f2: { label: "Options", hotkey: "o", onPress: () => attempt(editOptions) },
  f3: { label: "View", hotkey: "v", onPress: () => attempt(open) },
  f5: { label: "Copy", hotkey: "c", onPress: () => attempt(copyToOtherPane) },
  f7: { label: "Mkdir", hotkey: "m", onPress: () => attempt(makeFolder) },
  f10: { label: "Quit", hotkey: "q", onPress: () => screen.close() },
};
const commands = Object.entries(keys).map(([key, command]) => ({ ...command, hint: key.toUpperCase() }));
const orders = ORDERS.map((order) => ({
  label: order,
  checked: () => options.order === order,
  onPress: () => attempt(() => refresh({ order })),
}));
const hiddenFiles = {
  label: "Hidden files",
  checked: () => options.showHidden,
  onPress: () => attempt(() => refresh({ showHidden: !options.showHidden })),
};
const menus = new MenuBar({
  menus: [
    { label: "File", hotkey: "f", options: commands },
    { label: "Panes", hotkey: "p", options: [hiddenFiles, { label: "Sort by", options: orders }] },
  ],
});

refresh();
const body = column(
  menus,
  row({ gap: 0 }, left.box, right.box),
  new KeyBar({ keys: { ...keys, f9: { label: "Menu", onPress: () => menus.open(0) } } }),
);
await screen.run(new Dialog({ fullscreen: true, body, keymap: { escape: null } }));
