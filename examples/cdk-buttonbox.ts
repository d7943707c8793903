// A CDK slider over a button box. Run it with: node --import tsx examples/cdk-buttonbox.ts -t 19 -X LEFT
import * as cdk from "detent/cdk";

const argv = process.argv.slice(1);
const params: cdk.CDK_PARAMS = {};
cdk.CDKparseParams(argv.length, argv, params, "t:X:Y:");
const [x, y] = [cdk.CDKparamValue(params, "X", cdk.CENTER), cdk.CDKparamValue(params, "Y", cdk.CENTER)];
const start = cdk.CDKparamValue(params, "t", 21);

const screen = cdk.initCDKScreen(null);
const title = "<C></B>Thermostat<!B>\n<C></D>Arrows adjust, Tab picks a room";
const filler = cdk.char2Chtype("</R/16> ")?.[0] ?? "#";
const slider = cdk.newCDKSlider(screen, x, y, title, " °C ", filler, 32, start, 5, 30, 1, 5, true, false);

// The button box starts on the slider's last row, so that the two share an edge.
const rooms = [" Kitchen ", " Study ", " Bedroom "];
// biome-ignore format: C's order of arguments
const buttons = slider && cdk.newCDKButtonbox(
  screen, cdk.getbegx(slider.win), cdk.getbegy(slider.win) + slider.boxHeight - 1, 1, slider.boxWidth - 1,
  null, 1, rooms.length, rooms, rooms.length, cdk.A_REVERSE, true, false,
);
if (!slider || !buttons) {
  console.error("The window is too small.");
  cdk.ExitProgram(cdk.EXIT_FAILURE);
}
cdk.setCDKSliderLLChar(slider, cdk.ACS_LTEE);
cdk.setCDKSliderLRChar(slider, cdk.ACS_RTEE);
cdk.setCDKButtonboxULChar(buttons, cdk.ACS_LTEE);
cdk.setCDKButtonboxURChar(buttons, cdk.ACS_RTEE);

const passOn: cdk.BINDFN<cdk.CDKSLIDER, cdk.CDKBUTTONBOX> = (_type, _slider, target, key) => {
  cdk.injectCDKButtonbox(target, key);
  return cdk.TRUE;
};
for (const key of [cdk.KEY_TAB, cdk.KEY_BTAB]) cdk.bindCDKObject(cdk.vSLIDER, slider, key, passOn, buttons);

cdk.drawCDKButtonbox(buttons, true);
const degrees = await cdk.activateCDKSlider(slider, null);
cdk.destroyCDKScreen(screen);
cdk.endCDK();
console.log(slider.exitType === cdk.vNORMAL ? `${rooms[buttons.currentButton]?.trim()}: ${degrees} °C` : "Cancelled.");
