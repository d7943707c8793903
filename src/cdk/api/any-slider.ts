import { checkArray } from "../../core/checks.ts";
import { checkFlag } from "../arguments.ts";
import { hook } from "../bindings.ts";
import { readKey } from "../keys.ts";
import { CdkObject } from "../object.ts";
import { CdkScreen } from "../screen.ts";
import { CdkSlider } from "../slider.ts";
import type { SliderType } from "../slider-value.ts";
import type { CDKOBJS, CDKSCREEN, chtype, Flag, PROCESSFN } from "../types.ts";
import { commonFunctions } from "./common.ts";

/** The functions of one kind of slider. */
export function sliderFunctions<Type extends SliderType>(cdkType: Type) {
  const own = (slider: CDKOBJS<Type>): CdkSlider => CdkObject.from("slider", slider, cdkType) as CdkSlider;
  const processSetter =
    (stage: "preProcess" | "postProcess") =>
    <Data>(slider: CDKOBJS<Type>, callback: PROCESSFN<CDKOBJS<Type>, Data> | null, data: Data): void => {
      own(slider)[stage] = callback === null ? undefined : hook(slider, callback, data);
    };
  // biome-ignore format: C's order of arguments
  const create = (
    screen: CDKSCREEN, xpos: number, ypos: number, title: string | null, label: string | null,
    fillerCharacter: chtype, fieldWidth: number, currentValue: number, lowValue: number, highValue: number,
    increment: number, fastIncrement: number, digits: number, box: Flag, shadow: Flag,
  ): CDKOBJS<Type> | null => {
    const slider = new CdkSlider(cdkType, {
      screen, xpos, ypos, title, label, fillerCharacter, fieldWidth,
      currentValue, lowValue, highValue, increment, fastIncrement, digits, box, shadow,
    });
    if (!slider.fits) return null;
    slider.screen.add(slider);
    return slider;
  };
  // biome-ignore format: C's order of arguments
  const createWhole = (
    screen: CDKSCREEN, xpos: number, ypos: number, title: string | null, label: string | null,
    fillerCharacter: chtype, fieldWidth: number, currentValue: number, lowValue: number, highValue: number,
    increment: number, fastIncrement: number, box: Flag, shadow: Flag,
  ): CDKOBJS<Type> | null => create(
    screen, xpos, ypos, title, label, fillerCharacter, fieldWidth,
    currentValue, lowValue, highValue, increment, fastIncrement, 0, box, shadow,
  );
  return {
    ...commonFunctions(cdkType, "slider"),
    create,
    createWhole,
    // C programs often write the null pointer as 0.
    activate: async (slider: CDKOBJS<Type>, actions: readonly chtype[] | null | 0 = null): Promise<number> =>
      own(slider).activate(actions === null || actions === 0 ? undefined : readActions(actions)),
    inject: (slider: CDKOBJS<Type>, input: chtype): number => {
      CdkScreen.from(own(slider).screen);
      // It is a promise only if one of the program's own callbacks is async.
      return own(slider).inject(readKey("input", input)) as number;
    },
    getValue: (slider: CDKOBJS<Type>): number => own(slider).value.current,
    getLowValue: (slider: CDKOBJS<Type>): number => own(slider).value.low,
    getHighValue: (slider: CDKOBJS<Type>): number => own(slider).value.high,
    getDigits: (slider: CDKOBJS<Type>): number => own(slider).value.digits,
    set: (slider: CDKOBJS<Type>, lowValue: number, highValue: number, currentValue: number, box: Flag): void => {
      const boxed = checkFlag("box", box);
      own(slider).value.setAll(lowValue, highValue, currentValue);
      own(slider).box = boxed;
    },
    setValue: (slider: CDKOBJS<Type>, value: number): void => own(slider).value.set(value),
    setLowHigh: (slider: CDKOBJS<Type>, lowValue: number, highValue: number): void =>
      own(slider).value.setAll(lowValue, highValue, own(slider).value.current),
    setDigits: (slider: CDKOBJS<Type>, digits: number): void => own(slider).value.setDigits(digits),
    setPreProcess: processSetter("preProcess"),
    setPostProcess: processSetter("postProcess"),
  };
}

/** As in C, a 0 ends the list. */
function readActions(actions: readonly chtype[]): number[] {
  checkArray("actions", actions);
  const keys = actions.map((key, index) => readKey(`actions[${index}]`, key));
  return keys.includes(0) ? keys.slice(0, keys.indexOf(0)) : keys;
}
