// Draws an xterm.js screen as SVG. Lines and blocks are shapes, so they join up whatever font the reader has.
const [WIDTH, HEIGHT, MARGIN] = [9, 19, 12];
const [INK, PAPER] = ["#dcdfe4", "#16181d"];
// biome-ignore format: a table
const BASIC = [
  "#1e2127", "#e06c75", "#98c379", "#d19a66", "#2455a4", "#c678dd", "#56b6c2", "#c8ccd4",
  "#5c6370", "#ff7b86", "#b1e18b", "#ffe066", "#61afef", "#e48bff", "#7fe7f5", "#ffffff",
];
/** The directions that each line character reaches in: left, right, up, down. */
const LINES = {
  "─": "lr",
  "│": "ud",
  "┌": "rd",
  "┐": "ld",
  "└": "ru",
  "┘": "lu",
  "├": "rud",
  "┤": "lud",
  "┬": "lrd",
  "┴": "lru",
  "┼": "lrud",
};
const CURVES = { "╭": "rd", "╮": "ld", "╰": "ru", "╯": "lu" };
const SHADES = { "░": 0.25, "▒": 0.5, "▓": 0.75 };

function color(value, isRgb, usual) {
  if (value < 0) return usual;
  if (isRgb) return `#${value.toString(16).padStart(6, "0")}`;
  if (value < 16) return BASIC[value];
  const cube = [36, 6, 1].map((place) => [0, 95, 135, 175, 215, 255][Math.floor((value - 16) / place) % 6]);
  return `rgb(${value >= 232 ? Array(3).fill(value * 10 - 2312) : cube})`;
}

/** The part of a cell that a block character covers, as fractions: left, top, width, height. */
function block(char) {
  const [upright, sideways] = ["▁▂▃▄▅▆▇█".indexOf(char) + 1, "▏▎▍▌▋▊▉".indexOf(char) + 1];
  if (upright) return [0, 1 - upright / 8, 1, upright / 8];
  if (sideways) return [0, 0, sideways / 8, 1];
  return { "▀": [0, 0, 1, 0.5], "▐": [0.5, 0, 0.5, 1] }[char] ?? (SHADES[char] && [0, 0, 1, 1]);
}

function linePath(char, x, y) {
  const middle = `${x + WIDTH / 2} ${y + HEIGHT / 2}`;
  const ends = {
    l: `${x} ${y + HEIGHT / 2}`,
    r: `${x + WIDTH} ${y + HEIGHT / 2}`,
    u: `${x + WIDTH / 2} ${y}`,
    d: `${x + WIDTH / 2} ${y + HEIGHT}`,
  };
  if (CURVES[char]) return `M${ends[CURVES[char][0]]}Q${middle} ${ends[CURVES[char][1]]}`;
  if (LINES[char]?.length === 2) return `M${ends[LINES[char][0]]}L${middle} ${ends[LINES[char][1]]}`;
  return LINES[char] && [...LINES[char]].map((way) => `M${middle}L${ends[way]}`).join("");
}

const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;

/** Draws some rows, the first of them at the top. Gives their markup, and how many columns they use. */
function drawRows(emulator, first, count) {
  // Shapes of one kind and colour share an element.
  const [papers, shapes, texts] = [new Map(), new Map(), []];
  const add = (map, attributes, path) => map.set(attributes, (map.get(attributes) ?? "") + path);
  let columns = 0;
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < emulator.terminal.cols; column++) {
      const cell = emulator.cell(column, first + row);
      const [x, y, char] = [column * WIDTH, row * HEIGHT, cell.getChars().trim()];
      let [ink, paper] = [
        color(cell.getFgColor(), cell.isFgRGB(), INK),
        color(cell.getBgColor(), cell.isBgRGB(), PAPER),
      ];
      if (cell.isInverse()) [ink, paper] = [paper, ink];
      if (paper !== PAPER) add(papers, `fill="${paper}"`, box(x, y, WIDTH, HEIGHT));
      if (cell.isUnderline()) add(shapes, `fill="${ink}"`, box(x, y + HEIGHT - 2, WIDTH, 1));
      if (char || paper !== PAPER) columns = Math.max(columns, column + cell.getWidth());
      if (!char) continue;
      const opacity = (SHADES[char] ?? 1) * (cell.isDim() ? 0.6 : 1);
      const paint = `fill="${ink}"${opacity < 1 ? ` opacity="${opacity}"` : ""}`;
      const [part, line] = [block(char), linePath(char, x, y)];
      if (part) add(shapes, paint, box(x + part[0] * WIDTH, y + part[1] * HEIGHT, part[2] * WIDTH, part[3] * HEIGHT));
      else if (line) add(shapes, `fill="none" stroke="${ink}"`, line);
      else {
        const attributes = `y="${y + 14}" ${paint}${cell.isBold() ? ' font-weight="bold"' : ""}`;
        if (texts.at(-1)?.attributes !== attributes || char.length > 1)
          texts.push({ attributes, places: [], text: "" });
        texts.at(-1).places.push(...Array([...char].length).fill(x));
        texts.at(-1).text += char.replace("&", "&amp;").replace("<", "&lt;");
      }
    }
  }
  const markup = [
    ...[...papers, ...shapes].map(([attributes, path]) => `<path ${attributes} d="${path}"/>`),
    ...texts.map(({ attributes, places, text }) => `<text x="${places.join(" ")}" ${attributes}>${text}</text>`),
  ].join("\n");
  return { markup, columns };
}

function wrapInWindow(columns, rows, markup) {
  const [width, height] = [columns * WIDTH + 2 * MARGIN, rows * HEIGHT + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="15">`,
    `<rect width="${width}" height="${height}" rx="8" fill="${PAPER}"/><g transform="translate(${MARGIN} ${MARGIN})">`,
    markup,
    "</g></svg>\n",
  ].join("\n");
}

export function toSvg(emulator) {
  const rows = emulator.text().split("\n").length;
  const { markup, columns } = drawRows(emulator, 0, rows);
  return wrapInWindow(columns, rows, markup);
}

/** Frames of one terminal, played in a loop by CSS: an `<img>` runs that, but no script. */
export class Animation {
  /** Each row that any frame shows is defined once. This maps its markup to its id. */
  #rows = new Map();
  #frames = [];
  #still = 0;
  #start = 0;
  #emulator;

  constructor(emulator) {
    this.#emulator = emulator;
  }

  /** Adds what the terminal shows now, for some milliseconds. */
  capture(duration) {
    const { rows, buffer } = this.#emulator.terminal;
    let markup = "";
    for (let row = 0; row < rows; row++) {
      const drawn = drawRows(this.#emulator, row, 1).markup;
      if (!drawn) continue;
      if (!this.#rows.has(drawn)) this.#rows.set(drawn, `r${this.#rows.size}`);
      markup += `<use href="#${this.#rows.get(drawn)}" y="${row * HEIGHT}"/>`;
    }
    const { cursorX, cursorY } = buffer.active;
    if (this.#emulator.state.cursor)
      markup += `<path fill="${INK}" d="${box(cursorX * WIDTH, cursorY * HEIGHT, 2, HEIGHT)}"/>`;
    if (this.#frames.at(-1)?.markup === markup) this.#frames.at(-1).duration += duration;
    else this.#frames.push({ markup, duration });
  }

  /** Makes the last frame the one that shows where nothing may move. */
  markStill() {
    this.#still = this.#frames.length - 1;
  }

  /** Makes the last frame the one that plays first, so that a reader does not arrive at an empty terminal. */
  markStart() {
    this.#start = this.#frames.slice(0, -1).reduce((sum, { duration }) => sum + duration, 0);
  }

  toSvg() {
    const { cols, rows } = this.#emulator.terminal;
    // The frames lie side by side in a strip, which jumps past the window.
    const pitch = cols * WIDTH + 2 * MARGIN;
    const shift = (index) => `transform:translateX(${-index * pitch}px)`;
    const total = this.#frames.reduce((sum, { duration }) => sum + duration, 0);
    let elapsed = 0;
    const keyframes = this.#frames.map(({ duration }, index) => {
      const start = ((100 * elapsed) / total).toFixed(3);
      elapsed += duration;
      return `${start}%{${shift(index)}}`;
    });
    const markup = [
      `<style>#strip{${shift(this.#still)};animation:play ${total}ms step-end -${this.#start}ms infinite}`,
      "@media(prefers-reduced-motion){#strip{animation:none}}",
      `@keyframes play{${keyframes.join("")}}</style>`,
      "<defs>",
      ...[...this.#rows].map(([drawn, id]) => `<g id="${id}">${drawn}</g>`),
      '</defs><g id="strip">',
      ...this.#frames.map(({ markup }, index) => `<g transform="translate(${index * pitch})">${markup}</g>`),
      "</g>",
    ];
    return wrapInWindow(cols, rows, markup.join("\n"));
  }
}
