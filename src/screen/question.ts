import type { Canvas } from "../canvas/canvas.ts";
import type { Size } from "../canvas/geometry.ts";
import { typeError } from "../core/checks.ts";
import { Field } from "../core/field.ts";
import type { Settings } from "../core/settings.ts";
import type { Theme } from "../core/theme.ts";
import { nodeOf } from "../core/tree-node.ts";
import { Widget } from "../core/widget.ts";
import type { DialogAppearance } from "../dialog/appearance.ts";
import { Dialog } from "../dialog/dialog.ts";
import { type DialogHost, hostOf } from "../dialog/dialog-host.ts";
import type { Run } from "../dialog/run.ts";
import { plainText, type Text } from "../text/spans.ts";
import { textWidth, truncate } from "../text/width.ts";
import { DialogStack } from "./stack.ts";

/** A container that adds nothing to the look of a question's field. Subclasses add behaviour. */
export class QuestionBody extends Widget {
  protected readonly field: Field<unknown>;

  constructor(field: Field<unknown>) {
    super();
    this.field = field;
    this.addChild(field);
  }

  override measure(available: Size): Size {
    return this.measureChild(this.field, available);
  }

  draw(canvas: Canvas): void {
    this.drawChild(this.field, canvas);
  }
}

export interface QuestionExtras {
  /** Makes the container to put the field in. */
  readonly body?: () => QuestionBody;
  /** Takes the lines that the question leaves, in place of the screen. It gets them in every mode. */
  readonly leave?: (lines: readonly Text[]) => void;
}

export function checkField(field: unknown): void {
  if (!(field instanceof Field)) throw typeError("ask needs a field, such as a Slider or a Form", field);
}

/** Shows one field in a dialog of its own. The answer is the value that was validated, whatever callbacks do after. */
export async function askQuestion<T>(
  field: Field<T>,
  appearance: DialogAppearance,
  run: (dialog: Dialog) => Promise<string | undefined>,
  extras: QuestionExtras = {},
): Promise<T | undefined> {
  checkField(field);
  const { title, border, theme, shadow, position, width, height, padding, help } = appearance;
  const owner = nodeOf(field)
    .parent?.lineage()
    .findLast((node) => node.field);
  const body = extras.body?.() ?? field;
  const dialog = new Dialog({ title, border, theme, shadow, position, width, height, padding, help, body });
  const host = hostOf(dialog);
  let answer: T | undefined;
  host.question = field;
  const name = (): Text | undefined => dialog.title ?? field.title ?? field.label;
  const columns = (): number => dialog.screen?.size.width ?? 0;
  const wasClosedByPerson = watchClosing(host);
  let { leave } = extras;
  let lines: readonly Text[] | undefined;
  dialog.onOpen = () => {
    leave ??= printerFor(host);
  };
  host.onAccept = () => {
    answer = field.value;
    if (leave) lines = answerLines(field, name(), columns(), host.settings.theme);
  };
  try {
    await run(dialog);
    // Without a name, the line would not say what was cancelled.
    const cancelled = extras.leave || wasClosedByPerson() ? name() : undefined;
    leave?.(lines ?? (cancelled ? [cancelledLine(cancelled, host.settings, columns())] : []));
    return answer;
  } finally {
    // A form's field goes back to its place, unless it is being asked again already.
    if (owner && !owner.host?.run && !field.dialog?.isOpen) owner.takeBackBorrowed();
  }
}

/** Tells a question that the person gave up from one that the program took away, which leaves no trace. */
function watchClosing(host: DialogHost): () => boolean {
  let keyedRun: Run | undefined;
  let isDefaultAction = false;
  let byPerson = false;
  host.dialog.onUnhandledKey = () => {
    keyedRun = host.run;
    isDefaultAction = true;
    queueMicrotask(() => (isDefaultAction = false));
  };
  host.dialog.onClose = () => {
    // During a slow check, Esc closes the dialog without being routed.
    byPerson = isDefaultAction || (keyedRun?.pending.holdsInput ?? false);
  };
  return () => byPerson;
}

/** A question leaves lines only inline, and not if it is a part of another dialog's work. */
function printerFor({ run, screen }: DialogHost): QuestionExtras["leave"] {
  const stack = run?.stack;
  if (
    !(
      stack instanceof DialogStack &&
      stack.isInline &&
      stack.runs.every((each) => each === run || each.parts.isPassive)
    )
  )
    return undefined;
  return (lines) => {
    for (const line of lines) screen?.print(line);
  };
}

/** The lines that an answered question leaves: one, or one for each page of a wizard. */
export function answerLines(field: Field<unknown>, name: Text | undefined, width: number, theme: Theme): Text[] {
  const { pager } = nodeOf(field);
  const pages = pager?.sequential ? pager.pages().filter((page) => page instanceof Field) : [];
  if (pages.length === 0) return [summaryLine(name, field.summary(), width, theme)];
  return pages.flatMap((page) => answerLines(page, page.title ?? page.label ?? keyOf(field, page), width, theme));
}

export function cancelledLine(name: Text, { theme, texts }: Settings, width = Number.POSITIVE_INFINITY): Text {
  const title = truncate(oneLine(plainText(name)), Math.max(1, width - textWidth(texts.cancelled) - 4));
  return [
    { text: "✗ ", ...theme.error },
    { text: `${plainText(title)} `, ...theme.title },
    { text: texts.cancelled, ...theme.muted },
  ];
}

const oneLine = (text: string): string => text.trim().replace(/\s*[\n\r\t]\s*/g, " ");

/** The one line that an answered inline question leaves. The name is cut before the answer is. */
export function summaryLine(name: Text | undefined, answer: string, width: number, theme: Theme): Text {
  const room = width - 3;
  const value = oneLine(plainText(truncate(answer, room)));
  const title = plainText(truncate(oneLine(plainText(name ?? "")), Math.max(room - textWidth(value) - 1, room >> 2)));
  const pieces = [
    { text: "✓ ", ...theme.success },
    { text: title && `${title} `, ...theme.title },
    { text: value, ...theme.accent },
  ];
  return truncate(pieces, width - 1);
}

/** The key under which a field has one of its parts. */
export function keyOf(whole: Field<unknown>, part: Field<unknown>): string | undefined {
  return Object.keys(whole.value ?? {}).find((key) => whole.fieldAt(key) === part);
}
