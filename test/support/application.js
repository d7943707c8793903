import { Button, column, Dialog, TextInput } from "detent";
import { drive } from "detent/testing";

export const clickOn = (ui, text) => ui.click(ui.find(text).x, ui.find(text).y);

/** A full screen with a bar above a button and a focused text input. */
export function application(bar, size = { columns: 40, rows: 12 }) {
  const input = new TextInput();
  const body = column(bar, new Button({ label: "First" }), input);
  const dialog = new Dialog({ body, focus: input, fullscreen: true });
  return { input, dialog, ui: drive(dialog, size) };
}
