import type { Env } from "../../terminal/capabilities.ts";

/** What the POSIX locale's dates look like. */
const FALLBACK = "en-US";
const POSIX_NAME = /^([a-z]{2,3})(?:[_-]([a-z]{2}|\d{3}))?(?:\.[^@]*)?(?:@(\w+))?$/i;
const SCRIPTS = new Map([
  ["latin", "Latn"],
  ["cyrillic", "Cyrl"],
  ["devanagari", "Deva"],
]);

/**
 * The language tag for dates. Node's own default follows LC_MESSAGES and not LC_TIME, and takes an empty variable
 * for a locale. So it counts only where no variable is set, as on Windows and in a browser.
 */
export function systemLocale(): string {
  const env: Env = globalThis.process?.env ?? {};
  const name = env.LC_ALL || env.LC_TIME || env.LANG;
  const tag = name ? tagOf(name) : new Intl.DateTimeFormat().resolvedOptions().locale.replace(/-x-.*/, "");
  return Intl.DateTimeFormat.supportedLocalesOf(tag)[0] ?? FALLBACK;
}

/** From `sr_RS.UTF-8@latin` to `sr-Latn-RS`. */
function tagOf(name: string): string {
  const [, language, territory, modifier = ""] = POSIX_NAME.exec(name) ?? [];
  return language ? [language, SCRIPTS.get(modifier), territory].filter(Boolean).join("-") : FALLBACK;
}
