export { Calendar, type CalendarOptions } from "./calendar/calendar.ts";
export { ProgressBar, type ProgressBarOptions } from "./progress-bar.ts";
