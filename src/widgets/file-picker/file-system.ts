export type Kind = "file" | "directory";

export interface Listed {
  readonly name: string;
  /** Whatever is neither a folder nor a link counts as a file. */
  readonly kind: Kind | "link";
  readonly isHidden: boolean;
}

/** All that a file picker needs of the machine. A call that fails rejects with an error that has a POSIX `code`. */
export interface FileSystem {
  readonly isWindows: boolean;
  readonly separator: string;
  home(): string;
  /** The absolute path that `path` means in a folder, or in the working directory if that is empty. */
  resolve(folder: string, path: string): string;
  join(folder: string, name: string): string;
  dirname(path: string): string;
  basename(path: string): string;
  isAbsolute(path: string): boolean;
  /** `undefined` if the `file:` URL is for another machine. */
  pathOfUrl(url: string): string | undefined;
  list(folder: string): Promise<readonly Listed[]>;
  /** It follows links. */
  kindOf(path: string): Promise<Kind>;
  linkTarget(path: string): Promise<string>;
}

export function codeOf(error: unknown): string {
  return (error as { code?: string } | undefined)?.code ?? "";
}

export function exists(files: FileSystem, path: string): Promise<boolean> {
  return files.kindOf(path).then(Boolean, () => false);
}
