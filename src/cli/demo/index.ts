import { type AskOptions, screenFor } from "../../host/ask.ts";
import { Chart, column, Dialog, Field, List, message, Rule, Slider, type Widget } from "../../index.ts";
import type { Sample } from "./sample.ts";
import { SAMPLES } from "./samples/index.ts";

/** On a shorter screen the chart gives its room to the list. */
const ROWS_FOR_CHART = 18;

/** The showcase: sliders that shape a wave as they move, and a list that opens every widget. */
export async function runDemo(options: AskOptions): Promise<void> {
  const screen = screenFor(options);
  const open = async ({ name, make }: Sample): Promise<void> => {
    const widget = make();
    if (!(widget instanceof Field)) {
      await screen.run(
        new Dialog({ title: name, body: widget, shadow: true, buttons: [{ id: "close", label: "Close" }] }),
      );
    } else if (
      (await screen.ask(widget, { title: widget.title ?? name, shadow: true })) !== undefined &&
      widget.summary()
    ) {
      await message(widget.summary(), { screen, title: "The answer", shadow: true });
    }
  };
  const widgets = new List({
    options: SAMPLES.map((sample) => ({ value: sample, label: sample.name, hint: sample.about })),
    height: 7,
    onActivate: open,
  });
  const { sliders, chart } = wave();
  const fit = (): void => {
    chart.hidden = screen.size.height < ROWS_FOR_CHART;
  };
  const showcase = new Dialog({
    title: "detent",
    width: 76,
    body: column(sliders, chart, new Rule({ title: "More widgets" }), widgets),
    onOpen: fit,
    onResize: fit,
    onUnhandledKey: ({ key }, dialog) => key === "enter" && dialog.focus(widgets),
  });
  await screen.run(showcase, options);
}

function wave(): { sliders: Widget; chart: Widget } {
  const chart = new Chart({ type: "line", values: [], min: -1, max: 1, height: 7 });
  const onChange = (): void => {
    chart.values = Array.from({ length: 400 }, (_, index) => {
      const time = index / 400;
      return (volume.value / 100) * Math.exp(-time * decay.value) * Math.sin((time * pitch.value) / 4);
    });
  };
  const volume = new Slider({ label: "Volume", look: "line", value: 80, unit: "%", onChange });
  const decay = new Slider({ label: "Decay", look: "line", max: 8, step: 0.1, value: 1.5, unit: "/s", onChange });
  const pitch = new Slider({
    label: "Pitch",
    look: "line",
    min: 20,
    max: 600,
    value: 110,
    scale: "log",
    marks: [55, 110, 220, 440],
    unit: "Hz",
    onChange,
  });
  onChange();
  return { sliders: column(volume, decay, pitch), chart };
}
