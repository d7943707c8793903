import type { Conversation } from "../../core/conversation.ts";
import { PlainMenu } from "../../kit/rows/plain.ts";
import { plainText } from "../../text/spans.ts";
import { CellEdit, editableKind } from "./cell-edit.ts";
import type { Grid } from "./grid.ts";

/** Says the rows, with a title before each cell, and gives the chosen one, if there are any. */
export async function askForRow<Row extends object>(
  conversation: Conversation,
  name: string,
  { rows, columns }: Grid<Row>,
  usual: number,
): Promise<Row | undefined> {
  // A copy, since the program may sort or replace the rows before the answer comes.
  const listed = Array.from({ length: rows.count }, (_, position) => rows.at(position));
  const label = (position: number): string => {
    const row = listed[position] as Row;
    return columns.all.map((column) => `${plainText(column.title)}: ${plainText(column.textOf(row))}`).join(", ");
  };
  return listed[await new PlainMenu(conversation, { count: listed.length, label }, name).askOne(usual)];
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
