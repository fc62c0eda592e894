import { show, type Check } from './check.js';
import type { Proposal, Size } from './geometry.js';

/** A proposal that a user's code makes. */
export function checkProposal(proposal: Partial<Proposal>, check: Check): Proposal {
  const { width, height } = check.options(proposal, ['width', 'height']);
  // Taking insets off a proposal often leaves less than nothing, which is no mistake.
  const side = (name: string, length: number | undefined) =>
    length !== undefined && length < 0 ? 0 : check.limit(`the proposed ${name}`, length);
  return { width: side('width', width), height: side('height', height) };
}

/** A size that a user's `sizeThatFits` answers. It may be infinite only where the proposal is. */
export function checkAnswer(answer: unknown, proposal: Proposal, check: Check): Size {
  const { width, height } = (answer ?? {}) as Partial<Record<keyof Size, unknown>>;
  if (typeof width !== 'number' || typeof height !== 'number') {
    const remedy = 'Return { width, height }, with a number also where the proposal is undefined.';
    throw check.error(`sizeThatFits() answered ${show(answer)}`, remedy);
  }
  const side = (name: keyof Size, length: number) => {
    if (length === Infinity && proposal[name] === Infinity) return length;
    const remedy = 'Answer 0 or more, also to a proposal that is undefined or Infinity.';
    return check.length(`the ${name} from sizeThatFits()`, length, remedy) ?? 0;
  };
  return { width: side('width', width), height: side('height', height) };
}
