import { Animation, checkAnimation, Transaction } from '../../renderer/animation/index.js';
import { runTransaction } from '../../renderer/reconciler/index.js';
import { Check } from '../../renderer/values/index.js';

/**
 * Animates whatever a change of state does to the views. React renders once; the engine does the
 * rest. `completion` is called when the last of the motions has ended.
 * @param animation `Animation.default` if left out, and `null` for none.
 * @example withAnimation(Animation.bouncy(), () => setIsOpen(true), () => focusField());
 */
export function withAnimation(change: () => void): void;
export function withAnimation(
  animation: Animation | null,
  change: () => void,
  completion?: () => void,
): void;
export function withAnimation(
  first: Animation | null | (() => void),
  second?: () => void,
  completion?: () => void,
): void {
  const check = new Check('withAnimation()');
  const [animation, change] =
    typeof first === 'function' && !second ? [Animation.default, first] : [first, second];
  if (completion !== undefined) check.callback('the completion', completion);
  const transaction = new Transaction(checkAnimation(animation, check), completion);
  runTransaction(transaction, check.callback('the change', change) as () => void);
}
