// `detent/kit`: what the author of a widget needs besides the main entry point.
export { wrap } from "../text/wrap.ts";
