import { quote } from "../text/printable.ts";
import { plainText, type Text } from "../text/spans.ts";
import { textWidth, truncate } from "../text/width.ts";
import { Dialog, type DialogAppearance } from "./dialog.ts";
import { Field } from "./field.ts";
import type { Theme } from "./theme.ts";

/** The dialog that asks for one field. */
export function questionDialog(field: Field<unknown>, appearance: DialogAppearance): Dialog {
  if (!(field instanceof Field))
    throw new TypeError(`ask needs a field, such as a Slider or a Form, not ${quote(field)}`);
  const { title, border, shadow, position, width, height, padding, help } = appearance;
  const dialog = new Dialog({ title, border, shadow, position, width, height, padding, help, body: field });
  dialog.stage.subject = field;
  return dialog;
}

/** The one line that an answered inline question leaves. The name is cut before the answer is. */
export function summaryLine(name: Text | undefined, answer: string, width: number, theme: Theme): Text {
  const oneLine = (text: string): string => text.trim().replace(/\s*[\n\r\t]\s*/g, " ");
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
