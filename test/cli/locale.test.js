import { expect, test } from "vitest";
import { KEYS, Shell } from "../support/pty.js";

test.each([
  ["LC_ALL= LANG=en_GB.UTF-8", /March 2026.*Mon Tue/s],
  ["LANG=de_DE@euro", /März 2026.*Mo {2}Di/s],
  ["LANG=en_US.UTF-8 LC_TIME=fr_FR.UTF-8", /mars 2026.*lun mar/s],
  ["LANG=en_US.UTF-8 LC_TIME=fr_FR.UTF-8 LC_ALL=de_DE.UTF-8", /März 2026/],
  ["LANG=en_GB.UTF-8 LC_MESSAGES=fr_FR.UTF-8", /March 2026.*Mon Tue/s],
  ["LANG=sr_RS.UTF-8@latin", /mart 2026/],
  ["LANG=de_DE.UTF-8 LC_TIME=POSIX", /March 2026.*Sun Mon/s],
  ["LANG=xx_YY", /March 2026/],
  ["LANG=", /March 2026/],
])("with %s, date shows %s", async (variables, shown) => {
  const shell = new Shell(`${variables} detent date --value 2026-03-04`);
  await shell.sees(shown);
  shell.send(KEYS.enter);
  expect(await shell.status).toBe(0);
});
