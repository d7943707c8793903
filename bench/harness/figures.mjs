/** The sample that a share of them do not exceed. */
export function percentile(samples, share) {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1];
}

export function median(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** About three digits, which is more than a measurement has. */
export function figure(number) {
  return number.toFixed(number >= 100 ? 0 : number >= 10 ? 1 : 2);
}

/** A Markdown table of objects, whose keys are the headings. Columns of numbers are set to the right. */
export function table(rows) {
  const cell = (value) => (typeof value === "number" ? figure(value) : (value ?? ""));
  const headings = [...new Set(rows.flatMap(Object.keys))].filter((key) => rows.some((row) => cell(row[key])));
  const columns = headings.map((heading) => {
    const cells = rows.map((row) => cell(row[heading]));
    const width = Math.max(3, heading.length, ...cells.map((text) => text.length));
    const numeric = cells.every((text) => /^[\d.,]*$/.test(text));
    const rule = (numeric ? ":" : "").padStart(width, "-");
    return [heading, rule, ...cells].map((text) => (numeric ? text.padStart(width) : text.padEnd(width)));
  });
  return columns[0].map((_, y) => `| ${columns.map((column) => column[y]).join(" | ")} |`).join("\n");
}
