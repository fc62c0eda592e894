import { createContext, useCallback, useId, useState, type ReactElement } from 'react';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import { fontKey, textAlignmentKey } from '../../renderer/text/index.js';
import { Environment, EnvironmentKey, foregroundStyleKey } from '../../renderer/values/index.js';
import { element } from '../core/element.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { safeAreaInset } from '../safe-area/safe-area.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';
import { lineLimit } from '../text/paragraph-style.js';
import { Text } from '../text/text.js';
const GAP = 4;

/** What is wrong with a field, and the id of the element that says so. */
export interface Message {
  readonly text: string;
  readonly id: string;
  /** For a style that shows it. Returns the function to call when that ends. */
  readonly takeOver: () => () => void;
}

export const MessageContext = createContext<Message | undefined>(undefined);

/** Its font and colour give way to those that a style sets. */
const usualLook = defineModifier('validationMessage', (chain, around: Environment | undefined) => {
  const isKept = <Value,>(key: EnvironmentKey<Value>) =>
    !around || around.get(key) === chain.environment.get(key);
  if (isKept(fontKey)) chain.apply(font('footnote'));
  if (isKept(foregroundStyleKey)) chain.apply(foregroundStyle('red'));
  chain.apply(lineLimit(null));
});

const alerting = (id: string) => element({ attributes: { id, role: 'alert' } });

/** The message, where a style puts it. `around` is the environment of the field. */
export function PlacedMessage({
  message,
  around,
}: {
  message: Message;
  around: Environment;
}): ReactElement {
  const { text, id, takeOver } = message;
  useFirstFrameEffect(takeOver, [takeOver]);
  return <Text modifiers={[usualLook(around), alerting(id)]}>{text}</Text>;
}

/** As a modifier, it comes and goes without remounting the field. */
const underField = defineModifier('validationMessage', (chain, text: string, id: string) => {
  const alignment = chain.environment.get(textAlignmentKey);
  const view = <Text modifiers={[usualLook(undefined), alerting(id)]}>{text}</Text>;
  chain.apply(
    safeAreaInset(view, {
      edge: 'bottom',
      spacing: GAP,
      alignment: alignment === 'justified' ? 'leading' : alignment,
    }),
  );
});

/** Gives a field's message, and the modifier that shows it under the field unless a style has shown it. */
export function useMessage(text: string): [Message | undefined, Modifier | false] {
  const id = useId();
  const [places, setPlaces] = useState(0);
  const takeOver = useCallback(() => {
    setPlaces((count) => count + 1);
    return () => setPlaces((count) => count - 1);
  }, []);
  return text === ''
    ? [undefined, false]
    : [{ text, id, takeOver }, places === 0 && underField(text, id)];
}
