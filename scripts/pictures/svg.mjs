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

export function toSvg(emulator) {
  const rows = emulator.text().split("\n").length;
  // Shapes of one kind and colour share an element.
  const [papers, shapes, texts] = [new Map(), new Map(), []];
  const add = (map, attributes, path) => map.set(attributes, (map.get(attributes) ?? "") + path);
  const box = (x, y, width, height) => `M${x} ${y}h${width}v${height}h${-width}z`;
  let columns = 0;
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < emulator.terminal.cols; column++) {
      const cell = emulator.cell(column, row);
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
  const [width, height] = [columns * WIDTH + 2 * MARGIN, rows * HEIGHT + 2 * MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="ui-monospace,Menlo,Consolas,'DejaVu Sans Mono',monospace" font-size="15">`,
    `<rect width="${width}" height="${height}" rx="8" fill="${PAPER}"/><g transform="translate(${MARGIN} ${MARGIN})">`,
    ...[...papers, ...shapes].map(([attributes, path]) => `<path ${attributes} d="${path}"/>`),
    ...texts.map(({ attributes, places, text }) => `<text x="${places.join(" ")}" ${attributes}>${text}</text>`),
    "</g></svg>\n",
  ].join("\n");
}
