import type { Conversation } from "../../core/conversation.ts";
import type { Texts } from "../../core/texts/index.ts";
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
  texts: Texts,
): Promise<Row | undefined> {
  // A copy, since the program may sort or replace the rows before the answer comes.
  const listed = Array.from({ length: rows.count }, (_, position) => rows.at(position));
  const label = (position: number): string => {
    const row = listed[position] as Row;
    return columns.all.map((column) => `${plainText(column.title)}: ${plainText(column.textOf(row))}`).join(", ");
  };
  return listed[await new PlainMenu(conversation, { count: listed.length, label }, name, texts).askOne(usual)];
}

/** Asks for each of a row's cells that can be edited, until `write` accepts it. False if the row goes meanwhile. */
export async function askForCells<Row extends object>(
  conversation: Conversation,
  row: Row,
  grid: Grid<Row>,
  write: (edit: CellEdit<Row>) => string | undefined,
): Promise<boolean> {
  for (const column of grid.columns.all.filter((each) => editableKind(row, each))) {
    for (;;) {
      const edit = new CellEdit(grid.latest(row) ?? row, column);
      const answer = await conversation.ask(`${plainText(column.title)} [${edit.editor.text}]`);
      const latest = grid.latest(row);
      if (!latest) return false;
      edit.row = latest;
      if (answer !== "") edit.editor.text = answer;
      const error = write(edit);
      if (error === undefined) break;
      conversation.say(error);
    }
  }
  return true;
}
