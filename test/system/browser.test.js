import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { samples } from "../../examples/browser/samples.js";
import { ROOT } from "../support/pty.js";

const PATIENCE = { timeout: 90_000, interval: 20 };
let server;
let address;
let browser;

function findChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const paths = process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!found) throw new Error("Chromium is not on PATH: install it, or set CHROMIUM");
  return found;
}

beforeAll(async () => {
  server = spawn(process.execPath, ["examples/browser/serve.js", "0"], { cwd: ROOT, stdio: ["ignore", "pipe", 2] });
  [address] = /http\S+/.exec(await once(server.stdout, "data"));
  browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}, 300_000);

afterAll(async () => {
  server?.kill();
  await browser?.close();
}, 120_000);

/** The example's page. Anything that it throws or logs as an error fails the test. */
async function visit() {
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE.timeout);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.stack));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  }, PATIENCE.timeout);
  const lines = () => page.locator(".xterm-rows > div").allTextContents();
  const text = async () => (await lines()).join("\n").replaceAll("\u00a0", " ");
  const sees = (wanted) => vi.waitFor(async () => expect(await text()).toMatch(wanted), PATIENCE);
  const answers = (wanted) => expect.poll(() => page.locator("output").textContent(), PATIENCE).toMatch(wanted);
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key);
  }
  /** Opens a sample from the menu, which starts on the one that was opened last. */
  async function open(name) {
    await sees("─ Widgets ─");
    await press("Home", ...Array(samples.findIndex((sample) => sample.name === name)).fill("ArrowDown"), "Enter");
    await sees(`─ ${name} ─`);
  }
  /** The point of the page in the middle of the first cell that shows a character. */
  async function locate(character) {
    const rows = await lines();
    const y = rows.findIndex((row) => row.includes(character));
    const box = await page.locator(".xterm-screen").boundingBox();
    const [width, height] = [box.width / 96, box.height / rows.length];
    return { x: box.x + (rows[y].indexOf(character) + 0.5) * width, y: box.y + (y + 0.5) * height };
  }
  await page.goto(address);
  return { page, sees, answers, press, open, locate };
}

test("the page has the built package, and nothing that stands in for Node", async () => {
  const code = await (await fetch(`${address}main.js`)).text();
  expect(code).toContain("//#region dist/engine.js");
  expect(code).not.toContain("//#region src/dialog/");
  const { page, sees } = await visit();
  await sees("─ Widgets ─");
  expect(await page.evaluate(() => ["process", "Buffer", "setImmediate"].filter((name) => name in window))).toEqual([]);
});

test("a slider takes real keys", async () => {
  const { answers, press, open } = await visit();
  await open("Slider");
  await press("2", "5", "ArrowRight", "ArrowUp", "Shift+ArrowRight", "Enter");
  await answers(/^37\b/);
});

test("a slider follows a drag, also past its end", async () => {
  const { page, sees, answers, press, open, locate } = await visit();
  await open("Slider");
  const { x, y } = await locate("█");
  await page.mouse.move(x, y);
  await page.mouse.down();
  await sees(/░ +0 %/);
  await page.mouse.move(x + 150, y, { steps: 5 });
  await sees(/░ +[3-6]\d %/);
  await page.mouse.move(page.viewportSize().width - 1, y + 60, { steps: 5 });
  await page.mouse.up();
  await sees(/█ +100 %/);
  await press("Enter");
  await answers("100 %");
});

test("a text field takes typed and composed text", async () => {
  const { page, sees, answers, press, open } = await visit();
  await open("TextInput");
  await press("End", "Control+u");
  await page.keyboard.type("Zoe ");
  await page.keyboard.insertText("東京");
  await sees("Zoe 東京");
  await press("Enter");
  await answers("Zoe 東京");
});

test("every sample opens, takes keys and closes", async () => {
  const { sees, press, open } = await visit();
  expect(samples.length).toBeGreaterThan(15);
  for (const { name } of samples) {
    await open(name);
    await press("ArrowDown", "ArrowRight", "Tab", "Control+c");
    await sees("─ Widgets ─");
  }
});
