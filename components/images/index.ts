export { Icon, type IconProps } from './icon.js';
export { Image, type ImageProps } from './image.js';
export { Label, type LabelProps } from './label.js';
export { scaledToFill, scaledToFit } from './scaled-to.js';
export type { IconData } from '../../renderer/images/icon-path.js';
export type { ImageSource } from '../../renderer/images/image-load.js';
