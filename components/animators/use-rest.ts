import { useEffect, useState } from 'react';
import {
  isInSight,
  isOnScreen,
  ListeningLayer,
  type Layer,
  type LayerOwner,
  type Link,
  type Notice,
  type Observer,
} from '../../renderer/layout/index.js';
import { modifier, type Modifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';

interface Watch {
  /** One for each view of the content. */
  readonly layers: Set<WatchedLayer>;
  /** Set while the animator rests. */
  readonly wake: (() => void) | undefined;
  /** Whether it only moves things, and so may also rest while it is scrolled away or its Host is hidden. */
  readonly isAnimation: boolean;
}

class WatchedLayer extends ListeningLayer<Watch> implements Observer {
  override readonly observer = this;
  isShown = false;

  constructor(node: LayerOwner, link: Link<Watch>) {
    super(node, link);
    // A view that starts on a covered page is never observed.
    link.props.layers.add(this);
  }

  observe(): Notice | undefined {
    const { layers, wake, isAnimation } = this.props;
    const { animator } = this.node.tree;
    const needsViewer = isAnimation && animator.usesCompositor;
    layers.add(this);
    animator.hasRepeaters ||= needsViewer;
    this.isShown =
      isInSight(this) && (!needsViewer || (!animator.isUnseen && isOnScreen(this, undefined)));
    return this.isShown && wake
      ? { layer: this, subject: 'an animator', deliver: wake }
      : undefined;
  }

  retire(): undefined {
    this.isShown = false;
    if (!isMounted(this)) this.props.layers.delete(this);
  }
}

function isMounted({ node }: Layer): boolean {
  let top = node;
  while (top.parent) top = top.parent;
  return top === node.tree.rootLayer.node;
}

/** Content with no views is not hidden: only time can bring them. */
function isHidden(layers: Set<WatchedLayer>): boolean {
  for (const layer of layers) {
    if (layer.isShown && layer.props.layers === layers) return false;
    if (layer.props.layers !== layers || !isMounted(layer)) layers.delete(layer);
  }
  return layers.size > 0;
}

interface Rest {
  readonly isResting: boolean;
  /** Goes on the content. */
  readonly watch: Modifier | undefined;
  /** Asked before each step. If the content has disappeared, the animator rests until it appears. */
  readonly mayStep: () => boolean;
}

/** Lets an animator rest while none of its content is shown. */
export function useRest(onWake?: () => void, isAnimation = true): Rest {
  const { isInText } = useScope('An animator');
  const [layers] = useState(() => new Set<WatchedLayer>());
  const [isResting, setIsResting] = useState(false);
  const wake = () => {
    setIsResting(false);
    onWake?.();
  };
  useEffect(() => {
    if (isResting && !isHidden(layers)) wake();
  });
  return {
    isResting,
    // A part of a text has no layer of its own.
    watch: isInText
      ? undefined
      : modifier('onAppear', (chain) =>
          chain.wrap(WatchedLayer, { layers, isAnimation, wake: isResting ? wake : undefined }),
        ),
    mayStep() {
      if (!isHidden(layers)) return true;
      setIsResting(true);
      return false;
    },
  };
}
