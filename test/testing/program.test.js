import { ask, confirm, Dialog, interview, Label, List, log, Screen, Slider, task } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";

const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));

test("a whole program runs on the driven screen, and its transcript stays", async () => {
  let finish;
  const ui = drive(async () => {
    await sleep(1);
    const size = await interview((ask) => ask("size", new Slider({ title: "Size" })));
    await task("Build", ({ progress }) => {
      progress(0.5);
      return new Promise((resolve) => {
        finish = resolve;
      });
    });
    log.warn("Careful");
    return [size, await confirm("Deploy?")];
  });
  await ui.type("12\n");
  expect(ui.text()).toMatch(/^✓ Size 12\n. Build █+░+ +50 %$/);
  finish();
  await ui.press();
  expect(ui.text()).toMatch(/^✓ Size 12\n✓ Build done\n▲ Careful\n╭.*Deploy\?/s);
  expect(ui.styleAt(2, 1).bold).toBe(true);
  await ui.press("n");
  expect([await ui.result, ui.text()]).toEqual([[12, false], "✓ Size 12\n✓ Build done\n▲ Careful"]);
});

test("programs that are driven at once each keep their own screen", async () => {
  const main = (title) => sleep(1).then(() => ask(new Slider({ title })));
  const [a, b] = ["A", "B"].map((title) => drive(() => main(title)));
  await Promise.all([a.type("1\n"), b.type("2\n")]);
  expect([await a.result, await b.result, a.text(), b.text()]).toEqual([1, 2, "✓ A 1", "✓ B 2"]);
});

test("the mouse finds a question below the transcript", async () => {
  const ui = drive(() => {
    log.info("one\ntwo");
    return ask(new List({ options: ["a", "second", "c"] }));
  });
  await ui.click(ui.find("second").x, ui.find("second").y);
  await ui.press("enter");
  expect(await ui.result).toBe("second");
});

test("a callback's question and a new Screen are driven too, with the driver's texts", async () => {
  const main = async () => {
    await ask(new Slider({ validate: () => confirm("Sure?") }));
    return new Screen().run(new Dialog({ body: new Label("Full"), buttons: [{ id: "ok", label: "OK" }] }));
  };
  const ui = drive(main, { texts: { hintPress: "drücken" } });
  await ui.press("enter");
  expect(ui.text()).toContain("Sure?");
  await ui.press("y");
  expect(ui.text()).toMatch(/^\n+.*Full.*drücken/s);
  await ui.click(ui.find("OK").x, ui.find("OK").y);
  expect(await ui.result).toBe("ok");
});

test("a program's failure rejects the result", async () => {
  const ui = drive(() => {
    throw new Error("broken");
  });
  await expect(ui.result).rejects.toThrow("broken");
});
