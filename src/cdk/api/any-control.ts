import { checkArray } from "../../core/checks.ts";
import { hook } from "../bindings.ts";
import type { CdkControl } from "../control.ts";
import { readKey } from "../keys.ts";
import { CdkObject } from "../object.ts";
import { CdkScreen } from "../screen.ts";
import type { CDKOBJS, chtype, EObjectType, PROCESSFN } from "../types.ts";
import { commonFunctions } from "./common.ts";

/** The functions of a kind of widget that takes keys. `name` is what errors call the widget. */
export function controlFunctions<Type extends EObjectType, Control extends CDKOBJS<Type> = CDKOBJS<Type>>(
  cdkType: Type,
  name: string,
) {
  const own = (widget: Control): CdkControl => CdkObject.from(name, widget, cdkType) as CdkControl;
  const processSetter =
    (stage: "preProcess" | "postProcess") =>
    <Data>(widget: Control, callback: PROCESSFN<Control, Data> | null, data: Data): void => {
      own(widget)[stage] = callback === null ? undefined : hook(widget, callback, data);
    };
  return {
    ...commonFunctions(cdkType, name),
    // C programs often write the null pointer as 0.
    activate: async (widget: Control, actions: readonly chtype[] | null | 0 = null): Promise<number> =>
      own(widget).activate(actions === null || actions === 0 ? undefined : readActions(actions)),
    inject: (widget: Control, input: chtype): number => {
      CdkScreen.from(own(widget).screen);
      // It is a promise only if one of the program's own callbacks is async.
      return own(widget).inject(readKey("input", input)) as number;
    },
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
