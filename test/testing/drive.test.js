import { Dialog, Label } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";

test("drive takes any widget and a signal, and refuses actions that would go nowhere", async () => {
  const ui = drive(new Label("Hello"));
  await expect(ui.click(ui.find("Hello"))).rejects.toThrow("click needs x, y as numbers");
  await expect(ui.drag({ x: 0, y: 0 }, { x: 1, y: 0 })).rejects.toThrow("fromX is {");
  await expect(ui.type(42)).rejects.toThrow("must be a string, not 42");
  await expect(drive(new Dialog(), { signal: AbortSignal.abort("stop") }).result).rejects.toBe("stop");
});
