import * as cdk from "detent/cdk";
import { expectTypeOf, test } from "vitest";

// Only the type checker runs this: it would wait for a person.
async function port() {
  const screen = cdk.initCDKScreen(null);
  const slider = cdk.newCDKSlider(screen, cdk.CENTER, 0, null, null, "#", 10, 0, 0, 9, 1, 5, cdk.TRUE, 0);

  // @ts-expect-error it is null if there was no room
  cdk.drawCDKSlider(slider, true);

  if (slider) {
    (await cdk.activateCDKSlider(slider, [cdk.KEY_UP, "u"])) satisfies number;
    // @ts-expect-error an int slider is no float slider
    cdk.getCDKFSliderValue(slider);

    cdk.bindCDKObject(cdk.vSLIDER, slider, "k", cdk.getcCDKBind, cdk.KEY_UP);
    cdk.bindCDKObject(cdk.vSLIDER, slider, "r", (_type, self, to) => cdk.setCDKSliderValue(self, to), 5);
    // @ts-expect-error a slider is no button box
    cdk.getCDKButtonboxCurrentButton(slider);

    const labels = cdk.CDKsplitString("Yes\nNo", "\n");
    const buttons = cdk.newCDKButtonbox(
      screen,
      cdk.getbegx(slider.win),
      3,
      1,
      20,
      0,
      1,
      2,
      labels,
      2,
      0,
      slider.box,
      0,
    );
    if (buttons) cdk.setCDKButtonboxPostProcess(buttons, (_type, self) => self.currentButton satisfies number, null);
    cdk.setCDKSliderPreProcess(slider, async (_type, _self, banned, key) => !banned.includes(key), [cdk.KEY_END]);
  }
}

test("a port is checked by its types", () => {
  expectTypeOf(port).returns.resolves.toBeVoid();
});
