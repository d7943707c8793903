// Copy: a form, then progress that can be aborted, with a red box over it for each error.
import { createReadStream, statSync } from "node:fs";
import { lstat, mkdir, open, readdir, readlink, realpath, rename, rm, stat, symlink, utimes } from "node:fs/promises";
import { basename, dirname, join, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { Checkbox, column, Dialog, Form, Label, ProgressBar, Rule, row, TextInput } from "detent";
import { edit, GREY, screen, warn } from "./dialogs.ts";

function copyForm(source: string, target: string) {
  const validate = (folder: string) =>
    statSync(resolve(dirname(source), folder), { throwIfNoEntry: false })?.isDirectory()
      ? undefined
      : "There is no such folder";
  return new Form({
    fields: {
      folder: new TextInput({ label: "To", value: target, validate }),
      name: new TextInput({
        label: "As",
        value: basename(source),
        validate: (name) => (name ? undefined : "Enter a name"),
      }),
      followLinks: new Checkbox({ label: "Follow links", hotkey: "l" }),
      keepTimes: new Checkbox({ label: "Preserve times", hotkey: "t", value: true }),
      hidden: new Checkbox({ label: "Copy hidden files", hotkey: "h", value: true }),
      skipExisting: new Checkbox({ label: "Skip existing files", hotkey: "s" }),
    },
    layout: ({ folder, name, followLinks, keepTimes, hidden, skipExisting }) =>
      column(
        column(folder, name),
        new Rule(),
        row(column({ grow: 1 }, followLinks, keepTimes), column({ grow: 1 }, hidden, skipExisting)),
        new Rule(),
      ),
  });
}

/** Where a path leads once its links are followed, although its last part may not exist yet. */
const located = (path: string) => realpath(path).catch(async () => join(await realpath(dirname(path)), basename(path)));

export async function copy(source: string, target: string): Promise<void> {
  const form = copyForm(source, target);
  if (!(await edit(`Copy ${basename(source)}`, form))) return;
  const options = form.value;
  const [name, bar] = [new Label("", { wrap: false }), new ProgressBar()];
  const buttons = [{ id: "Abort", hotkey: "a", cancel: true }];
  const progress = new Dialog({
    ...GREY,
    title: "Copying",
    width: 68,
    body: column({ gap: 1 }, name, bar),
    buttons,
  });
  const { signal } = progress;
  let shown: Promise<unknown> | undefined;
  const showProgress = () => (shown ??= screen.run(progress));

  /** Tries until it works, or the person gives up. */
  async function copyAsking(from: string, to: string, overwrite = false): Promise<void> {
    try {
      if (!signal.aborted) await copyEntry(from, to, overwrite);
    } catch (error) {
      const exists = error instanceof Error && "code" in error && error.code === "EEXIST";
      if (signal.aborted || (exists && options.skipExisting)) return;
      showProgress();
      const choice = await warn(error, "Skip", exists ? "Overwrite" : "Retry", "Abort");
      if (choice === "Retry" || choice === "Overwrite") await copyAsking(from, to, overwrite || exists);
      else if (choice !== "Skip") progress.close();
    }
  }

  async function copyEntry(from: string, to: string, overwrite: boolean): Promise<void> {
    const stats = await (options.followLinks ? stat : lstat)(from);
    const [origin, destination] = await Promise.all([located(from), located(to)]);
    if (overwrite && origin === destination) throw new Error(`${from} and ${to} are the same file`);
    if (stats.isDirectory()) {
      if (join(destination, sep).startsWith(join(origin, sep))) throw new Error("A folder cannot go inside itself");
      const entries = (await readdir(from)).filter((entry) => options.hidden || !entry.startsWith("."));
      await mkdir(to, { recursive: true, mode: stats.mode | 0o700 });
      for (const entry of entries) await copyAsking(join(from, entry), join(to, entry));
      return;
    }
    Object.assign(bar, { value: 0, max: stats.size });
    name.text = basename(from);
    // An old file is replaced only by a whole copy. Without `overwrite`, the system refuses a name that is taken.
    const path = overwrite ? `${to}.${process.pid}.part` : to;
    if (stats.isSymbolicLink()) await symlink(await readlink(from), path);
    else if (stats.isFile()) await copyBytes(from, path, stats.mode);
    else throw new Error(`${from} is not a regular file`);
    if (stats.isFile() && options.keepTimes) await utimes(path, stats.atime, stats.mtime);
    if (overwrite) await rename(path, to).finally(() => rm(path, { force: true }));
  }

  async function copyBytes(from: string, to: string, mode: number): Promise<void> {
    const output = (await open(to, "wx", mode)).createWriteStream();
    const input = createReadStream(from).on("data", (chunk) => (bar.value += chunk.length));
    await pipeline(input, output, { signal }).catch(async (error) => {
      await rm(to);
      throw error;
    });
  }

  const timer = setTimeout(showProgress, 300); // A quick copy needs no dialog.
  await copyAsking(source, resolve(dirname(source), options.folder, options.name));
  clearTimeout(timer);
  progress.close();
  await shown;
}
