import { wrap } from '../../renderer/display/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import { show, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

export class TestIdLayer extends PaintingLayer<string> {
  override get label(): string {
    return this.props;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const element = { key: this, tag: 'div', attributes: { 'data-testid': this.props } } as const;
    return wrap(size, super.paint(proposal, size), { element });
  }
}

/**
 * Names the view, as it is at this place among its modifiers, for tests. It is `data-testid` in the
 * DOM, and has no effect on layout.
 * @example <Text modifiers={[testID('label'), padding(), testID('padded')]}>Hello</Text>
 */
export const testID = defineModifier('testID', (chain, id: string) => {
  const given: unknown = id;
  if (typeof given !== 'string') throw chain.check.error(`the id is ${show(id)}`, 'Pass a string.');
  chain.wrap(TestIdLayer, id);
});
