import { Form, interview, List, log, MultiSelect, Select, Slider, TextInput, task, Wizard } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { RESTORED, StreamTerminal } from "../../support/emulator.js";
import { Shell } from "../../support/pty.js";

const BACK = "\x1bp";
const VARIANTS = { react: ["js", "ts", "swc"], vue: ["js", "ts"] };

async function project(ask) {
  const name = await ask("name", new TextInput({ title: "Name", value: "app" }));
  const kind = await ask("kind", new List({ title: "Kind", options: ["react", "vue"] }));
  const variant = await ask("variant", new List({ title: "Variant", options: VARIANTS[kind] }));
  return { name, kind, variant, git: await ask.confirm("git", "Use git?") };
}

/** Two sliders, and something that the program does between them. */
const pair = (between) => async (ask) => {
  const a = await ask("a", new Slider());
  await between?.();
  return [a, await ask("b", new Slider())];
};

test("keys run on across the questions", async () => {
  const answers = await interview(project, { keys: "x enter down enter down enter n enter" });
  expect(answers).toEqual({ name: "appx", kind: "vue", variant: "ts", git: false });
  await expect(interview(project, { keys: "enter" })).rejects.toThrow("The keys ran out");
});

test.each([
  ["still fits", "down", "ts"],
  ["no longer fits", "down down", "js"],
])("a question that comes up again starts at its last answer, which %s", async (_, moves, variant) => {
  const keys = `enter enter ${moves} enter alt+p shift+tab down enter enter enter`;
  expect(await interview(project, { keys })).toEqual({ name: "app", kind: "vue", variant, git: true });
});

test("an answer that a slider would have to clamp does not fit", async () => {
  const script = async (ask) => {
    const max = await ask("max", new Slider({ value: 50 }));
    return [await ask("n", new Slider({ max, value: 2 })), await ask.confirm("ok", "OK?")];
  };
  expect(await interview(script, { keys: "enter 4 0 enter alt+p alt+p 9 enter enter enter" })).toEqual([2, true]);
});

const versions = (kind) => async () => [`${kind} 1`, `${kind} 2`, "latest"];
const proOnly = (kind) => ["lint", { value: "pro", disabled: kind === "vue" }];

test.each([
  ["a search", (kind) => new List({ search: versions(kind) }), "down", "vue 1"],
  ["a search that finds it again", (kind) => new List({ search: versions(kind) }), "down down", "latest"],
  ["a drop-down's search", (kind) => new Select({ search: versions(kind), value: "none" }), "space down enter", "none"],
  ["ticks from a search", (kind) => new MultiSelect({ search: versions(kind) }), "ctrl+a", ["latest"]],
  ["a disabled option", (kind) => new MultiSelect({ options: proOnly(kind) }), "ctrl+a", ["lint"]],
  [
    "a form's fixed field",
    (kind) => new Form({ fields: { size: new Slider(), preset: new TextInput({ value: kind, disabled: true }) } }),
    "7",
    { size: 7, preset: "vue" },
  ],
])("a last answer keeps only what can still be chosen: %s", async (_, make, keys, expected) => {
  const ui = drive(() =>
    interview(async (ask) => {
      const kind = await ask("kind", new List({ options: ["react", "vue"] }));
      return [await ask("it", make(kind)), await ask("last", new Slider())];
    }),
  );
  await ui.press(...`enter ${keys} enter alt+p alt+p down enter enter enter`.split(" "));
  expect(await ui.result).toEqual([expected, 0]);
});

test("going back to a search keeps the answer's label, though no search would find it by that", async () => {
  const search = async (query) => (query === "a" ? [{ value: 7, label: "Lovelace" }] : []);
  const ui = drive(() =>
    interview(async (ask) => [await ask("who", new List({ search })), await ask("last", new Slider())]),
  );
  await ui.press("a", "enter", "alt+p", "enter", "enter");
  expect([await ui.result, ui.text()]).toEqual([[7, 0], "✓ who Lovelace\n✓ last 0"]);
});

test("replayed answers are the script's own objects, and are safe from its changes", async () => {
  const script = async (ask) => {
    const hosts = [{ id: 1 }, { id: 2 }];
    const host = await ask("host", new List({ options: hosts.map((value) => ({ value, label: `${value.id}` })) }));
    const extras = await ask("extras", new MultiSelect({ options: ["a", "b"] }));
    extras.push("b");
    await pair()(ask);
    return [hosts.indexOf(host), extras];
  };
  const keys = "down enter space enter enter alt+p enter enter";
  expect(await interview(script, { keys })).toEqual([1, ["a", "b"]]);
});

test("once keeps its result, and a replayed answer is not checked again", async () => {
  const calls = [];
  const script = async (ask) => {
    await ask("code", new TextInput({ validate: async () => void calls.push("check") }));
    const token = await ask.once("token", async () => calls.push("fetch"));
    return [token, await pair()(ask)];
  };
  expect(await interview(script, { keys: "enter enter alt+p 1 enter enter" })).toEqual([2, [1, 0]]);
  expect(calls).toEqual(["check", "fetch"]);
});

test("a name can come up in a loop, and questions asked at once take turns", async () => {
  const script = (ask) => Promise.all([1, 2, 3].map(() => ask("n", new Slider())));
  expect(await interview(script, { keys: "1 enter 2 enter alt+p up enter 7 enter" })).toEqual([1, 3, 7]);
});

test("Esc ends the whole interview, and no catch lets the script go on", async () => {
  const terminal = new StreamTerminal();
  const after = [];
  const result = interview(async (ask) => after.push(await project(ask).catch(() => "caught")), terminal.options);
  await terminal.send("\r", "\x1b[27u");
  expect([await result, after]).toEqual([undefined, []]);
  expect([terminal.text(), terminal.state]).toEqual(["✓ Name app\n✗ Kind cancelled", RESTORED]);
});

test("a failure of the script, a wrong call and an abort reject", async () => {
  await expect(interview(() => Promise.reject(new Error("broken")), { keys: "" })).rejects.toThrow("broken");
  await expect(interview((ask) => ask(new Slider()), { keys: "" })).rejects.toThrow("name must be a string");
  const terminal = new StreamTerminal();
  const aborter = new AbortController();
  const { write } = terminal.output;
  const result = interview(project, { ...terminal.options, signal: aborter.signal });
  await terminal.send("\r");
  aborter.abort(new Error("stop"));
  await expect(result).rejects.toThrow("stop");
  expect([terminal.state, terminal.output.write]).toEqual([RESTORED, write]);
});

test("Shift-Tab goes back only from the first field, and a wizard turns its own pages first", async () => {
  const script = async (ask) => {
    const first = await ask("first", new Slider());
    const page = new Form({ fields: { x: new Slider(), y: new Slider() } });
    return [first, await ask("more", new Wizard({ pages: { page, z: new Slider() } }))];
  };
  const keys = "enter enter alt+p tab shift+tab shift+tab 5 enter 6 enter enter";
  expect(await interview(script, { keys })).toEqual([5, { page: { x: 6, y: 0 }, z: 0 }]);
});

test("in plain mode, < goes back", async () => {
  const terminal = new StreamTerminal();
  const result = interview(project, { ...terminal.options, mode: "plain" });
  await terminal.send("one\r", "<\r", "two\r", "vue\r", "2\r", "n\r");
  expect(await result).toEqual({ name: "two", kind: "vue", variant: "ts", git: false });
  expect(terminal.bytes).toMatch(/\(enter < to go back\).*Name \[one\]/s);
  expect(terminal.bytes).not.toContain("\x1b");
});

test("going back takes the later lines off the transcript", async () => {
  const terminal = new StreamTerminal();
  terminal.write("$ create\r\n");
  const result = interview(project, { ...terminal.options, given: { kind: "vue" } });
  await terminal.send("\r", "\r", BACK, BACK);
  expect(terminal.text()).toMatch(/^\$ create\n╭─ Name/);
  await terminal.send("2\r", "\r", "\r");
  await result;
  expect(terminal.text()).toBe("$ create\n✓ Name app2\n✓ Kind vue\n✓ Variant js\n✓ Use git? yes");
});

test.each([
  ["a line", "note\r\n", /^note\n╭/],
  ["a line that wraps", `${"x".repeat(50)}\r\n`, /^✓ a 0\nx{40}\nx{10}\n← Back to a\n╭/],
  ["an unfinished line", "note", /^✓ a 0\nnote\n← Back to a\n╭/],
  ["a cursor move", "one\r\n\x1b[Atwo\r\n", /^✓ a 0\ntwo\n← Back to a\n╭/],
  ["lines that scroll", "n\r\n".repeat(6), /^✓ a 0\n(?:n\n){6}← Back to a\n╭/],
])("going back keeps %s of the program's", async (_, output, transcript) => {
  const terminal = new StreamTerminal({ columns: 40, rows: 8 });
  terminal.write("$ run\r\n");
  interview(
    pair(() => terminal.output.write(output)),
    terminal.options,
  );
  await terminal.send("\r", BACK);
  expect(terminal.text({ history: true }).replace("$ run\n", "!")).toMatch(
    new RegExp(`^!${transcript.source.slice(1)}`),
  );
});

test.each([
  ["console.log", `console.log("note")`, /^top\nnote\n╭─ a/],
  ["a child process", `execSync("echo note", { stdio: "inherit" })`, /^top\n✓ a 0\nnote\n← Back to a\n╭─ a/],
  ["a timer", `setTimeout(() => console.log("note"), 50)`, /^top\n(?:✓ a 0\n)?note\n(?:← Back to a\n)?╭─ a/],
])("on the process's terminal, going back keeps what %s wrote", async (_, between, transcript) => {
  const program = `import { execSync } from "node:child_process"; import { interview, Slider } from "detent";
    await interview(async (ask) => { await ask("a", new Slider()); ${between}; await ask("b", new Slider()); });`;
  const shell = new Shell("echo top; node a.mjs", { files: { "a.mjs": program } });
  await shell.sees("╭─ a");
  shell.send("\r");
  await shell.sees(/note\n╭─ b/);
  shell.send(BACK);
  await shell.sees(transcript);
});

test("a replay does not log its lines a second time, and a task's line stays", async () => {
  const ui = drive(() =>
    interview(async (ask) => {
      log.info("Hello");
      return pair(() => ask.once("fetch", () => task("Fetch", () => {})))(ask);
    }),
  );
  await ui.press("enter", "alt+p", "3", "enter", "enter");
  expect([await ui.result, ui.text()]).toEqual([[3, 0], "● Hello\n✓ Fetch done\n✓ a 3\n✓ b 0"]);
});

test("going back takes off what the script logged since, but not what is logged only once", async () => {
  const ui = drive(() =>
    interview(async (ask) => {
      const a = await ask("a", new Slider());
      log.warn(`${a} is low`);
      await ask.once("fetch", async () => log.info("Fetched"));
      return ask("b", new Slider({ onChange: () => log.info("Moved") }));
    }),
  );
  await ui.press("enter", "up", "alt+p", "3", "enter", "enter");
  await ui.result;
  expect(ui.text()).toBe("● Fetched\n● Moved\n✓ a 3\n▲ 3 is low\n✓ b 0");
});

test("a task that a replay runs again leaves no second line", async () => {
  const ui = drive(() => interview(async (ask) => [await task("Check", () => {}), await pair()(ask)]));
  await ui.press("enter", "alt+p", "enter", "enter");
  await ui.result;
  expect(ui.text()).toBe("✓ Check done\n✓ a 0\n✓ b 0");
});

test("Ctrl-C leaves a line before it ends the process", async () => {
  const program = `import { interview, Slider } from "detent";
    await interview((ask) => ask("a", new Slider()));`;
  const shell = new Shell("node a.mjs", { files: { "a.mjs": program } });
  await shell.sees("╭─ a");
  shell.send("\x03");
  expect([await shell.status, shell.text(), shell.state]).toEqual([130, "✗ a cancelled", RESTORED]);
});

test("the help line of a multiple choice has room for the way back", async () => {
  const ui = drive(() =>
    interview(async (ask) => [await ask("a", new Slider()), await ask("b", new MultiSelect({ options: ["x"] }))]),
  );
  await ui.press("enter");
  expect(ui.text()).toContain("alt+p back");
});

test("a yes-or-no question takes the first letters of its own language", async () => {
  const script = async (ask) => [await ask.confirm("a", "A?"), await ask.confirm("b", "B?", { value: false })];
  expect(await interview(script, { texts: { yes: "Ha", no: "Yo'q" }, keys: "y enter h enter" })).toEqual([false, true]);
});

test("going back passes over a wizard that has nothing to ask", async () => {
  const script = (ask) =>
    pair(() => ask("none", new Wizard({ pages: { x: new Slider() }, when: { x: () => false } })))(ask);
  expect(await interview(script, { keys: "enter alt+p 4 enter enter" })).toEqual([4, 0]);
});

test('with ctrlC: "cancel", Ctrl-C between questions cancels too', async () => {
  const program = `import { interview } from "detent";
    const timer = setInterval(() => {}, 1000);
    console.log(await interview(() => new Promise(() => console.log("working")), { ctrlC: "cancel" }));
    clearInterval(timer);`;
  const shell = new Shell("trap : INT; node a.mjs", { files: { "a.mjs": program } });
  await shell.sees("working");
  shell.send("\x03");
  expect([await shell.status, shell.text()]).toEqual([0, expect.stringContaining("undefined")]);
});

test("a yes-or-no question ignores an Enter that was typed before it was drawn", async () => {
  const program = `import { interview, Slider } from "detent";
    console.log(await interview(async (ask) => [await ask("a", new Slider()), await ask.confirm("sure", "Sure?")]));`;
  const shell = new Shell("node a.mjs", { files: { "a.mjs": program } });
  await shell.sees("╭─ a");
  shell.send("\r\r");
  await shell.sees("● Yes");
  shell.send("n");
  await shell.sees("● No");
  shell.send("\r");
  await shell.sees(/0.*false/);
});

test.each([
  ["in a pipe", "{}"],
  ["with keys", '{ keys: "enter enter alt+p enter enter" }'],
])("going back does not repeat the lines of log %s", async (_, options) => {
  const program = `
    import { interview, log, TextInput } from "detent";
    await interview(async (ask) => {
      await ask("a", new TextInput());
      log.info("once");
      await ask("b", new TextInput());
      await ask("c", new TextInput());
    }, ${options});`;
  const files = { "a.mjs": program, answers: "\n\n<\n\n\n" };
  const shell = new Shell("setsid -w node a.mjs <answers 2>err && cat err", { files });
  expect([await shell.status, shell.text().match(/once/g)]).toEqual([0, ["once"]]);
});
