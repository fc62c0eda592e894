import type { ReactElement, ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { animation } from '../animation/animation.js';
import { pressable, type PressElement } from '../buttons/button.js';
import { element } from '../core/element.js';
import type { ContainerProps, Modifiers } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { opacity } from '../effects/visibility.js';
import { offset } from '../frames/offset.js';
import { Glyph } from '../images/glyphs.js';
import { standardText } from '../presentation/floating-card.js';
import { Outlet } from '../presentation/outlet.js';
import { HStack } from '../stacks/stacks.js';
import { onGlassCapsule } from '../toolbars/glass-capsule.js';
import { toolbarButton } from '../toolbars/toolbar-button.js';
import type { ToolbarOutlets } from '../presentation/toolbar-outlets.js';
import { GROUP_GAP, ToolbarRow } from '../toolbars/toolbar-row.js';
import { BarLayer, PrincipalLayer, type PrincipalOptions } from './bar-layer.js';
import { headingFor, InlineTitle, LargeTitle, useLargeTitleHeight } from './titles.js';

/** The share of a large title that has scrolled away when the inline one takes over. */
const HANDOVER = 0.75;

/** Makes an icon a round button of the bar's own. */
export const asBarButton = (
  onPress: () => void,
  attributes: PressElement['attributes'],
): Modifiers => [
  toolbarButton(true),
  pressable(onPress, { element: { attributes } }),
  onGlassCapsule(),
];

function BackButton({ onPress }: { onPress: () => void }): ReactElement {
  const button = asBarButton(onPress, { 'aria-label': useStrings().back });
  return <Glyph name="back" modifiers={[offset({ x: -1 }), button]} />;
}

const Principal = ({ hasOutlet, children }: ContainerProps & PrincipalOptions) =>
  useView('NavigationStack', undefined).render(PrincipalLayer, { hasOutlet }, children);

/** For the inline title of a page that also has a large one. */
const asCopy = (isShown: boolean): Modifiers => [
  opacity(Number(isShown)),
  animation(Animation.easeOut({ duration: 0.15 }), isShown),
  element({ attributes: { 'aria-hidden': 'true' } }),
];

interface NavigationBarProps {
  title: string | undefined;
  subtitle: string;
  isLarge: boolean;
  /** How much of the large title has scrolled away. */
  scrolled: number;
  onBack: (() => void) | undefined;
  /** What a split view puts first. */
  leading: ReactNode;
  /** Left out until a view needs a place in the bar. */
  refs: ToolbarOutlets['refs'] | undefined;
}

export function NavigationBar(props: NavigationBarProps): ReactElement {
  const { title = '', subtitle, isLarge, scrolled, onBack, leading, refs } = props;
  const isNeeded = props.title !== undefined || subtitle !== '';
  const hasTakenOver = scrolled > useLargeTitleHeight(subtitle) * HANDOVER;
  const titles = { title, subtitle };
  const hasOutlets = refs !== undefined;

  return useView('NavigationStack', standardText()).render(
    BarLayer,
    { isNeeded, isLarge, hasOutlets, collapsed: scrolled },
    <>
      <HStack spacing={GROUP_GAP}>
        {leading}
        {onBack && <BackButton onPress={onBack} />}
        {refs && <ToolbarRow ref={refs.leading} />}
      </HStack>
      <Principal hasOutlet={hasOutlets}>
        {refs && <Outlet ref={refs.principal} />}
        {isLarge
          ? scrolled > 0 && <InlineTitle {...titles} modifiers={asCopy(hasTakenOver)} />
          : isNeeded && <InlineTitle {...titles} ofTitle={[headingFor(title)]} />}
      </Principal>
      {refs && <ToolbarRow ref={refs.trailing} />}
      {isLarge && <LargeTitle {...titles} scrolled={scrolled} />}
      {refs && <Outlet ref={refs.search} />}
      {refs && <Outlet ref={refs.searchScopes} />}
    </>,
  );
}
