export { badge } from './badge.js';
export { Form, formStyle, type FormProps } from './form.js';
export {
  GroupBox,
  groupBoxStyle,
  type GroupBoxProps,
  type GroupBoxStyle,
  type GroupBoxStyleProps,
} from './group-box.js';
export type { FormStyle, ListStyle } from './keys.js';
export { List, listStyle, scrollContentBackground, type ListProps } from './list.js';
export { listRowBackground } from './row-background.js';
export {
  listItemTint,
  listRowInsets,
  listRowSeparator,
  listSectionSeparator,
  type ListRowSeparatorOptions,
} from './row-settings.js';
export { listSectionSpacing, type ListSectionSpacing } from './section-spacing.js';
export { Section, type SectionProps } from './section.js';
export type { FormSubmitEvent } from './submission.js';
