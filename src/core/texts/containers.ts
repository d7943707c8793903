/** The texts of tabs, menus, key bars, tables, check boxes and charts. */
export const CONTAINER_TEXTS = {
  tabsHintSwitch: "switch tab",
  tabsPlainChoose: (count: number) => `Choose a tab, 1 to ${count}`,
  tabsPlainWrongNumber: (count: number) => `Enter a number from 1 to ${count}`,

  menuPlainChooseMenu: (count: number) => `Choose 1 to ${count}, or press Enter to go on`,
  menuPlainChooseOption: (count: number) => `Choose 1 to ${count}, or press Enter to go back`,
  menuPlainWrongNumber: (count: number) => `Enter a number from 1 to ${count}`,
  menuPlainEmpty: "There is nothing to choose here",
  menuPlainChecked: (label: string) => `${label} (on)`,
  menuPlainUnchecked: (label: string) => `${label} (off)`,
  menuPlainSubmenu: (label: string) => `${label} (submenu)`,

  keyBarPlainChoose: "Choose a command, or press Enter to go on",
  keyBarPlainWrongNumber: "Enter one of these numbers",

  tableHintDiscard: "discard",
  tableHintEdit: "edit",
  tableHintKeep: "keep",
  tableHintOpen: "open",
  tableHintSort: "sort",
  tableNoRows: "No rows",
  /** `text` comes in quotes, as `column` does below. */
  tableNotBoolean: (text: string) => `${text} is neither true nor false`,
  tableReadOnlyCell: (column: string) => `${column} cannot be changed in this row`,

  checkboxHintToggle: "toggle",
  /** Plain mode takes these two words as answers, and their first letters. */
  checkboxYes: "yes",
  checkboxNo: "no",
  checkboxPlainWrongAnswer: (yes: string, no: string) => `Enter ${yes} or ${no}`,

  chartNoData: "No data",
  chartNoValue: "none",
  chartSummary: (count: number, low: string, high: string) =>
    `${count} ${count === 1 ? "value" : "values"}, ${low === high ? low : `from ${low} to ${high}`}`,
};
