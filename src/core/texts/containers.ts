/** The texts of tabs, menus, key bars, tables and check boxes. */
export const CONTAINER_TEXTS = {
  tabsHintSwitch: "switch tab",
};
