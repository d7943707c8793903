/** Corners from the top left to the bottom right, then the horizontal and the vertical line. */
export const BORDERS = {
  rounded: "╭╮╰╯─│",
  single: "┌┐└┘─│",
  double: "╔╗╚╝═║",
  heavy: "┏┓┗┛━┃",
  ascii: "++++-|",
};

export type BorderStyle = keyof typeof BORDERS;
