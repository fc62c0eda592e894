import type { Proposal, Size } from '../values/index.js';
import type { Guide } from './guide.js';
import type { Placement } from './placement.js';

/**
 * A layer's answers by proposal. None is dropped while a layout is under way, because that would
 * make nested stacks exponential. Those that a resize has left behind go in a later one.
 */
export interface Answers {
  find(proposal: Proposal): Answer | undefined;
  /** Adds an answer. Use what this returns from then on. */
  with(answer: Answer): Answers;
}

/** Up to this many answers are searched one by one, and are kept however old they are. */
const FEW = 20;

/** All that a layer has worked out for one proposal. It also stands for those before it. */
export class Answer implements Answers {
  readonly proposedWidth: number | undefined;
  readonly proposedHeight: number | undefined;
  placements: readonly Placement[] | undefined = undefined;
  guides: Map<Guide, number | undefined> | undefined = undefined;
  earlier: Answer | undefined = undefined;
  count = 1;

  constructor(
    proposal: Proposal,
    readonly size: Size,
    /** The last revision of the tree in which it was asked for. */
    public usedIn: number,
  ) {
    this.proposedWidth = proposal.width;
    this.proposedHeight = proposal.height;
  }

  isFor({ width, height }: Proposal): boolean {
    return this.proposedWidth === width && this.proposedHeight === height;
  }

  use(revision: number): this {
    this.usedIn = revision;
    return this;
  }

  find(proposal: Proposal): Answer | undefined {
    return this.isFor(proposal) ? this : this.earlier?.find(proposal);
  }

  with(answer: Answer): Answers {
    answer.earlier = this;
    answer.count = this.count + 1;
    return answer.count > FEW ? prune(listFrom(answer), answer.usedIn) : answer;
  }
}

function listFrom(latest: Answer): Answer[] {
  const answers = [];
  for (let each: Answer | undefined = latest; each; each = each.earlier) answers.push(each);
  return answers;
}

const keyOf = (width: number | undefined, height: number | undefined) =>
  `${width ?? ''} ${height ?? ''}`;

/** Too many answers to search one by one. */
class IndexedAnswers implements Answers {
  private readonly index = new Map<string, Answer>();

  constructor(private readonly prunedIn: number) {}

  find({ width, height }: Proposal): Answer | undefined {
    return this.index.get(keyOf(width, height));
  }

  add(answer: Answer): void {
    this.index.set(keyOf(answer.proposedWidth, answer.proposedHeight), answer);
  }

  with(answer: Answer): Answers {
    this.add(answer);
    return answer.usedIn === this.prunedIn ? this : prune([...this.index.values()], answer.usedIn);
  }
}

/** Keeps the answers of this layout and of the last one that asked. */
function prune(answers: readonly Answer[], revision: number): Answers {
  const previous = answers.reduce(
    (latest, { usedIn }) => (usedIn < revision ? Math.max(latest, usedIn) : latest),
    0,
  );
  const kept = answers.filter(({ usedIn }) => usedIn >= previous);
  for (const answer of kept) {
    answer.earlier = undefined;
    answer.count = 1;
  }
  if (kept.length <= FEW)
    return kept.reduce((all: Answers, answer) => all.with(answer), NO_ANSWERS);
  const indexed = new IndexedAnswers(revision);
  for (const answer of kept) indexed.add(answer);
  return indexed;
}

export const NO_ANSWERS: Answers = { find: () => undefined, with: (answer) => answer };
