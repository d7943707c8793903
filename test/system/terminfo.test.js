import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { listen } from "../support/probe.js";

// biome-ignore format: a list
const TERMINALS = [
  "xterm", "xterm-256color", "xterm-direct", "alacritty", "kitty", "vte-256color", "gnome-256color",
  "konsole-256color", "iTerm2.app", "nsterm", "ms-terminal", "vscode", "mintty", "putty-256color", "st-256color",
  "rxvt", "rxvt-unicode-256color", "Eterm", "mlterm", "terminology", "teraterm", "cygwin", "hterm",
  "tmux-256color", "screen-256color", "screen.xterm-256color", "linux", "vt100", "vt220",
];

// biome-ignore format: a table
const KEYS = {
  kcuu1: "up", kcud1: "down", kcub1: "left", kcuf1: "right", khome: "home", kend: "end", kpp: "pageup", knp: "pagedown",
  kich1: "insert", kdch1: "delete", kbs: "backspace", kent: "enter", kcbt: "shift+tab",
  kLFT: "shift+left", kRIT: "shift+right", kUP: "shift+up", kDN: "shift+down", kHOM: "shift+home", kEND: "shift+end",
  kLFT3: "alt+left", kRIT3: "alt+right", kLFT5: "ctrl+left", kRIT5: "ctrl+right", kUP5: "ctrl+up", kDN5: "ctrl+down",
  kHOM5: "ctrl+home", kEND5: "ctrl+end", kDC5: "ctrl+delete",
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`kf${index + 1}`, `f${index + 1}`])),
};

/** Where terminfo gives one key's bytes to another: Option+arrow sends Alt+B and Alt+F, and a VT100 has no F5. */
const BORROWED = { nsterm: /^k(?:LFT|RIT)3$/, vt100: /^kf(?:[5-9]|10)$/ };

function keysOf(term) {
  const entry = execFileSync("infocmp", ["-1", "-x", term], { encoding: "utf8" });
  const bytes = (value) =>
    value.replace(/\\([0-7]{3}|.)|\^(.)/g, (_, escaped, letter) => {
      if (letter) return String.fromCharCode(letter.charCodeAt(0) ^ 0x40);
      if (escaped.length === 3) return String.fromCharCode(Number.parseInt(escaped, 8));
      return escaped === "E" ? "\x1b" : escaped;
    });
  return [...entry.matchAll(/^\t(k\w+)=(.*),$/gm)]
    .filter(([, name]) => name !== "kmous")
    .map(([, name, value]) => [name, bytes(value)]);
}

test.each(TERMINALS)("%s: each key in terminfo is understood, and no other types anything", async (term) => {
  const { terminal, events } = await listen({ env: { TERM: term } });
  const wrong = [];
  for (const [name, sequence] of keysOf(term)) {
    await terminal.send(sequence, ".");
    const keys = events.splice(0).map((event) => event.key);
    const right =
      KEYS[name] && !BORROWED[term]?.test(name)
        ? keys.join() === `${KEYS[name]},.`
        : keys.length <= 2 && keys.at(-1) === "." && keys[0] !== "escape";
    if (!right) wrong.push(`${name} ${JSON.stringify(sequence)}: ${keys}`);
  }
  expect(wrong).toEqual([]);
});
