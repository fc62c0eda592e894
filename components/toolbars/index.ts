export {
  ControlGroup,
  controlGroupStyle,
  type ControlGroupProps,
  type ControlGroupStyle,
  type ControlGroupStyleProps,
} from './control-group.js';
export { ToolbarSpacer, type ToolbarSpacerProps } from './toolbar-spacer.js';
export { toolbar, type ToolbarOptions } from './toolbar.js';
