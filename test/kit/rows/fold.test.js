import { expect, test } from "vitest";
import { fold, MAY_FOLD_TO_ASCII } from "../../../src/kit/rows/fold.ts";

test("a character that a search for ASCII passes over neither folds to ASCII nor vanishes", () => {
  const all = Array.from({ length: 0x20000 - 0x80 }, (_, at) => String.fromCodePoint(0x80 + at));
  const passedOver = all.filter((char) => !MAY_FOLD_TO_ASCII.test(char));
  expect(passedOver).toContain("한");
  expect(passedOver.filter((char) => !/^\P{ASCII}+$/u.test(fold(char)))).toEqual([]);
});
