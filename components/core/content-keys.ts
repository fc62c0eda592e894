import { type Item, type TextItem } from '../../renderer/display/index.js';
import { Layer } from '../../renderer/layout/index.js';
import { EnvironmentKey, type Size } from '../../renderer/values/index.js';
import { type Modifier } from './modifier.js';

// What modifiers further out do to a Text, an Icon or an Image. They bring their own code, so that a
// page without them does not download it.

/** Gives what a view shows in place of its content. A text passes its own item. */
export type Redactor = (layer: Layer, size: Size, text?: TextItem) => Item;

export const redactorKey = new EnvironmentKey<Redactor | null>(null, { affects: 'look' });

export interface ContentTransition {
  /** Gives what is shown now, on the way to `item`. A change of `content` starts it. */
  paint(layer: Layer, content: unknown, item: Item, text?: TextItem): Item;
}

export const contentTransitionKey = new EnvironmentKey<ContentTransition | null>(null, {
  affects: 'look',
});

/** What goes around each Icon. */
export const symbolEffectsKey = new EnvironmentKey<readonly Modifier[]>([], { affects: 'nothing' });
