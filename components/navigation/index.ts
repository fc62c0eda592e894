export { NavigationLink, type NavigationLinkProps } from './navigation-link.js';
export { NavigationStack, type NavigationStackProps } from './navigation-stack.js';
export {
  navigationTitle,
  toolbar,
  type NavigationTitleOptions,
  type ToolbarOptions,
} from './page-modifiers.js';
