import { createContext, useContext, type ReactNode } from 'react';
import { Button } from '../buttons/button.js';
import { toText } from '../core/flag.js';
import { defineModifier } from '../core/modifier.js';

/** Puts a text in the search field whose suggestions these are. */
export const CompleteContext = createContext<((text: string) => void) | undefined>(undefined);

function Completion({ content, text }: { content: ReactNode; text?: string }): ReactNode {
  const complete = useContext(CompleteContext);
  return complete ? <Button onPress={() => complete(text ?? '')}>{content}</Button> : content;
}

/**
 * Makes a view one of `searchSuggestions`. Picking it puts the text in the field, and submits that.
 * @example <Label icon={Clock} modifiers={[searchCompletion('tide tables')]}>Tide tables</Label>
 */
export const searchCompletion = defineModifier(
  'searchCompletion',
  (chain, text: string) => void toText('the text', text, chain.check),
  { Body: Completion, propsOf: (text: string) => ({ text }) },
);
