import { show, type Check, type Point } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import { defineModifier, type Modifier } from '../core/modifier.js';
import { indexItems } from '../editing/row-items.js';
import { optionalHandler } from '../events/gesture.js';
import { checkContentTypes } from '../files/content-types.js';
import { hasScrollReaderKey } from '../groups/group-layers.js';
import { DestinationLayer } from './destination-layer.js';
import { InsertionLayer } from './insertion-layer.js';
import { toKind, type TransferType } from './transfer-type.js';

export interface DropDestinationOptions<Payload> {
  /** Called with what was dropped on the view, and where in it. */
  onDrop?: (items: Payload[], location: Point) => void;
  /**
   * On a ForEach, in place of `onDrop`: called for a drop between its items. The index counts only the
   * items that are not being dragged.
   */
  onInsert?: (items: Payload[], index: number) => void;
  /** Called when a drag that it takes comes over it, and when that leaves or ends. */
  isTargeted?: (isTargeted: boolean) => void;
  /** Refuses some payloads of its type. What comes from outside the page is only known at the drop. */
  canDrop?: (items: Payload[]) => boolean;
  /** For `'files'`: MIME types and extensions, such as `'image/*'` or `'.csv'`. Other files are left out. */
  allowedContentTypes?: readonly string[];
  /**
   * What a screen reader calls it.
   * @default the words in the view
   */
  label?: string;
}

interface DropDestination {
  (type: 'files', options: DropDestinationOptions<File>): Modifier;
  (type: 'text', options: DropDestinationOptions<string>): Modifier;
  <Payload>(type: TransferType<Payload>, options: DropDestinationOptions<Payload>): Modifier;
}

const OPTIONS = [
  'onDrop',
  'onInsert',
  'isTargeted',
  'canDrop',
  'allowedContentTypes',
  'label',
] as const;

export function checkLabel(label: unknown, check: Check): string | undefined {
  if (label === undefined || typeof label === 'string') return label;
  throw check.error(`label is ${show(label)}`, 'Pass a string.');
}

/**
 * Takes what is dragged to the view, or to all of its row in a List: payloads of a `transferType`, or
 * `'text'` or `'files'`, which may come from outside the page.
 * @example dropDestination(TASK, { onDrop: archive, isTargeted: setIsTargeted })
 * @example dropDestination('files', { allowedContentTypes: ['image/*'], onDrop: attach })
 */
export const dropDestination = defineModifier(
  'dropDestination',
  (chain: Chain, type: unknown, options: DropDestinationOptions<never>) => {
    const { check } = chain;
    const { onDrop, onInsert, allowedContentTypes = [] } = check.options(options, OPTIONS);
    if (Boolean(onDrop) === Boolean(onInsert))
      throw check.error(
        onDrop ? 'it has both onDrop and onInsert' : 'it has no handler',
        'Pass one of onDrop and onInsert.',
      );
    const props = {
      kind: toKind(type, ['text', 'files'], check),
      handler: check.callback(onDrop ? 'onDrop' : 'onInsert', onDrop ?? onInsert) as () => void,
      isTargeted: optionalHandler('isTargeted', options.isTargeted, check),
      canDrop: optionalHandler('canDrop', options.canDrop, check),
      contentTypes: checkContentTypes(allowedContentTypes, check),
      label: checkLabel(options.label, check),
    };
    if (onDrop) {
      chain.wrap(DestinationLayer, props);
      return;
    }
    const depth = indexItems(chain, 'Give each row a dropDestination() with onDrop.');
    if (!chain.isOn('ForEach'))
      throw check.error(
        'onInsert has no items to insert between',
        'Put it on a <ForEach>, or use onDrop.',
      );
    chain.inherit(hasScrollReaderKey, true);
    chain.wrap(InsertionLayer, { ...props, depth });
  },
  { isForRow: true },
) as DropDestination;
