// One case at one size, in a process of its own: node --expose-gc bench/growth/measure.mjs CASE SIZE
import { CASES } from "./cases.mjs";

const [name, size] = process.argv.slice(2);
console.log(JSON.stringify(await CASES[name].measure(Number(size))));
