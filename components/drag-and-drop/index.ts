export { draggable, type DraggableOptions } from './draggable.js';
export { dropDestination, type DropDestinationOptions } from './drop-destination.js';
export { transferType, type TransferType } from './transfer-type.js';
