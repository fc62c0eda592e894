import type { ReactElement, ReactNode } from 'react';
import { Check, show } from '../../renderer/values/index.js';
import { accessibilityHeading } from '../accessibility/traits.js';
import { defineView } from '../core/define-view.js';
import { Modified } from '../core/modified.js';
import type { ViewProps } from '../core/modifier.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { iconView } from '../images/icon-view.js';
import type { LabelProps } from '../labels/label.js';
import { VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { multilineTextAlignment } from '../text/paragraph-style.js';
import { asView } from '../text/text.js';

export interface ContentUnavailableViewProps extends ViewProps {
  /** A string or a view. It is a heading. */
  title: ReactNode;
  /** An icon, or any view. */
  icon?: LabelProps['icon'];
  /** A string or a view, under the title. */
  description?: ReactNode;
  /** Buttons. */
  actions?: ReactNode;
}

/**
 * Says why there is nothing to show. It takes all that it is proposed.
 * @example <ContentUnavailableView title="No Mail" icon={Inbox} description="New messages appear here." />
 */
export const ContentUnavailableView = defineView(
  'ContentUnavailableView',
  function ContentUnavailableView({
    title,
    icon,
    description,
    actions,
    modifiers,
  }: ContentUnavailableViewProps): ReactElement {
    if (!title)
      throw new Check('<ContentUnavailableView>').error(
        `title is ${show(title)}`,
        'Pass a string or a view.',
      );
    const secondary = foregroundStyle('secondary');
    return (
      <Modified name="ContentUnavailableView" modifiers={modifiers}>
        <VStack
          spacing={4}
          modifiers={[
            multilineTextAlignment('center'),
            padding(32),
            frame({ maxWidth: Infinity, maxHeight: Infinity }),
          ]}
        >
          {Boolean(icon) && (
            <VStack
              modifiers={[
                font({ size: 44, textStyle: 'largeTitle', weight: 'light' }),
                secondary,
                padding({ bottom: 12 }),
              ]}
            >
              {iconView(icon)}
            </VStack>
          )}
          <VStack
            modifiers={[font({ textStyle: 'title2', weight: 'bold' }), accessibilityHeading(2)]}
          >
            {asView(title)}
          </VStack>
          {Boolean(description) && (
            <VStack modifiers={[font('subheadline'), secondary]}>{asView(description)}</VStack>
          )}
          {Boolean(actions) && (
            <VStack spacing={12} modifiers={[padding({ top: 16 })]}>
              {actions}
            </VStack>
          )}
        </VStack>
      </Modified>
    );
  },
);
