#!/usr/bin/env node
import { ask } from "../host/ask.ts";
import { Slider } from "../widgets/slider/slider.ts";

const slider = new Slider({ title: "Volume", value: 41, unit: "%" });
const value = await ask(slider);
if (value === undefined) process.exitCode = 1;
else console.log(value);
