import { createElement, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { StackLayer } from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { isInListKey } from '../core/row-keys.js';
import { useView } from '../core/use-view.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { Group } from '../groups/group.js';
import { isIcon, type IconSource } from '../images/icon-source.js';
import { iconView } from '../images/icon-view.js';
import { HStack, stackOptions } from '../stacks/stacks.js';
import { asView } from '../text/text.js';
import { asRowIcon } from './row-icon.js';

export interface LabelProps extends ViewProps {
  /** What an Icon takes, or any view. */
  icon: IconSource | ReactNode;
  /** The title: a string or a view. */
  children?: ReactNode;
}

/** What a custom label style is given. */
export interface LabelStyleProps {
  /** Each is one view. Put it in a `Group` to give it modifiers. */
  title: ReactElement;
  icon: ReactElement;
}

/** Without one, a Label's look depends on whether it is in a list. */
export const labelStyleKey = new EnvironmentKey<
  ComponentType<LabelStyleProps> | 'titleAndIcon' | null
>(null);

const GAP = 8;

/**
 * An icon and a title. The icon is centred on the capitals of the title's first line. In a List it is
 * tinted, and stands in a column, so that the titles of all rows line up.
 * @example <Label icon={Heart}>Favourites</Label>
 */
export const Label = defineView(
  'Label',
  function Label({ icon, children, modifiers }: LabelProps): ReactElement {
    const view = useView('Label', modifiers);
    const { capHeight } = runStyleOf(view.environment).font;
    const alignment = 'firstTextBaseline';
    const centred = alignmentGuide(
      alignment,
      (d) => d.explicit(alignment) ?? (d.height + capHeight) / 2,
    );
    const row = stackOptions('horizontal', { alignment, spacing: GAP }, view.check);
    const Style = view.environment.get(labelStyleKey);
    const isInRow = !Style && view.environment.get(isInListKey);
    const image = (
      <Group modifiers={[!isIcon(icon) && centred, isInRow && asRowIcon(GAP)]}>
        {iconView(icon)}
      </Group>
    );
    if (!Style || Style === 'titleAndIcon')
      return view.render(
        StackLayer,
        row,
        <>
          {image}
          {asView(children)}
        </>,
      );
    const title = (
      <HStack alignment={alignment} spacing={GAP}>
        {asView(children)}
      </HStack>
    );
    // A Label inside the style would otherwise call the style again.
    const plain = modifier('labelStyle', (chain) => chain.inherit(labelStyleKey, 'titleAndIcon'));
    return view.render(
      StackLayer,
      row,
      <Modified name="Label" modifiers={[plain]}>
        {createElement(Style, { title, icon: image })}
      </Modified>,
    );
  },
);
