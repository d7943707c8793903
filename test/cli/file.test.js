import { expect, test } from "vitest";
import { answered, headless } from "./support.js";

test.runIf(process.platform === "linux")("prints the bytes of names that are not UTF-8", async () => {
  const script = `mkdir $'\\xe9t\\xe9' && cd $'\\xe9t\\xe9' && touch $'caf\\xe9'
    detent file --keys enter | cmp - <(printf '%s/caf\\xe9\\n' "$(pwd -P)")`;
  expect(await headless(script)).toEqual(answered(""));
});
