import type { ReactElement, ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { ContainerLayer, Layer, place } from '../../renderer/layout/index.js';
import {
  clamp,
  UNSPECIFIED,
  ZERO_SIZE,
  type Proposal,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { animation } from '../animation/animation.js';
import { pressable } from '../buttons/button.js';
import { pageColorKey } from '../core/bars.js';
import { element } from '../core/element.js';
import type { ContainerProps } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useStrings } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { clipped } from '../effects/clips.js';
import { opacity } from '../effects/visibility.js';
import { allowsHitTesting } from '../events/hit-testing.js';
import { useScaledMetric } from '../fonts/use-scaled-metric.js';
import { frame } from '../frames/frame.js';
import { offset } from '../frames/offset.js';
import { padding } from '../frames/padding.js';
import { Glyph } from '../images/glyphs.js';
import { standardText } from '../presentation/floating-card.js';
import { Outlet } from '../presentation/outlet.js';
import { ToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { hairline } from '../scrolling/bar-hairline.js';
import { Circle, Rectangle } from '../shapes/shapes.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { withOpacity } from '../styling/styles.js';
import { bold, font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';
import type { Title } from './page-modifiers.js';

const HEIGHT = 54;
const GAP = 8;
/** The share of a large title that has scrolled away when the inline one takes over. */
const HANDOVER = 0.75;

export const useLargeTitleHeight = (): number => useScaledMetric(48, { relativeTo: 'largeTitle' });

/** Two ends, and a title that is centred unless an end is in its way. With nothing in it, it is flat. */
class BarLayer extends ContainerLayer<{ isNeeded: boolean }> {
  protected measure({ width = 0 }: Proposal): Size {
    const tallest = Math.max(...this.children.map((layer) => layer.size(UNSPECIFIED).height));
    return { width, height: tallest > 0 || this.props.isNeeded ? Math.max(HEIGHT, tallest) : 0 };
  }

  protected override arrange(_: Proposal, size: Size) {
    const [leading, title, trailing] = this.children;
    if (!leading || !title || !trailing) return [];
    // A title gives way to the ends, but a control in its place must stay within reach.
    const needed = title instanceof PrincipalLayer ? title.neededWidth : 0;
    const kept = needed && Math.min(needed, size.width / 3) + 2 * GAP;
    const end = { width: Math.max(0, size.width - kept) / 2, height: size.height };
    const [from, to] = [leading.size(end).width + GAP, size.width - trailing.size(end).width - GAP];
    const middle = { width: Math.max(0, to - from), height: size.height };
    const { width } = title.size(middle);
    const lineUp = (layer: typeof title, offer: Size, x: number) =>
      this.placeIn(size, layer, offer, x, (size.height - layer.size(offer).height) / 2);
    return [
      lineUp(leading, end, 0),
      lineUp(title, middle, clamp((size.width - width) / 2, from, to - width)),
      lineUp(trailing, end, to + GAP),
    ];
  }
}

function Bar({ isNeeded, modifiers, children }: ContainerProps & { isNeeded: boolean }) {
  return useView('NavigationStack', modifiers).render(BarLayer, { isNeeded }, children);
}

function BackButton({ onPress }: { onPress: () => void }): ReactElement {
  const side = useScaledMetric(40);
  return (
    <Glyph
      name="back"
      modifiers={[
        offset({ x: -1 }),
        frame({ width: side, height: side }),
        background('tertiaryFill', { in: <Circle /> }),
        pressable(onPress, { element: { attributes: { 'aria-label': useStrings().back } } }),
        padding({ trailing: 12 }),
      ]}
    />
  );
}

/** Shows its first child, a place for views, or while that is empty its second. */
class PrincipalLayer extends ContainerLayer<undefined> {
  override get children(): readonly Layer[] {
    const [place, title] = this.node.subviews;
    return [place?.node.subviews.length ? place : title].filter((layer) => layer !== undefined);
  }

  get neededWidth(): number {
    return this.node.subviews[0]?.size(UNSPECIFIED).width ?? 0;
  }

  protected measure(proposal: Proposal): Size {
    return this.children[0]?.size(proposal) ?? ZERO_SIZE;
  }

  protected override arrange(proposal: Proposal) {
    return this.children.map((layer) => place(layer, proposal));
  }
}

const Principal = ({ children }: ContainerProps) =>
  useView('NavigationStack', undefined).render(PrincipalLayer, undefined, children);

interface NavigationBarProps {
  title: Title | null;
  /** How far the page has scrolled, up to just past the large title. */
  scrolled: number;
  onBack: (() => void) | undefined;
  /** What a split view puts first. */
  leading: ReactNode;
  background: ShapeStyle | undefined;
  refs: ToolbarOutlets['refs'];
}

/** Its height never changes: the large title slides out of its own room, as the content slides in. */
export function NavigationBar(props: NavigationBarProps): ReactElement {
  const { title, scrolled, onBack, leading, refs, background: given } = props;
  const surface = useScope('<NavigationStack>').environment.get(pageColorKey);
  const largeHeight = useLargeTitleHeight();
  const isLarge = title?.displayMode === 'large';
  const isOverContent = scrolled > (isLarge ? largeHeight * HANDOVER : 0);
  const fade = animation(Animation.easeOut({ duration: 0.15 }), isOverContent);
  // An empty title only asks for a bar, and is no heading.
  const heading =
    title?.text.trim() !== '' &&
    element({ attributes: { role: 'heading', 'aria-level': '1', tabindex: '-1' } });
  const copy = [opacity(Number(isOverContent)), element({ attributes: { 'aria-hidden': 'true' } })];

  const fill = background(
    given ??
      withOpacity(
        surface === 'clear' ? 'secondaryGroupedBackground' : surface,
        Number(isOverContent),
      ),
  );
  const behindTitle = (
    <Rectangle
      modifiers={[
        foregroundStyle(given ?? 'clear'),
        frame({ height: Math.max(0, largeHeight - scrolled) }),
      ]}
    />
  );

  return (
    <VStack spacing={0} modifiers={[standardText()]}>
      <Bar
        isNeeded={title !== null}
        modifiers={[padding({ horizontal: 16 }), fill, hairline('bottom', isOverContent), fade]}
      >
        <HStack spacing={0}>
          {leading}
          {onBack && <BackButton onPress={onBack} />}
          <Outlet ref={refs.leading} />
        </HStack>
        <Principal>
          <Outlet ref={refs.principal} />
          {title && (!isLarge || scrolled > 0) && (
            <Text modifiers={[font('headline'), lineLimit(1), isLarge ? copy : heading]}>
              {title.text}
            </Text>
          )}
        </Principal>
        <Outlet ref={refs.trailing} />
      </Bar>
      {isLarge && (
        <Text
          modifiers={[
            font('largeTitle'),
            bold(),
            lineLimit(1),
            offset({ y: -scrolled }),
            heading,
            padding({ horizontal: 16 }),
            frame({ maxWidth: Infinity, height: largeHeight, alignment: 'leading' }),
            clipped(),
            given !== undefined && background(behindTitle, { alignment: 'top' }),
            allowsHitTesting(false),
          ]}
        >
          {title.text}
        </Text>
      )}
      <Outlet ref={refs.search} modifiers={[fill, fade, offset({ y: isLarge ? -scrolled : 0 })]} />
    </VStack>
  );
}
