import { expect, test } from "vitest";
import { answered, headless, refused } from "../../cli/support.js";

test.each([
  ['slider --max 200 --unit kg --keys "7 0 k g enter"', "70"],
  ['slider --step 5 --snap --value 12 --keys "up enter"', "15"],
  ['slider --vertical --look line --min -9 --max 9 --origin 0 --value 3 --keys "up delete down enter"', "2"],
  ['range --step 5 --snap --look line --value 12,33 --keys "enter"', "10 35"],
])("detent %s prints %s", async (args, answer) => {
  expect(await headless(`detent ${args}`)).toEqual(answered(`${answer}\n`));
});

test("an unknown look is refused", async () => {
  expect(await headless("detent slider --look dots")).toMatchObject({
    ...refused(""),
    stderr: expect.stringContaining("--look"),
  });
});
