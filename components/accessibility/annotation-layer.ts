import { wrap, type ElementSpec, type Item } from '../../renderer/display/index.js';
import { focusRingOf, PaintingLayer } from '../../renderer/layout/index.js';
import type { Proposal, Size } from '../../renderer/values/index.js';
import {
  mapElements,
  meaningfulIn,
  meaningOf,
  withAttributes,
  type Attributes,
} from './semantics.js';

/** Says something about a view: on the one element in it that has a role, or else on one of its own. */
export abstract class AnnotationLayer<Props> extends PaintingLayer<Props> {
  static readonly nestingWeight = 2;

  /** `element` is the one that is written to, and is left out if that is a new one around `content`. */
  protected abstract attributes(
    element: ElementSpec | undefined,
    content: Item | undefined,
  ): Attributes;

  /** Whether an element inside may be written to. */
  protected accepts?(element: ElementSpec): boolean;

  protected connect?(element: HTMLElement): void;

  protected override paint(proposal: Proposal, size: Size): Item {
    const content = super.paint(proposal, size);
    const [only, another] = meaningfulIn(content);
    const target = only && !another ? meaningOf(only) : undefined;
    const connect = (element: HTMLElement) => this.connect?.(element);
    if (content && target && (this.accepts?.(target) ?? true)) {
      const annotated = {
        ...withAttributes(target, this.attributes(target, content)),
        connect(element: HTMLElement) {
          target.connect?.(element);
          connect(element);
        },
      };
      return mapElements(content, (element) => (element === target ? annotated : element));
    }
    const attributes = { role: 'group', ...this.attributes(undefined, content) };
    return wrap(size, content, {
      element: { key: this, tag: 'div', attributes, connect, focusRing: focusRingOf(this) },
    });
  }
}
