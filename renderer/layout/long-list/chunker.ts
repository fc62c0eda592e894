import { at } from '../../values/index.js';

/** A run of neighbours. */
export interface Chunk<Member> {
  members: readonly Member[];
}

/**
 * Splits a list into chunks. A member stays in its chunk from one split to the next, so that
 * inserting one does not disturb all those after it. A chunk may so grow to twice its size.
 */
export class Chunker<Member, C extends Chunk<Member>> {
  private readonly chunkOf = new WeakMap<object, C>();
  private last: { list: readonly Member[]; chunks: readonly C[] } = { list: [], chunks: [] };

  constructor(
    private readonly size: number,
    private readonly identify: (member: Member) => object,
    private readonly create: () => C,
  ) {}

  split(list: readonly Member[]): readonly C[] {
    const { last, identify } = this;
    const isAsBefore =
      list.length === last.list.length &&
      list.every((member, index) => identify(member) === identify(at(last.list, index)));
    this.last = { list, chunks: isAsBefore ? refill(last.chunks, list) : this.splitAnew(list) };
    return this.last.chunks;
  }

  private splitAnew(list: readonly Member[]): C[] {
    const { size, chunkOf } = this;
    const used = new Set<C>();
    let current: C | undefined;
    let members: Member[] = [];
    for (const member of list) {
      const identity = this.identify(member);
      const own = chunkOf.get(identity);
      const isOwnFree = own !== undefined && own !== current && !used.has(own);
      if (!current || isOwnFree || members.length >= (own === current ? 2 * size : size)) {
        current = isOwnFree ? own : this.create();
        current.members = members = [];
        used.add(current);
      }
      members.push(member);
      if (own !== current) chunkOf.set(identity, current);
    }
    return [...used];
  }
}

function refill<Member, C extends Chunk<Member>>(chunks: readonly C[], list: readonly Member[]) {
  let end = 0;
  for (const chunk of chunks) chunk.members = list.slice(end, (end += chunk.members.length));
  return chunks;
}
