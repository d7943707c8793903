import { checkFlag } from "../arguments.ts";
import { CdkObject } from "../object.ts";
import { CdkSlider } from "../slider.ts";
import type { SliderType } from "../slider-value.ts";
import type { CDKOBJS, CDKSCREEN, chtype, Flag, PROCESSFN } from "../types.ts";
import { controlFunctions } from "./any-control.ts";

/** The functions that it shares with the button box, with the manuals' name for their first argument. */
interface SharedFunctions<Slider> {
  activate: (slider: Slider, actions?: readonly chtype[] | null | 0) => Promise<number>;
  inject: (slider: Slider, input: chtype) => number;
  setPreProcess: <Data>(slider: Slider, callback: PROCESSFN<Slider, Data> | null, data: Data) => void;
  setPostProcess: this["setPreProcess"];
}

/** The functions of one kind of slider. */
export function sliderFunctions<Type extends SliderType>(cdkType: Type) {
  const own = (slider: CDKOBJS<Type>): CdkSlider => CdkObject.from("slider", slider, cdkType) as CdkSlider;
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
  const shared = controlFunctions(cdkType, "slider");
  return {
    ...shared,
    ...(shared as SharedFunctions<CDKOBJS<Type>>),
    create,
    createWhole,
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
  };
}
