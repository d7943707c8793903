import { readFileSync } from "node:fs";
import { Dialog, Label, textWidth } from "detent";
import { drive } from "detent/testing";
import { expect, test } from "vitest";
import { clusterStart, graphemes } from "../../src/text/graphemes.ts";

const cases = (name) =>
  readFileSync(`/usr/share/unicode/${name}`, "utf8")
    .split("\n")
    .map((line) => line.replace(/#.*/, "").trim())
    .filter(Boolean);
const fromHex = (codes) =>
  String.fromCodePoint(...codes.match(/[\dA-F]{4,}/g).map((code) => Number.parseInt(code, 16)));

test("clusters break where GraphemeBreakTest.txt says, read forwards or backwards", () => {
  // Debian's files are of an older Unicode than the segmenter's, in which U+2701 still counted as a pictograph.
  const all = cases("auxiliary/GraphemeBreakTest.txt").filter((line) => !line.startsWith("÷ 2701"));
  const wrong = all.filter((line) => {
    const clusters = line
      .split("÷")
      .filter((part) => part.trim())
      .map(fromHex);
    const text = clusters.join("");
    const backwards = [];
    for (let end = text.length; end > 0; end = clusterStart(text, end))
      backwards.unshift(text.slice(clusterStart(text, end), end));
    return JSON.stringify([graphemes(text), backwards]) !== JSON.stringify([clusters, clusters]);
  });
  expect(all.length).toBeGreaterThan(500);
  expect(wrong).toEqual([]);
});

test("every emoji of emoji-test.txt is one cluster, two cells wide, and drawn whole", () => {
  const emoji = cases("emoji/emoji-test.txt")
    .filter((line) => line.endsWith("; fully-qualified"))
    .map(fromHex);
  const label = new Label();
  const ui = drive(new Dialog({ fullscreen: true, body: label }), { columns: 3, rows: 2 });
  const wrong = emoji.filter((one) => {
    label.text = one + one;
    return graphemes(one).length !== 1 || textWidth(one) !== 2 || ui.text() !== `${one}\n${one}`;
  });
  expect(emoji.length).toBeGreaterThan(3000);
  expect(wrong).toEqual([]);
});
