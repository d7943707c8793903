import { Checkbox, column, Label, Repeater, Slider, Tabs, TextInput } from "../../../index.ts";
import type { Sample } from "../sample.ts";

function tabs() {
  const general = column(new TextInput({ label: "Name", value: "studio" }), new Checkbox({ label: "Start at login" }));
  const sound = column(
    new Slider({ label: "Volume", look: "line", value: 70, unit: "%" }),
    new Slider({ label: "Balance", look: "line", min: -10, max: 10, value: 0, origin: 0 }),
  );
  return new Tabs({
    title: "Settings",
    tabs: [
      { id: "general", label: "General", hotkey: "g", body: general },
      { id: "sound", label: "Sound", hotkey: "s", body: sound },
      { id: "about", label: "About", hotkey: "a", body: new Label("Ctrl+Page Down turns the page.") },
    ],
  });
}

function repeater() {
  return new Repeater({ title: "Hosts", item: () => new TextInput(), value: ["example.com", "example.org"], min: 1 });
}

export const samples: Sample[] = [
  { name: "Tabs", about: "Pages under a row of titles", make: tabs },
  { name: "Repeater", about: "Rows to add, edit, move and remove", make: repeater },
];
