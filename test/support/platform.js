import { TestRunner } from "vitest";

export const isWindows = process.platform === "win32";

/** On Windows, skips the test that is running. Helpers call it, so that their tests need not. */
export function needsUnix(what = "a Unix shell or PTY") {
  if (isWindows) TestRunner.getCurrentTest().context.skip(`It needs ${what}`);
}
