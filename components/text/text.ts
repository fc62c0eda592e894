import { createElement, type ReactElement, type ReactNode } from 'react';
import type { ViewProps } from '../core/modifier.js';
import { textScopeOf } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import type { TextRenderer } from './rendering/renderer-protocol.js';
import { textRenderer } from './rendering/text-renderer.js';
import { TextLayer } from './text-layer.js';

export interface TextProps extends ViewProps {
  /** Draws the text, and may size it. The modifier `textRenderer` does so for many Texts at once. */
  renderer?: TextRenderer | null;
  /** Strings, numbers, Links, Icons, Images, and further Texts for the parts that look different. */
  children?: ReactNode;
}

/** The children as one string, if there is nothing else among them. That spares React some work. */
export function plainText(children: ReactNode): string | undefined {
  if (typeof children === 'string') return children;
  if (typeof children === 'number' || typeof children === 'bigint') return String(children);
  if (children === undefined || children === null || typeof children === 'boolean') return '';
  if (!Array.isArray(children)) return undefined;
  const parts = (children as ReactNode[]).map(plainText);
  return parts.includes(undefined) ? undefined : parts.join('');
}

/**
 * A paragraph. It wraps in the width that it is proposed, is truncated to the height, and hugs its
 * longest line.
 * @example <Text modifiers={[font('title')]}>Week <Text modifiers={[bold()]}>44</Text></Text>
 */
export function Text({ children, renderer, modifiers }: TextProps): ReactElement {
  const view = useView(
    'Text',
    renderer === undefined ? modifiers : [textRenderer(renderer), modifiers],
  );
  const text = plainText(children);
  if (text !== undefined) return view.render(TextLayer, text);
  return view.render(TextLayer, text, children, textScopeOf);
}

/** A label that may be a string or a view, as a view. */
export function asView(label: ReactNode): ReactNode {
  const text = plainText(label);
  if (text === undefined) return label;
  return text === '' ? null : createElement(Text, null, text);
}
