export type { IconData } from './icon-path.js';
export type { IconSource } from './icon-source.js';
export { Icon, type IconProps } from './icon.js';
export type { ImageSource } from './image-load.js';
export { Image, type ImageProps } from './image.js';
export { scaledToFill, scaledToFit } from './scaled-to.js';
