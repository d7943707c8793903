// A CDK program, ported line by line. Run it with: node --import tsx examples/cdk-slider.ts
import {
  A_REVERSE,
  activateCDKSlider,
  bindCDKObject,
  CENTER,
  COLOR_PAIR,
  destroyCDKScreen,
  destroyCDKSlider,
  endCDK,
  initCDKColor,
  initCDKScreen,
  newCDKSlider,
  popupLabel,
  SPACE,
  TRUE,
  vNORMAL,
  vSLIDER,
} from "detent/cdk";

const screen = initCDKScreen(null);
initCDKColor();

const title = "<C></B>Volume<!B>\n<C></D>Press ? for help";
const filler = SPACE | A_REVERSE | COLOR_PAIR(29);
const slider = newCDKSlider(screen, CENTER, CENTER, title, "Level: ", filler, 30, 40, 0, 100, 1, 10, TRUE, TRUE);
if (slider === null) {
  console.error("The window is too small for the slider.");
  process.exit(1);
}

async function help() {
  const message = [
    "<C></B>Keys",
    "<C><#HL(24)>",
    "<#LA> <#RA>      one step",
    "U D      ten steps",
    "=        edit the value",
  ];
  await popupLabel(screen, message, message.length);
  return TRUE;
}
bindCDKObject(vSLIDER, slider, "?", help, null);

const volume = await activateCDKSlider(slider, null);
const chosen = slider.exitType === vNORMAL;

destroyCDKSlider(slider);
destroyCDKScreen(screen);
endCDK();
console.log(chosen ? `The volume is ${volume}.` : "Cancelled.");
