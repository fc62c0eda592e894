import { isEnabledKey } from '../../renderer/input/index.js';
import { defineModifier } from '../core/modifier.js';

/**
 * Stops the controls and gestures inside. A `disabled(false)` further in does not undo it.
 * @example <Button onPress={send} modifiers={[disabled(text === '')]}>Send</Button>
 */
export const disabled = defineModifier('disabled', (chain, isDisabled: boolean = true) => {
  if (isDisabled) chain.inherit(isEnabledKey, false);
});
