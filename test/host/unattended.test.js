import { ask, confirm, Form, List, message, Slider, TextInput, Wizard } from "detent";
import { expect, test } from "vitest";
import { StreamTerminal } from "../support/emulator.js";

const required = (text) => (text ? undefined : "Required");
const unasked = { interactive: false };

test("starting values are the answers, and the terminal is left alone", async () => {
  const terminal = new StreamTerminal();
  const options = { ...terminal.options, ...unasked };
  expect(await ask(new Slider({ value: 7 }), options)).toBe(7);
  expect(await ask(new List({ options: ["a", "b"] }), options)).toBe("a");
  expect([await confirm("Sure?", options), await confirm("Sure?", { ...options, value: false })]).toEqual([
    true,
    false,
  ]);
  await message("Hello", options);
  expect([terminal.bytes, terminal.input.listenerCount("data")]).toEqual(["", 0]);
});

test("a value that is not valid rejects with the field's name and the reason", async () => {
  const name = new TextInput({ title: "Name", validate: async (text) => required(text) });
  await expect(ask(name, unasked)).rejects.toThrow("Name: Required");
  const account = new Form({ fields: { age: new Slider(), email: new TextInput({ validate: required }) } });
  const wizard = new Wizard({ title: "Sign up", pages: { plan: new Slider(), account } });
  await expect(ask(wizard, unasked)).rejects.toThrow("Sign up: account: email: Required");
  await expect(ask(new List({ title: "Host", options: [] }), unasked)).rejects.toThrow(/^Host: ./);
});

test("reasons are in the given language", async () => {
  const field = new Slider({ validate: () => false });
  await expect(ask(field, { ...unasked, texts: { notAccepted: "Nein" } })).rejects.toThrow("Nein");
});

test("a check that throws, and an abort, reject the call", async () => {
  const failing = new Slider({ validate: () => Promise.reject(new Error("offline")) });
  await expect(ask(failing, unasked)).rejects.toThrow("offline");
  const aborter = new AbortController();
  const answer = ask(new Slider({ validate: () => new Promise(() => {}) }), { ...unasked, signal: aborter.signal });
  aborter.abort(new Error("stop"));
  await expect(answer).rejects.toThrow("stop");
});

test("interactive must be a boolean", async () => {
  await expect(ask(new Slider(), { interactive: "no" })).rejects.toThrow("interactive must be true or false");
});
