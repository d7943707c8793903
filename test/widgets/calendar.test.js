import { Calendar, Form, Slider } from "detent";
import { drive } from "detent/testing";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { plainScreen } from "../support/plain.js";

const BARE = { border: "none", help: false, position: "top-left" };
const open = (options, size) => {
  const calendar = new Calendar({ value: "2024-02-15", locale: "en-GB", ...options });
  return { calendar, ui: drive(calendar, { ...BARE, ...size }) };
};
const lines = (options, size) => open(options, size).ui.text().split("\n");

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

test("it draws the month", () => {
  expect(lines()).toEqual([
    " ‹     February 2024      ›",
    "Mon Tue Wed Thu Fri Sat Sun",
    "              1   2   3   4",
    "  5   6   7   8   9  10  11",
    " 12  13  14 [15] 16  17  18",
    " 19  20  21  22  23  24  25",
    " 26  27  28  29",
  ]);
});

test.each([
  [{ locale: "en-US" }, "February 2024", "Sun Mon"],
  [{ locale: "de" }, "Februar 2024", "Mo  Di"],
  [{ locale: "zh-CN", firstWeekday: 1 }, "2024年2月", "一  二"],
  [{ locale: "en-US", firstWeekday: 6 }, "2024", "Sat Sun"],
  [{ firstWeekday: 0 }, "2024", "Sun Mon"],
  [{ firstWeekday: 7 }, "2024", "Sun Mon"],
  [{ locale: "en-GB-u-ca-buddhist" }, "February 2024", "Mon Tue"],
  [{ locale: "fa-IR" }, "2024", "ش"],
])("names and the first weekday of %o", (options, month, weekdays) => {
  const [heading, names] = lines(options);
  expect(heading).toContain(month);
  expect(names.trim().startsWith(weekdays)).toBe(true);
});

test.each([
  ["2024-02-28", "right right", "2024-03-01"],
  ["2024-01-03", "up left", "2023-12-26"],
  ["2024-01-31", "pagedown", "2024-02-29"],
  ["2024-01-31", "pagedown pagedown", "2024-03-31"],
  ["2024-01-31", "pagedown left pagedown", "2024-03-28"],
  ["2024-02-29", "]", "2025-02-28"],
  ["2024-02-29", "shift+pageup [ [ [", "2020-02-29"],
  ["1900-02-10", "end", "1900-02-28"],
  ["1582-10-15", "left", "1582-10-14"],
  ["0100-01-10", "home left", "0099-12-31"],
  ["0001-01-02", "up pageup [", "0001-01-01"],
  ["9999-12-30", "down pagedown ]", "9999-12-31"],
  ["2024-02-15", "backspace 9", "2024-02-19"],
])("from %s, %s gives %s", async (value, keys, expected) => {
  const { ui } = open({ value });
  await ui.press(...keys.split(" "), "enter");
  expect(await ui.result).toBe(expected);
});

test("any day of any year is under its weekday and its month's name", () => {
  const dates = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  const property = fc.property(dates, (date) => {
    const [heading, names, ...weeks] = lines({ value: date.toISOString().slice(0, 10) });
    const [weekday, day, month] = date.toUTCString().split(/,? /);
    const x = weeks.find((week) => week.includes("[")).indexOf(`[${String(Number(day)).padStart(2)}]`);
    expect(names.slice(x, x + 3)).toBe(weekday);
    expect(heading).toMatch(new RegExp(`${month}\\w* ${date.getUTCFullYear()}\\b`));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test("it starts on the local today, and t goes back there", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2031, 4, 6, 23, 59) });
  const { calendar, ui } = open({ value: undefined });
  expect(calendar.value).toBe("2031-05-06");
  await ui.press("]", "t");
  expect(calendar.value).toBe("2031-05-06");
  expect(new Calendar({ max: "2020-01-01" }).value).toBe("2020-01-01");
});

test.each(["Pacific/Apia", "America/Los_Angeles", "Pacific/Kiritimati"])("no day is lost in %s", async (zone) => {
  vi.stubEnv("TZ", zone);
  const { calendar, ui } = open({ value: "2011-12-29" });
  await ui.press("right");
  expect(calendar.value).toBe("2011-12-30");
  await ui.press("home");
  expect(ui.text()).toContain("December 2011");
});

test.each([
  [{ value: "2023-02-29" }, /value .* "2023-02-29"/],
  [{ value: "0000-01-01" }, /value .* "0000-01-01"/],
  [{ value: "2024-1-1" }, /value .* "2024-1-1"/],
  [{ value: new Date(0) }, /value .* string/],
  [{ min: "2024-13-01" }, /min .* "2024-13-01"/],
  [{ min: "2024-02-02", max: "2024-02-01" }, /min .* "2024-02-02"/],
  [{ locale: "not a tag" }, /locale .* "not a tag"/],
  [{ firstWeekday: 8 }, /firstWeekday .* 8/],
])("%o is refused", (options, message) => {
  expect(() => new Calendar(options)).toThrow(message);
});

test("keys and clicks stay within the bounds, which can change", async () => {
  const { calendar, ui } = open({ min: "2024-02-10", max: "2024-02-20" });
  await ui.press("pagedown");
  expect(calendar.value).toBe("2024-02-20");
  await ui.click(ui.find(" 9 ").x + 1, ui.find(" 9 ").y);
  expect(calendar.value).toBe("2024-02-20");
  expect(ui.text()).not.toMatch(/[‹›]/);
  calendar.max = "2024-02-12";
  expect(ui.text()).toContain("[12]");
});

test.each(["1999-12-31", "19991231", "1999/12/31"])("typing or pasting %s", async (text) => {
  const typed = open();
  await typed.ui.type(text);
  expect(typed.ui.text()).toContain("[31]");
  await typed.ui.press("enter");
  expect(await typed.ui.result).toBe("1999-12-31");
  const pasted = open();
  await pasted.ui.paste(` ${text}\n`);
  expect(pasted.calendar.value).toBe("1999-12-31");
  expect(pasted.calendar.dialog.isOpen).toBe(true);
});

test.each([
  ["2023-02-29", "no such date"],
  ["2024-0", "YYYY-MM-DD"],
  ["2031-01-01", "up to 2030-01-01"],
])("typing %s is refused", async (text, complaint) => {
  const { calendar, ui } = open({ max: "2030-01-01" });
  await ui.type(`${text}\n`);
  expect(calendar.error).toContain(complaint);
  expect(calendar.dialog.isOpen).toBe(true);
  await ui.press("down", "enter");
  expect(await ui.result).toBe("2024-02-22");
});

test("in a form, Esc drops a half-typed date and Tab takes a whole one", async () => {
  const day = new Calendar({ label: "Day", value: "2024-02-15" });
  const ui = drive(new Form({ fields: { day, hour: new Slider() } }));
  await ui.press("1", "escape");
  await ui.type("2000-01-02\t");
  expect(day.value).toBe("2000-01-02");
  await ui.press("enter");
  expect(await ui.result).toEqual({ day: "2000-01-02", hour: 0 });
});

test.each([28, 22])("the mouse picks days and turns months at %i columns", async (columns) => {
  const { calendar, ui } = open({}, { columns });
  await ui.click(ui.find("23").x, ui.find("23").y);
  await ui.click(ui.find("›").x, 0);
  expect(calendar.value).toBe("2024-03-23");
  await ui.scroll(5, 3, -2);
  expect(calendar.value).toBe("2024-01-23");
});

test("with little room it scrolls to the chosen week, and then shows only the date", () => {
  expect(lines({ value: "2024-02-29" }, { rows: 3 })[2]).toBe(" 26  27  28 [29]");
  expect(lines({}, { columns: 12 })).toEqual(["2024-02-15"]);
});

test("plain mode states the form and the bounds, and asks again", async () => {
  const { screen, terminal, answer } = plainScreen();
  const result = screen.ask(new Calendar({ label: "Due", value: "2024-02-15", min: "2024-01-01" }));
  await answer("2023-01-01", "2024-03-01");
  expect(await result).toBe("2024-03-01");
  expect(terminal.text()).toContain("Due (YYYY-MM-DD, from 2024-01-01) [2024-02-15]: 2023-01-01\nEnter a date from");
});
