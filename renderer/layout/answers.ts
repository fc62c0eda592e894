import type { Proposal, Size } from '../values/geometry.js';
import type { Guide } from './guide.js';
import type { Placement } from './placement.js';

/** All that a layer has worked out for one proposal. */
export class Answer {
  placements: readonly Placement[] | undefined = undefined;
  guides: Map<Guide, number | undefined> | undefined = undefined;
  earlier: Answer | undefined = undefined;

  constructor(
    readonly proposal: Proposal,
    readonly size: Size,
    /** The last revision of the tree in which it was asked for. */
    public usedIn: number,
  ) {}
}

/** Up to this many answers are searched one by one, and are kept however old they are. */
const FEW = 12;

const keyOf = ({ width, height }: Proposal) => `${width ?? ''} ${height ?? ''}`;

/**
 * A layer's answers by proposal. None is dropped while a layout is under way, because that would
 * make nested stacks exponential. Those that a resize has left behind go in a later one.
 */
export class Answers {
  /** They are chained, since most layers have too few to be worth an array. */
  private latest: Answer | undefined = undefined;
  private count = 0;
  private index: Map<string, Answer> | undefined = undefined;
  private prunedIn = 0;

  find(proposal: Proposal): Answer | undefined {
    if (this.index) return this.index.get(keyOf(proposal));
    const { width, height } = proposal;
    for (let answer = this.latest; answer; answer = answer.earlier) {
      if (answer.proposal.width === width && answer.proposal.height === height) return answer;
    }
    return undefined;
  }

  add(answer: Answer): Answer {
    if (this.count >= FEW && this.prunedIn !== answer.usedIn) this.prune(answer.usedIn);
    this.append(answer);
    if (this.index) this.index.set(keyOf(answer.proposal), answer);
    else if (this.count > 2 * FEW) {
      this.index = new Map(this.list().map((each) => [keyOf(each.proposal), each]));
    }
    return answer;
  }

  private append(answer: Answer): void {
    answer.earlier = this.latest;
    this.latest = answer;
    this.count++;
  }

  private list(): Answer[] {
    const answers = [];
    for (let answer = this.latest; answer; answer = answer.earlier) answers.push(answer);
    return answers;
  }

  /** Keeps the answers of this layout and of the last one that asked. */
  private prune(revision: number): void {
    const answers = this.list();
    const previous = answers.reduce(
      (latest, { usedIn }) => (usedIn < revision ? Math.max(latest, usedIn) : latest),
      0,
    );
    this.latest = this.index = undefined;
    this.count = 0;
    this.prunedIn = revision;
    for (const answer of answers) if (answer.usedIn >= previous) this.append(answer);
  }
}
