import { useEffect, useState } from 'react';
import {
  isInSight,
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
    const { layers, wake } = this.props;
    layers.add(this);
    this.isShown = isInSight(this);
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
export function useRest(onWake?: () => void): Rest {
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
          chain.wrap(WatchedLayer, { layers, wake: isResting ? wake : undefined }),
        ),
    mayStep() {
      if (!isHidden(layers)) return true;
      setIsResting(true);
      return false;
    },
  };
}
