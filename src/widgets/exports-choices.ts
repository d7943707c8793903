export { Checkbox, type CheckboxOptions } from "./checkbox.ts";
export { List, type ListOptions } from "./choices/list.ts";
export { MultiSelect, type MultiSelectOptions } from "./choices/multi-select.ts";
export type { Choice, Choices } from "./choices/options.ts";
export { RadioGroup, type RadioGroupOptions } from "./choices/radio-group.ts";
export { Select, type SelectOptions } from "./choices/select.ts";
