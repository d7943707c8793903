// Ink has no slider or list: they are Box and Text, with memoised rows and one page of the list.
// Tuning (off with --stock): maxFps 1000 instead of 30, and incremental rendering.
import { createRequire } from "node:module";
import { Box, render, Text, useApp, useInput } from "ink";
import { createElement as h, memo, useState } from "react";

const scene = process.argv.at(-1);
const rows = scene === "list" ? createRequire(import.meta.url)("./rows.cjs").rows() : [];
const bar = (rate, width) => "█".repeat(Math.round(rate * width)).padEnd(width, "░");
const frame = (props, ...children) => h(Box, { borderStyle: "single", flexDirection: "column", ...props }, ...children);

function useKeys(handle) {
  const { exit } = useApp();
  useInput((_, key) => (key.return ? exit() : handle(key)));
}

function Slider() {
  const [value, setValue] = useState(50000);
  useKeys((key) => key.upArrow && setValue((v) => Math.min(100000, v + 1)));
  return frame(
    { width: 62, paddingX: 1 },
    h(Text, null, "Volume"),
    h(Text, null, `${bar(value / 100000, 50)} ${value}`),
  );
}

const PAGE = 37;
const Row = memo(({ text, active }) => h(Text, { inverse: active }, text));

function List() {
  const [selected, select] = useState(0);
  useKeys((key) => select((i) => Math.min(rows.length - 1, i + (key.downArrow ? 1 : key.pageDown ? PAGE : 0))));
  const top = Math.max(0, selected - PAGE + 1);
  return frame(
    { width: "100%" },
    rows.slice(top, top + PAGE).map((text, i) => h(Row, { key: top + i, text, active: top + i === selected })),
    h(Text, null, `selected ${selected}`),
  );
}

const Channel = memo(({ index, value, active }) =>
  h(
    Text,
    null,
    h(Text, { inverse: active }, `ch${String(index + 1).padStart(2, "0")}`),
    ` ${bar(value / 100, 40)} ${value}`,
  ),
);

function Mixer() {
  const [{ values, focus }, update] = useState({ values: Array(30).fill(50), focus: 0 });
  useKeys((key) => {
    if (key.tab) update((s) => ({ ...s, focus: (s.focus + 1) % 30 }));
    if (key.upArrow) update((s) => ({ ...s, values: s.values.with(s.focus, Math.min(100, s.values[s.focus] + 1)) }));
  });
  return frame(
    { width: 62, paddingX: 1 },
    h(Text, null, "Mixer"),
    values.map((value, index) => h(Channel, { key: index, index, value, active: index === focus })),
    h(Text, null, `total ${values.reduce((a, b) => a + b)}`),
  );
}

const tuning = process.argv.includes("--stock") ? {} : { maxFps: 1000, incrementalRendering: true };
render(h({ slider: Slider, burst: Slider, list: List, mixer: Mixer }[scene]), { alternateScreen: true, ...tuning });
