export { Repeater, type RepeaterOptions } from "../widgets/repeater/repeater.ts";
