export type { TabBarConfiguration, TabItem } from './tab-list.js';
export { TabSection, type TabSectionProps } from './tab-section.js';
export { TabView, tabViewStyle, type TabViewProps, type TabViewStyle } from './tab-view.js';
export { Tab, type TabProps } from './tab.js';
