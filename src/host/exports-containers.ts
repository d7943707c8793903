export type { Tab } from "../widgets/tabs/tab.ts";
export { Tabs, type TabsOptions } from "../widgets/tabs/tabs.ts";
