import type { ComponentType, ReactNode } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import type { Chain } from '../core/chain.js';
import type { ElementHandle } from '../core/element.js';

/** What a list of suggestions tells its field. */
export interface OpenList {
  readonly id: string;
  readonly activeId: string | undefined;
}

export interface SuggestionsProps {
  /** The element around the field's input. */
  field: ElementHandle;
  onComplete: (text: string) => void;
  onListChange: (list: OpenList | undefined) => void;
  children: ReactNode;
}

/** What other modifiers add to a search field. They bring their views, so a plain field downloads none. */
export interface SearchExtras {
  readonly scopes?: {
    readonly picker: ReactNode;
    readonly value: unknown;
    readonly needsText: boolean;
  };
  readonly suggestions?: {
    readonly List: ComponentType<SuggestionsProps>;
    readonly content: ReactNode;
  };
}

const NONE: SearchExtras = {};
const extrasKey = new EnvironmentKey(NONE, { affects: 'nothing' });

/** The views whose `searchable` has been applied. Modifiers apply from the last to the first. */
const searched = new WeakSet<Chain>();

export function addToSearch(chain: Chain, extras: SearchExtras): void {
  if (searched.has(chain))
    throw chain.check.error(
      'it comes before searchable()',
      'Put it after searchable() in the list.',
    );
  chain.inherit(extrasKey, { ...chain.environment.get(extrasKey), ...extras });
}

/** They are for this field alone, and not for those of the pages inside. */
export function takeSearchExtras(chain: Chain): SearchExtras {
  const extras = chain.environment.get(extrasKey);
  searched.add(chain);
  chain.inherit(extrasKey, NONE);
  return extras;
}
