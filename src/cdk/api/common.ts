import { checkCString, checkFlag, checkWhole } from "../arguments.ts";
import { readChtype } from "../chtype.ts";
import type { BoxPart } from "../frame.ts";
import { CdkObject } from "../object.ts";
import type { CDKOBJS, chtype, EObjectType, Flag } from "../types.ts";

/** The functions that every kind of widget has. `name` is what errors call the widget. */
export function commonFunctions<Type extends EObjectType>(cdkType: Type, name: string) {
  const own = (widget: CDKOBJS<Type>): CdkObject => CdkObject.from(name, widget, cdkType);
  const boxSetter =
    (part: BoxPart) =>
    (widget: CDKOBJS<Type>, character: chtype): void => {
      const object = own(widget);
      object.boxLook = { ...object.boxLook, [part]: character === 0 ? undefined : readChtype("character", character) };
    };
  return {
    destroy: (widget: CDKOBJS<Type>): void => own(widget).destroy(),
    draw: (widget: CDKOBJS<Type>, box: Flag): void => own(widget).draw(checkFlag("box", box)),
    erase: (widget: CDKOBJS<Type>): void => own(widget).erase(),
    getBox: (widget: CDKOBJS<Type>): boolean => own(widget).box,
    move: (widget: CDKOBJS<Type>, xpos: number, ypos: number, relative: Flag, refresh: Flag): void => {
      const to = { x: checkWhole("xpos", xpos), y: checkWhole("ypos", ypos) };
      own(widget).move(to, checkFlag("relative", relative), checkFlag("refresh", refresh));
    },
    position: async (widget: CDKOBJS<Type>): Promise<void> => own(widget).position(),
    setBackgroundAttrib: (widget: CDKOBJS<Type>, attribute: chtype): void => {
      own(widget).background = readChtype("attribute", attribute).attributes;
    },
    setBackgroundColor: (widget: CDKOBJS<Type>, color: string | null): void => {
      const object = own(widget);
      if (color !== null) object.background = object.parse(checkCString("color", color)).attributes;
    },
    setBox: (widget: CDKOBJS<Type>, box: Flag): void => {
      own(widget).box = checkFlag("box", box);
    },
    setBoxAttribute: (widget: CDKOBJS<Type>, attribute: chtype): void => {
      const object = own(widget);
      object.boxLook = { ...object.boxLook, attributes: readChtype("attribute", attribute).attributes };
    },
    setHorizontalChar: boxSetter("horizontal"),
    setVerticalChar: boxSetter("vertical"),
    setULChar: boxSetter("upperLeft"),
    setURChar: boxSetter("upperRight"),
    setLLChar: boxSetter("lowerLeft"),
    setLRChar: boxSetter("lowerRight"),
  };
}
