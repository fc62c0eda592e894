import type { ElementSpec, Item } from '../../renderer/display/index.js';
import { LayoutValueKey, type LayerClass } from '../../renderer/layout/index.js';
import { show, type Proposal, type Size } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { AnnotationLayer } from './annotation-layer.js';
import { asOnePiece, mapElements, meaningfulIn, withAttributes } from './semantics.js';

/** The role of the elements that take a view's label, where those lie inside its scrolling content. */
export const labelledRoleKey = new LayoutValueKey<string | undefined>(undefined);

class LabelLayer extends AnnotationLayer<string> {
  protected override paint(proposal: Proposal, size: Size): Item {
    const role = this.inner.value(labelledRoleKey);
    const content = role && this.inner.display(proposal);
    if (!content) return super.paint(proposal, size);
    return mapElements(content, (element) =>
      element.attributes.role === role
        ? withAttributes(element, { 'aria-label': this.props })
        : element,
    );
  }

  protected attributes(element: ElementSpec | undefined, content: Item | undefined) {
    const isPlain = !element && meaningfulIn(content).length === 0;
    return {
      ...(isPlain && asOnePiece(content)),
      'aria-label': this.props,
      'aria-labelledby': undefined,
    };
  }
}

class HintLayer extends AnnotationLayer<string> {
  protected attributes(element: ElementSpec | undefined): ElementSpec['attributes'] {
    const earlier = element?.attributes['aria-description'];
    return { 'aria-description': earlier ? `${earlier}, ${this.props}` : this.props };
  }
}

class HelpLayer extends HintLayer {
  protected override attributes(element: ElementSpec | undefined) {
    return { ...super.attributes(element), title: this.props };
  }
}

const WITH_VALUE = ['slider', 'spinbutton', 'progressbar'];

/** What `accessibilityValue` has said of a view. */
export const valueTextKey = new LayoutValueKey<string | undefined>(undefined);

/** ARIA wants a number for a slider, although its words are what is read. */
export const adjustableValue = (text: string | undefined): ElementSpec['attributes'] => ({
  'data-quoin-adjustable': '',
  'aria-valuetext': text,
  'aria-valuenow': /-?\d+(\.\d+)?/.exec(text ?? '')?.[0] ?? '0',
});

class ValueLayer extends HintLayer {
  override value<Value>(key: LayoutValueKey<Value>): Value {
    return valueTextKey.equals(key) ? (this.props as Value) : super.value(key);
  }

  protected override attributes(element: ElementSpec | undefined) {
    if (element?.attributes['data-quoin-adjustable'] !== undefined)
      return adjustableValue(this.props);
    const hasValue = WITH_VALUE.includes(element?.attributes.role ?? '');
    return hasValue ? { 'aria-valuetext': this.props } : super.attributes(element);
  }
}

function describe(chain: Chain, Layer: LayerClass<string>, text: string): void {
  const given: unknown = text;
  if (typeof given !== 'string')
    throw chain.check.error(`the text is ${show(text)}`, 'Pass a string.');
  chain.wrap(Layer, text);
}

/**
 * Names the view for assistive technology, in place of its own text.
 * @example <Button onPress={remove} modifiers={[accessibilityLabel('Delete')]}><Icon icon={Trash} /></Button>
 */
export const accessibilityLabel = defineModifier('accessibilityLabel', (chain, label: string) =>
  describe(chain, LabelLayer, label),
);

/**
 * Says the view's value in words.
 * @example <Slider label="Heat" value={heat} onChange={setHeat} modifiers={[accessibilityValue('medium')]} />
 */
export const accessibilityValue = defineModifier('accessibilityValue', (chain, value: string) =>
  describe(chain, ValueLayer, value),
);

/**
 * Says what using the view does. It is read after the name.
 * @example accessibilityHint('Moves the message to the bin')
 */
export const accessibilityHint = defineModifier('accessibilityHint', (chain, hint: string) =>
  describe(chain, HintLayer, hint),
);

/**
 * Gives a view the browser's tooltip, which is also read out as its hint.
 * @example help('Move to the archive')
 */
export const help = defineModifier('help', (chain, text: string) =>
  describe(chain, HelpLayer, text),
);
