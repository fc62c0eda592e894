import { createContext, type ReactElement } from 'react';
import { element } from '../core/element.js';
import type { Modifier, Modifiers } from '../core/modifier.js';
import { clipped } from '../effects/clips.js';
import { opacity } from '../effects/visibility.js';
import { allowsHitTesting } from '../events/hit-testing.js';
import { useScaledMetric } from '../fonts/use-scaled-metric.js';
import { frame } from '../frames/frame.js';
import { offset } from '../frames/offset.js';
import { VStack } from '../stacks/stacks.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { bold, font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';

export interface Titles {
  readonly title: string;
  readonly subtitle: string;
}

/** What a ToolbarTitleMenu needs of its page. */
export const TitlesContext = createContext<
  (Titles & { readonly setHasMenu: (hasMenu: boolean) => void }) | undefined
>(undefined);

/** An empty title only asks for a bar, and is no heading. */
export const headingFor = (title: string): Modifier | false =>
  title.trim() !== '' &&
  element({ attributes: { role: 'heading', 'aria-level': '1', tabindex: '-1' } });

/** The room of a large title, which the page's content takes as it scrolls. */
export const useLargeTitleHeight = (subtitle: string): number =>
  useScaledMetric(subtitle ? 74 : 48, { relativeTo: 'largeTitle' });

/** `ofTitle` are modifiers for the first line alone. */
export function InlineTitle(props: Titles & { ofTitle?: Modifiers; modifiers?: Modifiers }) {
  const { title, subtitle, ofTitle, modifiers } = props;
  const style = subtitle
    ? font({ textStyle: 'subheadline', weight: 'semibold' })
    : font('headline');
  return (
    <VStack spacing={0} modifiers={[lineLimit(1), modifiers]}>
      <Text modifiers={[style, ofTitle]}>{title}</Text>
      {subtitle !== '' && (
        <Text modifiers={[font('caption'), foregroundStyle('secondary')]}>{subtitle}</Text>
      )}
    </VStack>
  );
}

/** Its height never changes: it slides out of its own room, as the content slides in. */
export function LargeTitle({
  title,
  subtitle,
  scrolled,
}: Titles & { scrolled: number }): ReactElement {
  const height = useLargeTitleHeight(subtitle);
  return (
    <VStack
      alignment="leading"
      spacing={0}
      modifiers={[
        lineLimit(1),
        opacity(1 - scrolled / height),
        offset({ y: -scrolled }),
        frame({ maxWidth: Infinity, height, alignment: 'leading' }),
        clipped(),
        allowsHitTesting(false),
      ]}
    >
      <Text modifiers={[font('largeTitle'), bold(), headingFor(title)]}>{title}</Text>
      {subtitle !== '' && (
        <Text modifiers={[font('subheadline'), foregroundStyle('secondary')]}>{subtitle}</Text>
      )}
    </VStack>
  );
}
