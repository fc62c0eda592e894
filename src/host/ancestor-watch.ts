import { ancestorsOf, hasPageLayout } from '../../renderer/values/index.js';

/** Tells what the page does to the elements around one. */
export class AncestorWatch {
  private readonly observer: MutationObserver | undefined;
  private ancestors = new Set<Node>();
  private peeked: readonly MutationRecord[] = [];

  /** `onChange` is told if one of them was moved in the DOM. Else only an attribute has changed. */
  constructor(
    private readonly element: Element,
    private readonly onChange: (wasMoved: boolean) => void,
  ) {
    this.observer = hasPageLayout(element) ? new MutationObserver(this.read) : undefined;
    this.observe();
  }

  /** Whether one has been moved that `onChange` is yet to hear of. It is still told. */
  hasMoved(): boolean {
    return this.showsMove(this.peek());
  }

  /** Whether it is known that nothing has happened to them which `onChange` is yet to hear of. */
  isQuiet(): boolean {
    return this.observer !== undefined && this.peek().length === 0;
  }

  dispose(): void {
    this.ancestors.clear();
    this.observer?.disconnect();
  }

  private peek(): readonly MutationRecord[] {
    const records = this.observer?.takeRecords() ?? [];
    if (records.length > 0) queueMicrotask(() => this.read([]));
    return (this.peeked = this.peeked.concat(records));
  }

  private observe(): void {
    const ancestors = ancestorsOf(this.element);
    this.ancestors = new Set(ancestors);
    this.observer?.disconnect();
    for (const each of ancestors)
      this.observer?.observe(each, { attributes: true, childList: true });
  }

  private showsMove(records: readonly MutationRecord[]): boolean {
    return records.some(({ addedNodes, removedNodes }) =>
      [...addedNodes, ...removedNodes].some((node) => this.ancestors.has(node)),
    );
  }

  private readonly read = (latest: MutationRecord[]) => {
    const records = this.peeked.concat(latest);
    this.peeked = [];
    if (this.ancestors.size === 0) return;
    const wasMoved = this.showsMove(records);
    if (wasMoved) this.observe();
    if (wasMoved || records.some(({ type }) => type === 'attributes')) this.onChange(wasMoved);
  };
}
