/** The texts of text fields, check boxes, calendars, charts and viewers. */
export const WIDGET_TEXTS = {};
