// A tour of the widgets cannot reach every error, so this looks for English in the source itself.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";

const FOLDERS = ["core", "kit", "dialog", "screen", "widgets", "host", "schema/form"];
/** A word beside a space, one with a capital, or one in brackets. */
const ENGLISH = /[a-z]{2} | [a-z]{2}|^[A-Z][a-z]+$|\([a-z]+\)/;
/** Calls whose words are for programmers. */
const FOR_PROGRAMMERS = /^(?:check\w*|\w*Error|readText|console\.warn)$/;
/** Names in the code, and parts of errors for programmers. */
const UNSEEN = [
  ...["close and pass on", "dir /b /a:h", "Latn", "Cyrl", "Deva", "Fast"],
  ...[" with ", " decimals", "The form has no field", "The wizard has no page"],
];

function literalsIn(node) {
  const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
  if (ts.isThrowStatement(node) || (isCall && FOR_PROGRAMMERS.test(node.expression.getText()))) return [];
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return [node.text];
  return node.getChildren().flatMap(literalsIn);
}

test.each(FOLDERS)("src/%s takes the words that a person reads from the texts", (name) => {
  const folder = new URL(`../../src/${name}/`, import.meta.url);
  const english = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !/^texts[/\\]/.test(file))
    .flatMap((file) =>
      literalsIn(ts.createSourceFile(file, readFileSync(new URL(file, folder), "utf8"), ts.ScriptTarget.Latest, true))
        .filter((text) => ENGLISH.test(text) && !UNSEEN.includes(text))
        .map((text) => `${file}: ${text}`),
    );
  expect(english).toEqual([]);
});
