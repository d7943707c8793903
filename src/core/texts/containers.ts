/** The texts of wizards, tabs, menus and tables. */
export const CONTAINER_TEXTS = {};
