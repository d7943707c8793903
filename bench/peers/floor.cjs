// No library, no layout, no screen buffer: each key writes only what it changed.
const { writeSync } = require("node:fs");

const at = (y, x) => `\x1b[${y};${x}H`;
const inverse = (text) => `\x1b[7m${text}\x1b[m`;
const bar = (filled, width) => "█".repeat(filled) + "░".repeat(width - filled);

function box(width, height, title = "") {
  let out = `${at(1, 1)}┌${title.padEnd(width - 2, "─")}┐`;
  for (let y = 2; y < height; y++) out += `${at(y, 1)}│${at(y, width)}│`;
  return `${out}${at(height, 1)}└${"─".repeat(width - 2)}┘`;
}

function common(a, b) {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i;
}

// Rewrites the digits that differ in a number that has grown.
function change(y, x, before, after) {
  const same = common(before, after);
  return at(y, x + same) + after.slice(same);
}

// A scene has the first frame, a handler for a key's last byte, and the bytes that catch up.
function question() {
  let typed = "";
  return {
    first: "Name: ",
    key(byte) {
      typed += String.fromCharCode(byte);
    },
    update() {
      const out = typed;
      typed = "";
      return out;
    },
  };
}

function slider() {
  let value = 50000,
    shown = value,
    filled = 25;
  return {
    first: `${box(62, 3, "Volume")}${at(2, 3)}${bar(filled, 50)} ${value}`,
    key(byte) {
      if (byte === 65 && value < 100000) value++;
    },
    update() {
      const before = `${shown}`,
        after = `${value}`,
        same = common(before, after);
      let out = "\b".repeat(before.length - same) + after.slice(same); // the cursor rests after the digits
      const next = Math.round(value / 2000);
      if (next > filled) out += at(2, 3 + filled) + "█".repeat(next - filled) + at(2, 54 + after.length);
      shown = value;
      filled = next;
      return out;
    },
  };
}

function list() {
  const rows = require("./rows.cjs").rows();
  const PAGE = 37;
  let selected = 0,
    shown = 0,
    top = 0;
  const draw = (i) => at(2 + i - top, 2) + (i === selected ? inverse(rows[i]) : rows[i]);
  const page = (tail) => Array.from({ length: PAGE }, (_, i) => draw(top + i) + tail).join("");
  return {
    first: `${box(120, 40)}${page("")}${at(39, 2)}selected 0\x1b[2;38r`,
    key(byte) {
      selected = Math.min(rows.length - 1, selected + (byte === 66 ? 1 : byte === 126 ? PAGE : 0));
    },
    update() {
      if (selected === shown) return "";
      const scroll = Math.max(0, selected - top - PAGE + 1);
      let out = scroll > 1 ? "" : draw(shown);
      top += scroll;
      if (scroll > 1) out += page("\x1b[6X");
      else if (scroll) out += `\r\n│${inverse(rows[selected])}\x1b[120G│`;
      else out += draw(selected);
      out += change(39, 11, `${shown}`, `${selected}`);
      shown = selected;
      return out;
    },
  };
}

function mixer() {
  const values = Array(30).fill(50);
  let focus = 0,
    total = 1500,
    out = "";
  const name = (i) => `ch${String(i + 1).padStart(2, "0")}`;
  const label = (i) => at(2 + i, 3) + (i === focus ? inverse(name(i)) : name(i));
  return {
    first: `${box(62, 33, "Mixer")}${values.map((v, i) => `${label(i)} ${bar(20, 40)} ${v}`).join("")}${at(32, 3)}total ${total}`,
    key(byte) {
      if (byte === 9) {
        const before = focus;
        focus = (focus + 1) % 30;
        out += label(before) + label(focus);
      } else if (byte === 65 && values[focus] < 100) {
        const before = values[focus]++;
        const filled = Math.round(before * 0.4);
        if (Math.round(values[focus] * 0.4) > filled) out += `${at(2 + focus, 8 + filled)}█`;
        out += change(2 + focus, 49, `${before}`, `${values[focus]}`) + change(32, 9, `${total}`, `${++total}`);
      }
    },
    update() {
      const bytes = out;
      out = "";
      return bytes;
    },
  };
}

const scene = { question, slider, burst: slider, list, mixer }[process.argv.at(-1)]();
process.stdin.setRawMode(true);
writeSync(1, `\x1b[?1049h\x1b[?25l${scene.first}`);
process.stdin.on("data", (bytes) => {
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] === 13) {
      writeSync(1, "\x1b[r\x1b[?25h\x1b[?1049l");
      process.exit(0);
    }
    scene.key(bytes[i]);
  }
  const out = scene.update();
  if (out) writeSync(1, out);
});
