import { Dialog, Slider, Tabs, TextInput } from "detent";
import { drive } from "detent/testing";
import { expect, test, vi } from "vitest";
import { gate } from "../support/probe.js";

test("the help line is empty under another dialog, and says when a check is slow", async () => {
  const check = gate();
  const ui = drive(new Slider({ validate: () => check.promise }));
  ui.screen.run(new Dialog({ position: "top", help: false }));
  expect(ui.text()).not.toMatch("enter accept");
  await ui.press("escape");
  expect(ui.text()).toMatch("enter accept");
  await ui.press("enter");
  await vi.waitFor(() => expect(ui.text()).toMatch("please wait… · esc"), 50_000);
  check.open("No");
  await vi.waitFor(() => expect(ui.text()).toMatch("enter accept"), 50_000);
});

test("the help line follows a hint that keeps its label and changes its keys", async () => {
  const tabs = ["one", "two"].map((id) => ({ id, body: new TextInput({ label: id }) }));
  const ui = drive(new Tabs({ tabs }));
  const hints = () => ui.text().match(/\S+ switch tab/)?.[0];
  await ui.press("shift+tab");
  const shown = hints();
  await ui.press("ctrl+l");
  expect([shown, hints()]).toEqual(["←→ switch tab", "←→ switch tab"]);
});
