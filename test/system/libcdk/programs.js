// Random CDK programs. They keep clear of the C library's faults, which docs/cdk.md lists.
// A step is { call, args, keep, typed, result, look }: `keep` names the widget that it makes, `typed` are the keys
// pressed while it waits, and `result` and `look` ask for what it returned and what the terminal then shows.
import * as cdk from "detent/cdk";
import fc from "fast-check";

export const SIZE = { columns: 71, rows: 21 };

const { A_BOLD, A_REVERSE, COLOR_PAIR, CTRL } = cdk;
const oneOf = fc.constantFrom;
const between = (min, max) => fc.integer({ min, max });
const some = (item, maxLength, minLength = 1) => fc.array(item, { minLength, maxLength, size: "max" });
const codes = (text) => [...text].map((char) => char.charCodeAt(0));
const named = (name) => ({ name });

// biome-ignore format: a table
const PIECES = [
  "Gain", " dB ", "a<b", "x", "</B>", "<!B>", "</U/D>", "<!U>", "</R>", "<!R>", "</S>", "</K>", "</N>", "</Z>",
  "</5>5<!5>", "</B/31>31<!31>", "</64>64<!64>", "<#HL(3)>", "<#UL><#LR>", "<#DI#CB>", "<#PM><#DG><#BU>", "<#LA><#S9>",
];
const words = some(oneOf(...PIECES), 5).map((pieces) => `.${pieces.join("")}`);
const line = fc.tuple(oneOf("", "<L>", "<C>", "<R>", "<I=4>"), words).map((parts) => parts.join(""));
const title = fc.option(some(line, 2).map((lines) => lines.join("\n")));
const xpos = fc.oneof(oneOf(cdk.LEFT, cdk.CENTER, cdk.RIGHT), between(-3, 90));
const ypos = fc.oneof(oneOf(cdk.TOP, cdk.CENTER, cdk.BOTTOM), between(-3, 30));
const attribute = oneOf(A_BOLD, A_REVERSE, COLOR_PAIR(5), COLOR_PAIR(16) | cdk.A_UNDERLINE);
const character = oneOf(32 | A_REVERSE, 35, 61 | A_BOLD, 42 | COLOR_PAIR(10), cdk.ACS_CKBOARD, cdk.ACS_DIAMOND);

const ARROWS = [cdk.KEY_UP, cdk.KEY_DOWN, cdk.KEY_PPAGE, cdk.KEY_NPAGE, cdk.KEY_HOME, cdk.KEY_END];
const ALIASES = [...codes("uUgG^$z="), ...[..."ABEF"].map(CTRL)];
const sliderKey = oneOf(...ARROWS, ...ALIASES, ...codes("dD+-0"), cdk.KEY_RIGHT);
const positionKey = oneOf(...codes("1234567891379tblrcC"), ...ARROWS, cdk.KEY_LEFT, cdk.KEY_RIGHT, cdk.KEY_ESC);

/** Spans are powers of two and steps are quarters, with which C's floats make no rounding error. */
const slider = (name, boxed = fc.boolean()) =>
  fc
    .record({
      kind: oneOf("Slider", "USlider", "FSlider"),
      start: fc.tuple(xpos, ypos, title, fc.option(words), character, fc.oneof(between(6, 30), oneOf(0, -9, 200))),
      low: oneOf(-1000, -40, 0, 16, 100),
      span: oneOf(8, 64, 512, 4096),
      eighths: between(0, 8),
      step: between(1, 7),
      digits: between(0, 3),
      box: boxed,
      shadow: fc.boolean(),
    })
    // C misplaces a centred or right-aligned title in a box that the screen clips.
    .filter(({ start: [, , heading, , , width] }) => (width > 0 && width <= 30) || !/<[CR]>/.test(heading))
    .map(({ kind, start, span, eighths, step, digits, box, shadow, ...rest }) => {
      // C's unsigned slider cannot step below zero, and its float one shows "-0".
      const low = kind === "USlider" || (kind === "FSlider" && digits === 0) ? Math.abs(rest.low) + 16 : rest.low;
      const steps = kind === "FSlider" ? [step / 4, 10, digits] : [step, 10];
      const args = [named("screen"), ...start, low + (span * eighths) / 8, low, low + span, ...steps, box, shadow];
      const type = { Slider: cdk.vSLIDER, USlider: cdk.vUSLIDER, FSlider: cdk.vFSLIDER }[kind];
      const does = (verb, ...more) => ({ call: verb.replace("@", `CDK${kind}`), args: [named(name), ...more] });
      const typeCall = (call, ...more) => ({ call, args: [type, named(name), ...more] });
      const make = { call: `newCDK${kind}`, args, keep: { name, type: `CDK${kind.toUpperCase()}` } };
      return { make, does, typeCall, low, span, box, draw: { ...does("draw@", box), look: true } };
    });

const readValue = ({ does }) => ({ ...does("get@Value"), result: true });
const inject = (a, key) => [{ ...a.does("inject@", { key }), result: true, look: true }, readValue(a)];
const withSlider = (rest) => slider("a").chain((a) => rest(a).map((steps) => [a.make, a.draw, ...steps.flat()]));

const buttonLabel = oneOf("OK", " Cancel ", "</B>Apply", "</U>H<!U>elp", "x", "</5>No<!5>", "<C>Yes");
const buttonKey = oneOf(
  ...[cdk.KEY_LEFT, cdk.KEY_RIGHT, cdk.KEY_UP, cdk.KEY_DOWN, cdk.KEY_TAB, cdk.KEY_BTAB, cdk.KEY_BACKSPACE],
  ...[cdk.KEY_HOME, cdk.CDK_NEXT, cdk.CDK_PREV, CTRL("B"), CTRL("F"), ...codes(" zu")],
);
const highlight = oneOf(A_REVERSE, A_BOLD | cdk.A_UNDERLINE, COLOR_PAIR(16));
const onButtons = (verb, ...more) => ({ call: verb.replace("@", "CDKButtonbox"), args: [named("b"), ...more] });
const makeButtons = (...args) => ({
  call: "newCDKButtonbox",
  args: [named("screen"), ...args],
  keep: { name: "b", type: "CDKBUTTONBOX" },
});
const readButton = { ...onButtons("get@CurrentButton"), result: true };

/** The buttons fill their grid and have room, since C otherwise reads past their end or writes over the box. */
const buttonbox = fc
  .record({
    place: fc.tuple(xpos, ypos),
    height: oneOf(0, -3, 2, 4, 9, cdk.FULL),
    width: fc.oneof(between(36, 60), oneOf(0, -9, cdk.FULL)),
    heading: title,
    rows: between(1, 3),
    cols: between(1, 3),
    labels: some(buttonLabel, 9, 9),
    highlight,
    box: fc.boolean(),
    shadow: fc.boolean(),
  })
  .filter(({ height, rows, heading }) => height !== 2 || (rows === 1 && !heading?.includes("\n")))
  .map(({ place, height, width, heading, rows, cols, labels, box, shadow, ...rest }) => ({
    make: makeButtons(...place, height, width, heading, rows, cols, labels, rows * cols, rest.highlight, box, shadow),
    draw: { ...onButtons("draw@", box), look: true },
  }));
const withButtons = (rest) => fc.tuple(buttonbox, rest).map(([b, steps]) => [b.make, b.draw, ...steps.flat()]);
/** A member of a struct, such as `a->win`. */
const member = named;

export const PROGRAMS = {
  buttonKeys: withButtons(
    some(fc.oneof(buttonKey, oneOf(cdk.KEY_ENTER, cdk.KEY_ESC)), 10).map((keys) =>
      keys.map((key) => [{ ...onButtons("inject@", { key }), result: true, look: true }, readButton]),
    ),
  ),

  buttonActivate: withButtons(
    fc
      .tuple(some(buttonKey, 8), oneOf(cdk.KEY_ENTER, cdk.KEY_ESC))
      .map((keys) => [
        { ...onButtons("activate@", null), typed: keys.flat(), result: true, look: true },
        { call: "same", args: [member("b->exitType")], result: true },
        readButton,
      ]),
  ),

  buttonSetters: withButtons(
    fc.tuple(between(-1, 9), highlight, xpos, ypos).map(([button, bits, x, y]) => [
      onButtons("set@CurrentButton", button),
      onButtons("set@Highlight", bits),
      { ...onButtons("draw@Buttons"), look: true },
      readButton,
      ...["get@Highlight", "get@ButtonCount"].map((verb) => ({ ...onButtons(verb), result: true })),
      { ...onButtons("move@", x, y, false, true), look: true },
      ...["getbegx", "getbegy", "getmaxx", "getmaxy"].map((call) => ({
        call,
        args: [member("b->win")],
        result: true,
      })),
      { ...onButtons("erase@"), look: true },
    ]),
  ),

  // The slider passes Tab on to buttons that share its lower edge, on a screen that has a colour.
  sliderOverButtons: fc
    .tuple(
      fc.tuple(xpos, between(0, 9), title, fc.option(oneOf("Level: ")), character, between(34, 50)),
      some(buttonLabel, 3),
      some(fc.oneof(sliderKey, oneOf(cdk.KEY_TAB, cdk.KEY_BTAB)), 8),
      oneOf(0, COLOR_PAIR(5)),
    )
    .map(([start, labels, keys, background]) => {
      const [a, b, window] = [named("a"), named("b"), member("screen->window")];
      const call = (name, ...args) => ({ call: name, args });
      const keep = (name, step) => ({ ...step, keep: { name } });
      const count = labels.length;
      return [
        call("wbkgd", window, background),
        call("wrefresh", window),
        {
          ...call("newCDKSlider", named("screen"), ...start, 16, 0, 64, 1, 8, true, false),
          keep: { name: "a", type: "CDKSLIDER" },
        },
        keep("x", call("getbegx", member("a->win"))),
        keep("top", call("getbegy", member("a->win"))),
        keep("y", call("lastOf", named("top"), member("a->boxHeight"))),
        keep("width", call("lastOf", 0, member("a->boxWidth"))),
        makeButtons(named("x"), named("y"), 1, named("width"), null, 1, count, labels, count, A_REVERSE, true, false),
        call("setCDKSliderLLChar", a, cdk.ACS_LTEE),
        onButtons("set@URChar", cdk.ACS_RTEE),
        ...[cdk.KEY_TAB, cdk.KEY_BTAB].map((key) => call("bindCDKObject", cdk.vSLIDER, a, key, named("passOn"), b)),
        onButtons("draw@", true),
        { ...call("activateCDKSlider", a, null), typed: [...keys, cdk.KEY_ENTER], result: true, look: true },
        { ...call("same", member("b->currentButton")), result: true },
      ];
    }),

  strings: fc
    .tuple(line, between(0, 12))
    .map(([markup, index]) => [{ call: "chtypeAt", args: [markup, index], result: true }]),

  dimensions: fc
    .tuple(between(1, 40), fc.oneof(between(-50, 50), oneOf(cdk.FULL)), oneOf(cdk.LEFT, cdk.CENTER, cdk.RIGHT, 3))
    .map(([whole, part, align]) => [
      { call: "setWidgetDimension", args: [whole, part, 2], result: true },
      { call: "justifyString", args: [whole, Math.abs(part), align], result: true },
    ]),

  positions: some(
    oneOf("TOP", "LEFT", "CENTER", "top", "12", "-7", "+3", " 5", "0x1F", "-0x10", "017", "09", "4k", "0x", ""),
    5,
  ).map((words) => words.map((word) => ({ call: "CDKparsePosition", args: [word], result: true }))),

  keys: withSlider((a) => some(sliderKey, 8).map((keys) => [...keys, cdk.KEY_TAB].map((key) => inject(a, key)))),

  activate: withSlider((a) =>
    fc
      .tuple(some(sliderKey, 8), oneOf(cdk.KEY_ENTER, cdk.KEY_TAB, cdk.KEY_ESC))
      .map((keys) => [{ ...a.does("activate@", null), typed: keys.flat(), result: true, look: true }, readValue(a)]),
  ),

  // The cursor stays on the last digit, since C cannot add one. In a float, it would make an inexact number.
  edit: withSlider((a) =>
    some(oneOf(...codes("0123456789xdD"), cdk.KEY_UP, cdk.KEY_END), a.make.call === "newCDKFSlider" ? 0 : 6, 0).map(
      (keys) => [cdk.KEY_LEFT, ...keys].map((key) => inject(a, key)),
    ),
  ),

  setters: withSlider((a) =>
    fc.tuple(between(-20, 600), fc.boolean()).map(([offset, swapped]) => {
      const bounds = [a.low, a.low + a.span / 2];
      const value = a.does("set@Value", Math.max(0, a.low + offset));
      return [
        value,
        readValue(a),
        a.does("set@LowHigh", ...(swapped ? bounds.reverse() : bounds)),
        readValue(a),
        a.draw,
      ];
    }),
  ),

  decoration: slider("a").chain((a) =>
    some(
      fc.oneof(
        fc
          .tuple(oneOf("UL", "UR", "LL", "LR", "Horizontal", "Vertical"), character)
          .map(([part, char]) => a.does(`set@${part}Char`, char)),
        attribute.map((bits) => a.does("set@BoxAttribute", bits)),
        attribute.map((bits) => a.does("set@BackgroundAttrib", bits)),
        oneOf("</5>", "</B/24>").map((markup) => a.does("set@BackgroundColor", markup)),
      ),
      5,
    ).map((steps) => [a.make, ...steps, a.draw]),
  ),

  move: withSlider((a) =>
    some(fc.oneof(fc.tuple(xpos, ypos, oneOf(false)), fc.tuple(between(-9, 9), between(-9, 9), oneOf(true))), 3).map(
      (moves) => moves.map((move) => ({ ...a.does("move@", ...move, true), look: true })),
    ),
  ),

  position: withSlider((a) =>
    some(positionKey, 9).map((keys) => [{ ...a.does("position@"), typed: [...keys, cdk.KEY_ENTER], look: true }]),
  ),

  hooks: withSlider((a) => {
    const key = oneOf(...ARROWS, ...ALIASES);
    return fc
      .tuple(key, key, between(0, 1), some(key, 10))
      .map(([refused, bound, verdict, keys]) => [
        a.does("set@PreProcess", named("allBut"), { data: refused }),
        a.does("set@PostProcess", named("tally"), { data: 0 }),
        a.typeCall("bindCDKObject", bound, named("tally"), { data: verdict }),
        ...[bound, refused, ...keys].map((pressed) => [
          ...inject(a, pressed),
          { call: "tallied", args: [], result: true },
        ]),
      ]);
  }),

  label: fc.tuple(xpos, ypos, some(line, 5), fc.boolean(), fc.boolean()).map(([x, y, lines, box, shadow]) => [
    {
      call: "newCDKLabel",
      args: [named("screen"), x, y, lines, lines.length, box, shadow],
      keep: { name: "a", type: "CDKLABEL" },
    },
    { call: "drawCDKLabel", args: [named("a"), box], look: true },
  ]),

  // C swaps two widgets to raise or lower one, which is right only for the middle one of three.
  // And what lies under a widget without a box can show through it.
  stacking: fc
    .tuple(
      ...["a", "b", "c"].map((name) => slider(name, oneOf(true))),
      oneOf("raise", "lower", "unregister", "erase", "destroy"),
    )
    .map(([a, b, c, verb]) => {
      const refresh = { call: "refreshCDKScreen", args: [named("screen")], look: true };
      const change = /^(?:erase|destroy)$/.test(verb) ? b.does(`${verb}@`) : b.typeCall(`${verb}CDKObject`);
      return [a.make, b.make, c.make, refresh, { ...change, look: true }, a.draw, refresh];
    }),

  traverse: fc
    .tuple(
      fc.tuple(slider("a"), slider("b"), slider("c")),
      some(fc.oneof(sliderKey, oneOf(cdk.KEY_TAB, cdk.KEY_BTAB, cdk.KEY_ENTER, CTRL("N"), CTRL("P"))), 14),
      oneOf(cdk.KEY_F10, CTRL("X")),
    )
    .map(([sliders, keys, last]) => [
      ...sliders.map(({ make }) => make),
      { call: "traverseCDKScreen", args: [named("screen")], typed: [...keys, last], result: true },
      ...sliders.map(readValue),
    ]),
};
