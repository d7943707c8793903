import { schemaForm } from "detent/schema";
import { drive } from "detent/testing";

/** A form on a screen. `accept` presses Ctrl-S, and gives the answers, or `undefined` if they are refused. */
export function show(schema, options, screen) {
  const field = schemaForm(schema, options);
  const ui = drive(field, { rows: 40, ...screen });
  const accept = async () => {
    await ui.press("ctrl+s");
    return ui.screen.current ? undefined : ui.result;
  };
  return Object.assign(ui, { field, accept });
}

export const text = { type: "string" };
export const integer = { type: "integer" };
export const object = (properties, more) => ({ type: "object", properties, ...more });
export const allRequired = (properties, more) => object(properties, { required: Object.keys(properties), ...more });
/** Parsed, since an object literal with `then` looks like a promise to the linter. */
export const when = (condition, consequence) =>
  JSON.parse(`{"if": ${JSON.stringify(condition)}, "then": ${JSON.stringify(consequence)}}`);
