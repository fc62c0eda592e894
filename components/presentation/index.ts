export { alert, type AlertOptions } from './alert.js';
export {
  presentationCompactAdaptation,
  type PresentationAdaptation,
} from './compact-adaptation.js';
export { confirmationDialog, type ConfirmationDialogOptions } from './confirmation-dialog.js';
export { useDismiss } from './contexts.js';
export type { PresentationDetent } from './detents.js';
export { fullScreenCover, type FullScreenCoverOptions } from './full-screen-cover.js';
export {
  interactiveDismissDisabled,
  presentationBackground,
  presentationBackgroundInteraction,
  presentationCornerRadius,
  presentationDragIndicator,
  type PresentationBackgroundInteraction,
} from './look.js';
export { popover, type PopoverOptions } from './popover.js';
export { sheet, type SheetOptions } from './sheet.js';
