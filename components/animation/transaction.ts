import { Animation, checkAnimation } from '../../renderer/animation/index.js';
import { ModifierLayer, type LayerOwner, type Link } from '../../renderer/layout/index.js';
import { show } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

/** What a change is made with. */
export interface Transaction {
  animation: Animation | null;
}

type Adjust = (transaction: Transaction) => Transaction;

class TransactionLayer extends ModifierLayer<Adjust> {
  constructor(node: LayerOwner, link: Link<Adjust>) {
    super(node, link);
    node.tree.animator.hasAdjusters = true;
  }

  override update(link: Link<Adjust>): void {
    this.relink(link);
    this.node.tree.animator.isAdjusting = true;
  }

  adjustAnimation(animation: Animation | null): Animation | null {
    try {
      const result = this.props({ animation }) as Partial<Transaction> | undefined;
      if (result) return checkAnimation(result.animation, this.check);
      throw this.check.error(`the function gave ${show(result)}`, 'Return { animation }.');
    } catch (error) {
      return this.fail(error, null);
    }
  }
}

/**
 * Changes or removes the animation with which a change reaches a view and all in it.
 * @example transaction(() => ({ animation: null }))
 */
export const transaction = defineModifier(
  'transaction',
  (chain, adjust: (transaction: Transaction) => Transaction) =>
    chain.wrap(TransactionLayer, chain.check.callback('the argument', adjust)),
);
