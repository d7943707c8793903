export { Calendar, type CalendarOptions } from "./calendar/calendar.ts";
export { Chart, type ChartOptions } from "./chart/chart.ts";
export { KeyBar, type KeyBarOptions } from "./key-bar.ts";
export { MenuBar, type MenuBarOptions } from "./menu/menu-bar.ts";
export { ProgressBar, type ProgressBarOptions } from "./progress-bar.ts";
export { Spinner, type SpinnerOptions } from "./spinner.ts";
export { Wizard, type WizardOptions } from "./wizard.ts";
