import { at } from '../../values/lists.js';

/** A run of neighbours. */
export interface Bundle<Member> {
  members: readonly Member[];
}

/**
 * Deals a list into bundles. A member stays in its bundle from one deal to the next, so that
 * inserting one does not disturb all those after it. A bundle may so grow to twice its size.
 */
export class Dealer<Member, B extends Bundle<Member>> {
  private readonly bundleOf = new WeakMap<object, B>();
  private last: { list: readonly Member[]; bundles: readonly B[] } = { list: [], bundles: [] };

  constructor(
    private readonly size: number,
    private readonly identify: (member: Member) => object,
    private readonly create: () => B,
  ) {}

  deal(list: readonly Member[]): readonly B[] {
    const { last, identify } = this;
    const isAsBefore =
      list.length === last.list.length &&
      list.every((member, index) => identify(member) === identify(at(last.list, index)));
    this.last = { list, bundles: isAsBefore ? refill(last.bundles, list) : this.dealAnew(list) };
    return this.last.bundles;
  }

  private dealAnew(list: readonly Member[]): B[] {
    const { size, bundleOf } = this;
    const dealt = new Set<B>();
    let current: B | undefined;
    let members: Member[] = [];
    for (const member of list) {
      const identity = this.identify(member);
      const own = bundleOf.get(identity);
      const isOwnFree = own !== undefined && own !== current && !dealt.has(own);
      if (!current || isOwnFree || members.length >= (own === current ? 2 * size : size)) {
        current = isOwnFree ? own : this.create();
        current.members = members = [];
        dealt.add(current);
      }
      members.push(member);
      if (own !== current) bundleOf.set(identity, current);
    }
    return [...dealt];
  }
}

function refill<Member, B extends Bundle<Member>>(bundles: readonly B[], list: readonly Member[]) {
  let end = 0;
  for (const bundle of bundles) bundle.members = list.slice(end, (end += bundle.members.length));
  return bundles;
}
