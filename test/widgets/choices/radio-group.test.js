import { Checkbox, Form, RadioGroup } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { clickOn, lines, numbered } from "./support.js";

test("it starts on the first enabled option, and arrows and clicks choose", async () => {
  const radio = new RadioGroup({ options: [{ value: "mp3", disabled: true }, "opus", "aac", "flac"] });
  const ui = drive(radio);
  expect(lines(ui)).toEqual(["( ) mp3", "(•) opus", "( ) aac", "( ) flac"]);
  await ui.press("up", "down");
  expect(radio.value).toBe("aac");
  await clickOn(ui, "flac");
  await clickOn(ui, "mp3");
  await ui.press("enter");
  expect(await ui.result).toBe("flac");
});

test("arrows past its ends move the focus", async () => {
  const fields = {
    before: new Checkbox(),
    codec: new RadioGroup({ options: ["opus", "aac"] }),
    after: new Checkbox(),
  };
  const ui = drive(new Form({ fields }));
  await ui.press("down", "down", "down");
  expect([fields.after.focused, fields.codec.value]).toEqual([true, "aac"]);
  await ui.press("up", "up", "up");
  expect([fields.before.focused, fields.codec.value]).toEqual([true, "opus"]);
});

test("it shows all its options if they fit, and else scrolls", async () => {
  const ui = drive(new RadioGroup({ options: numbered(15) }));
  expect(lines(ui)).toHaveLength(15);
  await ui.resize(40, 6);
  await ui.press("end");
  expect(lines(ui).at(-1)).toMatch(/^\(•\) row 14 +█/);
});
