export {
  DisclosureGroup,
  disclosureGroupStyle,
  type DisclosureGroupProps,
  type DisclosureGroupStyle,
  type DisclosureGroupStyleProps,
} from './disclosure-group.js';
