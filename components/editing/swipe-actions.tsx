import { Fragment, type ReactElement, type ReactNode } from 'react';
import { ContainerLayer, findAncestor, type Placement } from '../../renderer/layout/index.js';
import {
  at,
  clamp,
  sum,
  tintKey,
  UNSPECIFIED,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { inButtonStyle, type ButtonStyleProps } from '../buttons/button-style.js';
import type { Chain } from '../core/chain.js';
import { tintOr } from '../core/control-keys.js';
import { toFlag } from '../core/flag.js';
import { defineModifier, modifier } from '../core/modifier.js';
import { useLayer } from '../core/relay.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { opacity } from '../effects/visibility.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { labelStyle } from '../labels/label-style.js';
import type { LabelStyleProps } from '../labels/label.js';
import { isEditingKey } from '../lists/keys.js';
import { afterPress } from '../presentation/contexts.js';
import { detached } from '../presentation/presented.js';
import { RoundedRectangle } from '../shapes/shapes.js';
import { HStack, VStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { symbolVariant } from '../symbols/symbol-settings.js';
import { font } from '../text/font.js';
import { lineLimit, minimumScaleFactor } from '../text/paragraph-style.js';
import { SwipeLayer, type SwipeProps } from './swipe-layer.js';

export interface SwipeActionsOptions {
  /** @default 'trailing' */
  edge?: 'leading' | 'trailing';
  /**
   * Whether a swipe across most of the row performs the first action.
   * @default true
   */
  allowsFullSwipe?: boolean;
}

const GAP = 6;
const TALLEST = 64;

/** The first action lies at the edge, and takes whatever room a long swipe adds. */
class ActionsLayer extends ContainerLayer<SwipeProps['edge']> {
  protected measure({ width, height = TALLEST }: Proposal): Size {
    const widths = this.widths();
    return {
      width: width ?? (widths.length > 0 ? sum(widths) + GAP * (widths.length + 1) : 0),
      height,
    };
  }

  protected override arrange(_: Proposal, size: Size): Placement[] {
    const spare = size.width - this.size({ width: undefined, height: size.height }).width;
    const height = clamp(size.height - GAP, 0, TALLEST);
    let start = GAP;
    return this.widths().map((ideal, index) => {
      const layer = at(this.children, index);
      const width = ideal + (index === 0 ? spare : 0);
      const x = this.props === 'leading' ? start : size.width - start - width;
      start += width + GAP;
      return this.placeIn(size, layer, { width, height }, x, (size.height - height) / 2);
    });
  }

  private widths(): number[] {
    return this.children.map((layer) => layer.size(UNSPECIFIED).width);
  }
}

const StackedLabel = ({ icon, title }: LabelStyleProps) => (
  <VStack spacing={1}>
    <HStack modifiers={[font('subheadline')]}>{icon}</HStack>
    <HStack modifiers={[font({ textStyle: 'caption2', weight: 'medium' })]}>{title}</HStack>
  </VStack>
);

function ActionButton({ label, isPressed, role }: ButtonStyleProps): ReactElement {
  const { environment } = useScope('swipeActions()');
  return (
    <HStack
      modifiers={[
        font({ textStyle: 'subheadline', weight: 'medium' }),
        foregroundStyle('onTint'),
        lineLimit(1),
        minimumScaleFactor(0.5),
        padding({ horizontal: 12 }),
        frame({ minWidth: 64, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity }),
        background(tintOr(role === 'destructive' ? 'red' : 'gray', environment), {
          in: <RoundedRectangle cornerRadius={20} />,
        }),
        opacity(isPressed ? 0.6 : 1),
      ]}
    >
      {label}
    </HStack>
  );
}

const untinted = modifier('swipeActions', (chain) => chain.inherit(tintKey, null));

function Actions({
  edge,
  children,
}: {
  edge: SwipeProps['edge'];
  children: ReactNode;
}): ReactElement {
  const look = [
    inButtonStyle(ActionButton),
    labelStyle(StackedLabel),
    symbolVariant('fill'),
    untinted,
  ];
  const [layer, marker] = useLayer();
  const close = () =>
    layer.current && findAncestor(layer.current, (each) => each instanceof SwipeLayer)?.close();
  return useView('swipeActions', [look, afterPress(close), detached, marker]).render(
    ActionsLayer,
    edge,
    children,
  );
}

interface Gathered {
  readonly groups: ReactElement[];
  readonly props: SwipeProps & { allowsFullSwipe: boolean };
}

/** A view's modifiers are applied from the last, whose swipe takes in those before it on its edge. */
const gathered = new WeakMap<Chain, Partial<Record<SwipeProps['edge'], Gathered>>>();

const Groups = ({ of }: { of: ReactElement[] }): ReactNode => of;

export function addSwipe(chain: Chain, actions: ReactNode, props: SwipeProps): void {
  chain.wrapWithContent(
    SwipeLayer,
    props,
    <Actions key={props.edge} edge={props.edge}>
      {actions}
    </Actions>,
  );
}

/**
 * Shows Buttons when a row is swiped, or when the keyboard reaches them. The first lies at the edge.
 * Give each a `tint` or the role `'destructive'`. Several of these on one row add up.
 * @example swipeActions(<Button role="destructive" onPress={remove}>Delete</Button>)
 * @example swipeActions(<Button onPress={pin} modifiers={[tint('orange')]}>Pin</Button>, { edge: 'leading' })
 */
export const swipeActions = defineModifier(
  'swipeActions',
  (chain, actions: ReactNode, options: SwipeActionsOptions = {}) => {
    const { check } = chain;
    const { edge = 'trailing', allowsFullSwipe = true } = check.options(options, [
      'edge',
      'allowsFullSwipe',
    ]);
    const own = {
      edge: check.oneOf('edge', edge, ['leading', 'trailing'] as const),
      allowsFullSwipe: toFlag('allowsFullSwipe', allowsFullSwipe, check),
      isEditing: chain.environment.get(isEditingKey),
    };
    const swipes = gathered.get(chain) ?? {};
    gathered.set(chain, swipes);
    const outer = swipes[own.edge];
    const swipe: Gathered = outer ?? { groups: [], props: own };
    swipes[own.edge] = swipe;
    swipe.groups.unshift(<Fragment key={swipe.groups.length}>{actions}</Fragment>);
    swipe.props.allowsFullSwipe &&= own.allowsFullSwipe;
    if (!outer) addSwipe(chain, <Groups of={swipe.groups} />, swipe.props);
  },
  { isForRow: true },
);
