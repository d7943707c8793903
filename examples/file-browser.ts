// Two panes, a menu bar, a key bar and stacked dialogs. Run it with: node --import tsx examples/file-browser.ts
import { constants, copyFileSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { column, confirm, Dialog, Group, KeyBar, List, MenuBar, message, row, Screen, TextInput, Viewer } from "detent";

const screen = new Screen({ theme: "midnight" });

class Pane {
  folder = process.cwd();
  readonly list = new List<string>({ options: [], onActivate: () => attempt(open), onFocus: () => (active = this) });
  readonly box = new Group({ body: this.list, grow: 1, border: "single" });

  get path(): string {
    return resolve(this.folder, this.list.value);
  }

  show(folder = this.folder): void {
    const entries = readdirSync(folder, { withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => `${name}/`);
    const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    this.list.options = ["../", ...folders, ...files];
    this.box.title = basename(folder) || folder;
    this.folder = folder;
  }
}

const [left, right] = [new Pane(), new Pane()];
let active = left;

async function open(): Promise<void> {
  const { path } = active;
  if (statSync(path).isDirectory()) active.show(path);
  else await screen.ask(new Viewer({ title: basename(path), text: readFileSync(path, "utf8") }), { shadow: true });
}

async function copy(): Promise<void> {
  const [name, target] = [basename(active.path), active === left ? right : left];
  if (!(await confirm(`Copy ${name} to the other pane?`, { screen, title: "Copy", shadow: true }))) return;
  copyFileSync(active.path, join(target.folder, name), constants.COPYFILE_EXCL);
  target.show();
}

async function makeFolder(): Promise<void> {
  const name = await screen.ask(new TextInput({ title: "New folder" }), { shadow: true });
  if (name) mkdirSync(join(active.folder, name));
  for (const pane of [left, right]) pane.show();
}

/** A command that fails says so, and the browser goes on. */
function attempt(command: () => Promise<void>): Promise<void> {
  return command().catch((error: Error) => message(error.message, { screen, title: "Error", shadow: true }));
}

const keys = {
  f3: { label: "View", hotkey: "v", onPress: () => attempt(open) },
  f5: { label: "Copy", hotkey: "c", onPress: () => attempt(copy) },
  f7: { label: "Mkdir", hotkey: "m", onPress: () => attempt(makeFolder) },
  f10: { label: "Quit", hotkey: "q", onPress: () => screen.close() },
};
const options = Object.entries(keys).map(([key, command]) => ({ ...command, hint: key.toUpperCase() }));
const menus = new MenuBar({ menus: [{ label: "File", hotkey: "f", options }] });

for (const pane of [left, right]) pane.show();
const body = column(
  menus,
  row({ gap: 0 }, left.box, right.box),
  new KeyBar({ keys: { ...keys, f9: { label: "Menu", onPress: () => menus.open(0) } } }),
);
await screen.run(new Dialog({ fullscreen: true, body, keymap: { escape: null } }));
