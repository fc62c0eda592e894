import { createElement, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { StackLayer } from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { alignmentGuide } from '../frames/alignment-guide.js';
import { Group } from '../groups/group.js';
import { isIcon, type IconSource } from '../images/icon-source.js';
import { iconView } from '../images/icon-view.js';
import { HStack, stackOptions } from '../stacks/stacks.js';
import { asView } from '../text/text.js';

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

export const labelStyleKey = new EnvironmentKey<ComponentType<LabelStyleProps> | null>(null);

/** The gap after the icon, in font sizes: 8 points in the body style. */
const GAP = 8 / 17;

/**
 * An icon and a title. The icon is centred on the capitals of the title's first line.
 * @example <Label icon={Heart}>Favourites</Label>
 */
export const Label = defineView(
  'Label',
  function Label({ icon, children, modifiers }: LabelProps): ReactElement {
    const view = useView('Label', modifiers);
    const { size, capHeight } = runStyleOf(view.environment).font;
    const alignment = 'firstTextBaseline';
    const centred = alignmentGuide(
      alignment,
      (d) => d.explicit(alignment) ?? (d.height + capHeight) / 2,
    );
    const row = stackOptions('horizontal', { alignment, spacing: size * GAP }, view.check);
    const image = <Group modifiers={[!isIcon(icon) && centred]}>{iconView(icon)}</Group>;
    const Style = view.environment.get(labelStyleKey);
    if (!Style)
      return view.render(
        StackLayer,
        row,
        <>
          {image}
          {asView(children)}
        </>,
      );
    const title = (
      <HStack alignment={alignment} spacing={size * GAP}>
        {asView(children)}
      </HStack>
    );
    // A Label inside the style would otherwise call the style again.
    const plain = modifier('labelStyle', (chain) => chain.inherit(labelStyleKey, null));
    return view.render(
      StackLayer,
      row,
      <Modified name="Label" modifiers={[plain]}>
        {createElement(Style, { title, icon: image })}
      </Modified>,
    );
  },
);
