import { setTimeout } from "node:timers/promises";
import { ask, Checkbox, column, Dialog, Form, RadioGroup, Screen, TextInput } from "detent";
import { expect, onTestFinished, test, vi } from "vitest";
import { StreamTerminal } from "../support/emulator.js";

function plain(typed) {
  const terminal = new StreamTerminal();
  terminal.input.end(typed);
  return { terminal, options: { ...terminal.options, mode: "plain" } };
}

test("a field that an async onChange shows is asked", async () => {
  const host = new TextInput({ label: "Host", hidden: true });
  const proxy = new Checkbox({ label: "Proxy", onChange: (on) => setTimeout(20).then(() => (host.hidden = !on)) });
  const answer = await ask(new Form({ fields: { proxy, host } }), plain("y\rgate\r").options);
  expect(answer).toEqual({ proxy: true, host: "gate" });
});

test("the next question has the options that the dialog's async onChange gives it", async () => {
  const country = new TextInput({ label: "Country" });
  const city = new RadioGroup({ label: "City", options: ["Oslo", "Bergen"] });
  const onChange = async (field) => {
    await setTimeout(20);
    if (field === country) city.options = ["Rome", "Milan"];
  };
  const { terminal, options } = plain("Italy\r2\r");
  await new Screen(options).run(new Dialog({ body: column(country, city), onChange, buttons: [{ id: "ok" }] }));
  expect(city.value).toBe("Milan");
  expect(terminal.text()).not.toContain("Oslo");
});

test("an onChange that never ends does not hold the answer back for ever", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => vi.useRealTimers());
  const name = new TextInput({ label: "Name", onChange: () => new Promise(() => {}) });
  const answer = ask(name, plain("Ada\r").options);
  await vi.waitUntil(() => name.value === "Ada");
  await vi.advanceTimersByTimeAsync(10_000);
  expect(await answer).toBe("Ada");
});

test("a field that is removed during its check is not checked again, and its refusal is not said", async () => {
  const validate = vi.fn(async () => {
    await setTimeout(1);
    dialog.remove(code);
    return "Wrong code";
  });
  const code = new TextInput({ label: "Code", validate });
  const dialog = new Dialog({ body: column(code, new TextInput({ label: "Name" })), buttons: [{ id: "ok" }] });
  const { terminal, options } = plain("1\rAda\r");
  expect(await new Screen(options).run(dialog)).toBe("ok");
  expect(validate).toHaveBeenCalledOnce();
  expect(terminal.text()).not.toContain("Wrong code");
});

test("a field that is refused only at the end says why before it is asked again", async () => {
  const first = new TextInput({
    label: "New",
    validate: (text) => (text === second.value ? "Same as old" : undefined),
  });
  const second = new TextInput({ label: "Old" });
  const { terminal, options } = plain("a\ra\rb\r\r");
  await new Screen(options).run(new Dialog({ body: column(first, second), buttons: [{ id: "ok" }] }));
  expect(terminal.lines().slice(0, 4)).toEqual(["New: a", "Old: a", "Same as old", "New [a]: b"]);
});
