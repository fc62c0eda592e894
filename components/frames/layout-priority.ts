import { ModifierLayer } from '../../renderer/layout/index.js';
import { defineModifier } from '../core/modifier.js';

class PriorityLayer extends ModifierLayer<number> {
  override get priority(): number {
    return this.props;
  }
}

/**
 * Makes a stack serve the view before those of lower priority, which is 0 by default. Put it after
 * any padding or frame, since those hide it.
 * @example <Text modifiers={[layoutPriority(1)]}>Truncated last</Text>
 */
export const layoutPriority = defineModifier('layoutPriority', (chain, priority: number) => {
  const isInfinite = priority === Infinity || priority === -Infinity;
  chain.wrap(
    PriorityLayer,
    isInfinite ? priority : (chain.check.number('the priority', priority) ?? 0),
  );
});
