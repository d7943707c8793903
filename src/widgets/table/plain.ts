import type { Conversation } from "../../dialog/conversation.ts";
import { plainText } from "../../text/spans.ts";
import { PlainMenu } from "../rows/plain.ts";
import { CellEdit, editableKind } from "./cell-edit.ts";
import type { Grid } from "./grid.ts";

/** Says the rows, with a title before each cell, and gives the position of the chosen one, or -1 if there are none. */
export function askForRow<Row extends object>(
  conversation: Conversation,
  name: string,
  { rows, columns }: Grid<Row>,
  usual: number,
): Promise<number> {
  const label = (position: number): string => {
    const row = rows.at(position) as Row;
    return columns.all.map((column) => `${plainText(column.title)}: ${plainText(column.textOf(row))}`).join(", ");
  };
  return new PlainMenu(conversation, { count: rows.count, label }, name).askOne(usual);
}

/** Asks for each of a row's cells that can be edited, until `write` has no complaint. */
export async function askForCells<Row extends object>(
  conversation: Conversation,
  row: Row,
  { columns }: Grid<Row>,
  write: (edit: CellEdit<Row>) => string | undefined,
): Promise<void> {
  for (const column of columns.all.filter((each) => editableKind(row, each))) {
    for (;;) {
      const edit = new CellEdit(row, column);
      const answer = await conversation.ask(`${plainText(column.title)} [${edit.editor.text}]`);
      if (answer !== "") edit.editor.text = answer;
      const complaint = write(edit);
      if (complaint === undefined) break;
      conversation.say(complaint);
    }
  }
}
