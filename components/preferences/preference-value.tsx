import { useState, type ReactElement, type ReactNode } from 'react';
import {
  ALIGNMENTS,
  AttachmentLayer,
  findAncestor,
  PreferenceWatch,
  SlotLayer,
  toGuidePair,
  type Alignment,
  type Attachment,
  type GuidePair,
  type Observer,
  type PreferenceKey,
} from '../../renderer/layout/index.js';
import { Built } from '../core/built.js';
import type { Chain } from '../core/chain.js';
import { defineModifier } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { attachmentLayerIn } from '../safe-area/safe-attachment-layer.js';
import { checkKey } from './preference.js';

interface Reading {
  key: PreferenceKey<unknown>;
  value: unknown;
}

interface Request extends GuidePair {
  key: PreferenceKey<unknown>;
  report: (reading: Reading) => void;
}

/** The content of an overlay or a background, which reads what the view beside it reports. */
class PreferenceContentLayer extends SlotLayer implements Observer {
  override readonly observer = this;
  private readonly watch: PreferenceWatch = new PreferenceWatch(this);

  observe() {
    const { key, report } = this.props as Request;
    const view = findAncestor(this, (layer) => layer instanceof AttachmentLayer)?.inner;
    return view && this.watch.next(view, key, (value) => report({ key, value }));
  }
}

interface ContentProps {
  name: string;
  of: PreferenceKey<unknown>;
  build: (value: unknown) => ReactNode;
}

function PreferenceContent({ name, of: key, build }: ContentProps): ReactElement {
  const [reading, report] = useState<Reading>();
  const request: Request = { ...ALIGNMENTS.center, key, report };
  const content = reading?.key === key && <Built build={build} from={reading.value} />;
  return useView(name, undefined).render(PreferenceContentLayer, request, content);
}

function attach<Value>(
  chain: Chain,
  side: Attachment['side'],
  key: PreferenceKey<Value>,
  build: (value: Value) => ReactNode,
  options: { alignment?: Alignment },
): void {
  const { check } = chain;
  const alignment = toGuidePair(check.options(options, ['alignment']).alignment, check);
  const checked = check.callback('the content', build) as ContentProps['build'];
  const content = <PreferenceContent name={chain.name} of={checkKey(key, check)} build={checked} />;
  chain.wrapWithContent(attachmentLayerIn(chain.environment), { side, alignment }, content);
}

/**
 * Builds an overlay from what the view reports for a key. It is centred unless `alignment` is given.
 * @example overlayPreferenceValue(Unread, (count) => <Badge count={count} />, { alignment: 'top' })
 */
export const overlayPreferenceValue = defineModifier(
  'overlayPreferenceValue',
  <Value,>(
    chain: Chain,
    key: PreferenceKey<Value>,
    build: (value: Value) => ReactNode,
    options: { alignment?: Alignment } = {},
  ) => attach(chain, 'inFront', key, build, options),
);

/**
 * Builds a background from what the view reports for a key. It is centred unless `alignment` is given.
 * @example backgroundPreferenceValue(Chosen, (anchor) => anchor && <Highlight anchor={anchor} />)
 */
export const backgroundPreferenceValue = defineModifier(
  'backgroundPreferenceValue',
  <Value,>(
    chain: Chain,
    key: PreferenceKey<Value>,
    build: (value: Value) => ReactNode,
    options: { alignment?: Alignment } = {},
  ) => attach(chain, 'behind', key, build, options),
);
