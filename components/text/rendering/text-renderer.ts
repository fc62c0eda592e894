import type { AnimatableData } from '../../../renderer/animation/index.js';
import { TextAttributeKey } from '../../../renderer/display/index.js';
import { show } from '../../../renderer/values/index.js';
import type { Chain } from '../../core/chain.js';
import { defineModifier } from '../../core/modifier.js';
import { attributesKey, textRendererKey, type TextRenderer } from './renderer-protocol.js';

/**
 * Lets a renderer draw every Text inside. `null` goes back to Quoin's own drawing.
 * @example <VStack modifiers={[textRenderer(marker)]}>…</VStack>
 */
export const textRenderer = defineModifier(
  'textRenderer',
  <Data extends AnimatableData>(chain: Chain, renderer: TextRenderer<Data> | null) => {
    const given = renderer as { draw?: unknown } | null | undefined;
    if (given !== null && typeof given?.draw !== 'function') {
      const remedy = 'Pass an object with a method draw(layout, context).';
      throw chain.check.error(`the renderer is ${show(renderer)}`, remedy);
    }
    chain.inherit(textRendererKey, renderer as TextRenderer | null);
  },
);

/**
 * Makes a key with which to mark parts of a text for a renderer. Make it once, outside render.
 * @example const Highlight = textAttributeKey<ColorValue>();
 */
export const textAttributeKey = <Value = true>(): TextAttributeKey<Value> => new TextAttributeKey();

/**
 * Marks the text inside. A renderer reads the value with `run.attribute(key)`.
 * @example <Text renderer={marker}>A <Text modifiers={[customAttribute(Highlight, 'yellow')]}>word</Text></Text>
 */
export const customAttribute = defineModifier(
  'customAttribute',
  <Value>(chain: Chain, key: TextAttributeKey<Value>, value: NoInfer<Value>) => {
    if (!(key instanceof TextAttributeKey)) {
      throw chain.check.error(`the key is ${show(key)}`, 'Make one with textAttributeKey().');
    }
    chain.inherit(attributesKey, new Map(chain.environment.get(attributesKey)).set(key, value));
  },
);
