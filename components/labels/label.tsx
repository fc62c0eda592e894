import type { ReactElement, ReactNode } from 'react';
import { StackLayer } from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { Group } from '../groups/group.js';
import { isIconData, type IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { stackOptions } from '../stacks/stacks.js';
import { asView } from '../text/text.js';

export interface LabelProps extends ViewProps {
  /** An icon from the `lucide` package, or any view. */
  icon: IconData | ReactNode;
  /** The title: a string or a view. */
  children?: ReactNode;
}

/** The gap after the icon, in font sizes: 8 points in the body style. */
const GAP = 8 / 17;

/**
 * An icon and a title. The icon is centred on the capitals of the title's first line.
 * @example <Label icon={Heart}>Favourites</Label>
 */
export function Label({ icon, children, modifiers }: LabelProps): ReactElement {
  const view = useView('Label', modifiers);
  const { size, capHeight } = runStyleOf(view.environment).font;
  const alignment = 'firstTextBaseline';
  const centred = alignmentGuide(
    alignment,
    (d) => d.explicit(alignment) ?? (d.height + capHeight) / 2,
  );
  return view.render(
    StackLayer,
    stackOptions('horizontal', { alignment, spacing: size * GAP }, view.check),
    <>
      {isIconData(icon) ? (
        <Icon icon={icon} />
      ) : (
        <Group modifiers={[centred]}>{asView(icon)}</Group>
      )}
      {asView(children)}
    </>,
  );
}
