import { type ReactNode } from 'react';
import { asView } from '../text/text.js';
import { isIcon, type IconSource } from './icon-source.js';
import { Icon } from './icon.js';

/** For a prop that takes an icon or any view. */
export const iconView = (icon: IconSource | ReactNode): ReactNode =>
  isIcon(icon) ? <Icon icon={icon} /> : asView(icon);
