import { type AskOptions, ask } from "../../host/ask.ts";
import { Slider } from "../../widgets/slider/slider.ts";

export async function runDemo(options: AskOptions): Promise<void> {
  await ask(new Slider({ title: "Volume", value: 40, unit: "%" }), options);
}
