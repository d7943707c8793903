// The screen, and the two kinds of dialog that go over the panes.
import { Dialog, Label, Screen, type Theme, type Widget } from "detent";

export const screen = new Screen({ theme: "midnight" });

const theme: Partial<Theme> = {
  surface: { fg: "black", bg: "white" },
  border: { fg: "black" },
  title: { fg: "blue" },
  focus: { fg: "blue" },
  accent: { fg: "blue" },
  muted: { fg: "black" },
  track: { fg: "gray" },
  input: { fg: "black", bg: "cyan" },
};
export const GREY = { theme, border: "single", shadow: true, help: false } as const;

/** Whether the person chose OK. */
export async function edit(title: string, body: Widget): Promise<boolean> {
  const buttons = [{ id: "OK" }, { id: "Cancel", cancel: true }];
  return (await screen.run(new Dialog({ ...GREY, title, width: 68, body, buttons }))) === "OK";
}

/** A red box. Each choice has its first letter as a hotkey. */
export function warn<const Choice extends string>(error: unknown, ...choices: Choice[]): Promise<Choice | undefined> {
  const body = new Label(error instanceof Error ? error.message : String(error));
  const buttons = choices.map((id) => ({ id, hotkey: id.charAt(0) }));
  // Keys that were typed during the work arrive as the box opens. They are no answer to it, so `onKey` swallows them.
  let isNew = true;
  const onOpen = () => void setImmediate(() => (isNew = false));
  const onKey = () => isNew;
  return screen.run(new Dialog({ ...GREY, theme: "danger", title: "Error", width: 60, body, buttons, onOpen, onKey }));
}
