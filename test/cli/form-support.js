import { mkdtempSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { drive } from "detent/testing";
import { loadForm } from "../../src/cli/form/index.ts";

/** Loads a form from values, or from the text or bytes of its files. */
export async function load(schema, values) {
  const folder = mkdtempSync(join(tmpdir(), "detent-form-"));
  const save = (name, content) => {
    const isFile = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isFile ? content : JSON.stringify(content));
    return join(folder, name);
  };
  try {
    const valuesPath = values === undefined ? undefined : save("values.json", values);
    return await loadForm({ schemaPath: save("schema.json", schema), valuesPath });
  } finally {
    // On Windows, a file that was refused may still be closing.
    await rm(folder, { recursive: true, maxRetries: 5 });
  }
}

/** A form on a screen. `accept` presses Ctrl-S, and gives the answers, or `undefined` if they are refused. */
export async function open(schema, values, options) {
  const { field, json } = await load(schema, values);
  const ui = drive(field, { rows: 40, ...options });
  const accept = async () => {
    await ui.press("ctrl+s");
    return ui.screen.current ? undefined : JSON.parse(json());
  };
  return Object.assign(ui, { field, json, accept });
}

export const object = (properties, more) => ({ type: "object", properties, ...more });
export const allRequired = (properties) => object(properties, { required: Object.keys(properties) });

/** A form whose one property, `x`, is required. */
export const openOne = (schema, x) => open(allRequired({ x: schema }), x === undefined ? undefined : { x });
