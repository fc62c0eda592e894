export {
  navigationBarBackButtonHidden,
  toolbarBackground,
  toolbarVisibility,
  type ToolbarPlacementOptions,
} from './bar-settings.js';
export { navigationDestination } from './navigation-destination.js';
export { NavigationLink, type NavigationLinkProps } from './navigation-link.js';
export {
  NavigationSplitView,
  type NavigationSplitViewProps,
  type NavigationSplitViewVisibility,
} from './navigation-split-view.js';
export { NavigationStack, type NavigationStackProps } from './navigation-stack.js';
export {
  navigationSubtitle,
  navigationTitle,
  type NavigationTitleOptions,
} from './navigation-title.js';
export {
  matchedTransitionSource,
  navigationTransition,
  type MatchedTransitionSourceOptions,
  type NavigationTransitionOptions,
} from './navigation-transition.js';
export { ToolbarTitleMenu } from './toolbar-title-menu.js';
export type { NavigationSplitViewColumn } from './use-compact-column.js';
export { inspector, type InspectorOptions } from './inspector.js';
