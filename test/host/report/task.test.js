import { ask, Slider, task } from "detent";
import { expect, test } from "vitest";
import { RESTORED, StreamTerminal, turns, XTERM } from "../../support/emulator.js";
import { eventually, Shell } from "../../support/pty.js";

/** A task that runs until the test ends it. */
function start(label, options) {
  const started = {};
  const work = (context) => new Promise((finish, fail) => Object.assign(started, context, { finish, fail }));
  started.result = task(label, work, options);
  return started;
}

const program = (body) => ({ files: { "a.mjs": `import { task } from "detent";\n${body}` } });
const FOREVER =
  "new Promise((_, fail) => { setTimeout(fail, 60_000).unref(); signal.onabort = () => fail(signal.reason); })";

test("a spinner becomes a bar, and then one line", async () => {
  const terminal = new StreamTerminal();
  const install = start("Install", terminal.options);
  expect(terminal.text()).toMatch(/^. Install$/);
  install.progress(0.4, "lodash");
  expect(terminal.text()).toMatch(/^. Install █{8}░{12} {2}40 % lodash$/);
  install.finish(7);
  expect(await install.result).toBe(7);
  expect([terminal.text(), terminal.state]).toEqual(["✓ Install done", RESTORED]);
});

test.each([
  ["rejects", (error) => Promise.reject(error)],
  [
    "throws",
    (error) => {
      throw error;
    },
  ],
])("work that %s shows why, and the error goes on", async (_, work) => {
  const terminal = new StreamTerminal();
  const error = new Error("no network\nsee the log");
  await expect(task("Install", () => work(error), terminal.options)).rejects.toBe(error);
  expect(terminal.text()).toBe("✗ Install failed: no network\n  see the log");
});

test("tasks that run at once are a list, and each leaves its line as it ends", async () => {
  const terminal = new StreamTerminal();
  const [first, second] = ["First", "Second"].map((label) => start(label, terminal.options));
  expect(terminal.text()).toMatch(/^. First\n. Second$/);
  second.finish();
  await second.result;
  await eventually(() => expect(terminal.text()).toMatch(/^✓ Second done\n. First$/));
  first.finish();
  await first.result;
  expect(terminal.text()).toBe("✓ Second done\n✓ First done");
});

test("a question during a task leaves its line, and outlives the task", async () => {
  const terminal = new StreamTerminal();
  const install = start("Install", terminal.options);
  const answer = ask(new Slider({ title: "Volume" }), terminal.options);
  install.finish();
  await install.result;
  await turns();
  expect(terminal.text()).toMatch(/^✓ Install done\n╭─ Volume/);
  await terminal.send("5\r");
  expect(await answer).toBe(5);
  await turns();
  expect([terminal.text(), terminal.state]).toEqual(["✓ Install done\n✓ Volume 5", RESTORED]);
});

test("a task that starts during a question does not take its keys", async () => {
  const terminal = new StreamTerminal();
  const answer = ask(new Slider(), terminal.options);
  const install = start("Install", terminal.options);
  await terminal.send("5\r");
  expect(await answer).toBe(5);
  install.finish();
  await install.result;
});

test.each([
  ["heeds", ({ signal, fail }) => fail(signal.reason)],
  ["finishes despite", ({ finish }) => finish()],
  ["ignores", () => {}],
])("an abort rejects when the work %s it", async (_, react) => {
  const terminal = new StreamTerminal();
  const aborter = new AbortController();
  const install = start("Install", { ...terminal.options, signal: aborter.signal });
  aborter.abort(new Error("stop"));
  react(install);
  await expect(install.result).rejects.toThrow("stop");
  expect([install.signal.aborted, terminal.text()]).toEqual([true, "✗ Install cancelled"]);
});

test("Ctrl-C on a stream cancels the task", async () => {
  const terminal = new StreamTerminal();
  const install = start("Install", terminal.options);
  await terminal.send("\x03");
  install.fail(install.signal.reason);
  await expect(install.result).rejects.toMatchObject({ name: "AbortError" });
});

test("in CI there is one line, with no escape codes", async () => {
  const terminal = new StreamTerminal({ env: { ...XTERM, CI: "1" } });
  await task("Install", ({ progress }) => [0, 0.5, Number.NaN, 7].map((done) => progress(done)), terminal.options);
  expect(terminal.bytes).toBe("✓ Install done\r\n");
});

test.each(["node a.mjs", "node a.mjs 2>err; s=$?; cat err; exit $s"])("Ctrl-C aborts and ends `%s`", async (script) => {
  const work = `({ signal }) => { console.log("working"); setInterval(() => {}, 1000); return ${FOREVER}; }`;
  const shell = new Shell(`trap : INT; ${script}`, program(`await task("Install", ${work});`));
  await shell.sees("working");
  shell.send("\x03");
  expect(await shell.status).toBe(130);
  expect(shell.text()).toMatch(
    script.includes("2>") ? /^working\n(?:\^C)?✗ Install cancelled$/ : /^working\n✗ Install cancelled$/,
  );
  expect(shell.state).toEqual(RESTORED);
});

test('with ctrlC: "cancel", the program cleans up', async () => {
  const work = `({ signal }) => (console.log("working"), ${FOREVER})`;
  const body = `await task("Install", ${work}, { ctrlC: "cancel" }).catch((error) => console.log(error.name));`;
  const shell = new Shell("trap : INT; node a.mjs", program(body));
  await shell.sees("working");
  shell.send("\x03");
  expect(await shell.status).toBe(0);
  expect(shell.text()).toBe("working\n✗ Install cancelled\nAbortError");
});

test("the label shows before work that blocks, and a child can ask for a password", async () => {
  const body = `import { execSync } from "node:child_process";
    await task("Log in", () => execSync('read -s -p "Password: " p; echo; echo "got $p"', { stdio: "inherit", shell: "bash" }));`;
  const shell = new Shell("node a.mjs", program(body));
  await shell.sees(/Password:.*Log in/s);
  shell.send("secret\r");
  expect(await shell.status).toBe(0);
  expect(shell.text()).toMatch(/got secret.*\n✓ Log in done$/);
});

test("tasks that an uncaught failure cuts short say so", async () => {
  const body = `await Promise.all([task("Slow", ({ signal }) => ${FOREVER}), task("Bad", () => Promise.reject(new Error("no")))]);`;
  const shell = new Shell("node a.mjs", { ...program(body), rows: 50 });
  expect([await shell.status, shell.state]).toEqual([1, RESTORED]);
  expect(shell.text()).toMatch(/^✗ Bad failed: no\n✗ Slow cancelled\n/);
});

test("a failure that is no Error shows its message", async () => {
  const terminal = new StreamTerminal();
  const failure = { code: 503, message: "Try later" };
  await expect(task("Fetch", () => Promise.reject(failure), terminal.options)).rejects.toBe(failure);
  await eventually(() => expect(terminal.text()).toBe("✗ Fetch failed: Try later"));
});
