import type { Canvas } from "../../canvas/canvas.ts";
import type { Theme } from "../../core/theme.ts";
import { clusterEnd } from "../../text/graphemes.ts";
import { textWidth, truncate } from "../../text/width.ts";
import type { TextEditor } from "./editor.ts";

const GAP = 2;

/** The longest start, in whole characters, that all the texts share. */
export function commonStart(texts: readonly string[]): string {
  let common = texts[0] ?? "";
  for (const text of texts) {
    if (text.startsWith(common)) continue;
    let end = 0;
    for (let next = clusterEnd(common, 0); text.startsWith(common.slice(0, next)); next = clusterEnd(common, end))
      end = next;
    common = common.slice(0, end);
  }
  return common;
}

/** The ways that a text could go on. As in a shell, Tab first types what they share and then goes through them. */
export class Completions {
  readonly #editor: TextEditor;
  readonly #candidates: readonly string[];
  readonly #typed: string;
  #index = -1;

  /** Completes the editor's text. Gives the candidates if there is still a choice among them. */
  static begin(editor: TextEditor, candidates: readonly string[]): Completions | undefined {
    const common = commonStart(candidates);
    const gains = candidates.length === 1 || common.length > editor.text.length;
    if (gains) editor.replace(0, editor.text.length, common);
    if (candidates.length === 1) return undefined;
    const completions = new Completions(editor, candidates);
    if (!gains) completions.next();
    return completions;
  }

  private constructor(editor: TextEditor, candidates: readonly string[]) {
    this.#editor = editor;
    this.#candidates = candidates;
    this.#typed = editor.text;
  }

  next(): void {
    this.#index = (this.#index + 1) % this.#candidates.length;
    this.#put(this.#candidates[this.#index] ?? "");
  }

  /** Goes back to what was there before the first candidate. */
  abandon(): void {
    if (this.#index >= 0) this.#put(this.#typed);
  }

  /** Lists them on one row, which has the current one in it. */
  draw(canvas: Canvas, theme: Theme): void {
    const candidates = this.#candidates;
    const shown = (index: number) => truncate(candidates[index] ?? "", canvas.width);
    let first = Math.max(0, this.#index);
    for (let used = textWidth(shown(first)) + GAP; first > 0; first--) {
      used += textWidth(shown(first - 1)) + GAP;
      if (used > canvas.width) break;
    }
    for (let index = first, x = 0; index < candidates.length; index++) {
      if (index > first && x + textWidth(shown(index)) > canvas.width) {
        canvas.text(x - 1, 0, "…", theme.muted);
        break;
      }
      x = canvas.text(x, 0, shown(index), index === this.#index ? theme.selected : theme.muted) + GAP;
    }
  }

  #put(text: string): void {
    this.#editor.replace(0, this.#editor.text.length, text);
  }
}
