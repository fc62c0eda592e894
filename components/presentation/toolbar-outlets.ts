import { createContext, useContext, useState } from 'react';
import { LayoutValueKey } from '../../renderer/layout/index.js';
import { useFirstFrameEffect } from '../../renderer/reconciler/index.js';
import type { ViewNode } from '../../renderer/tree/index.js';
import { Signal } from '../../renderer/values/index.js';

export type ToolbarPlace =
  'leading' | 'principal' | 'trailing' | 'bottomBar' | 'search' | 'searchScopes';

type Nodes = Readonly<Partial<Record<ToolbarPlace, ViewNode | null>>>;

/** The places in a screen's bars. Many screens have no use for them, so they are mounted on request. */
export class ToolbarOutlets {
  /** Each is left out while it is not mounted. */
  nodes: Nodes = {};
  readonly changes = new Signal();
  readonly refs = {
    leading: this.refFor('leading'),
    principal: this.refFor('principal'),
    trailing: this.refFor('trailing'),
    bottomBar: this.refFor('bottomBar'),
    search: this.refFor('search'),
    searchScopes: this.refFor('searchScopes'),
  };

  constructor(readonly request: () => void) {}

  /** Call when they have first mounted. The views that are put in them have transitions of their own. */
  skipTransitions(): void {
    for (const [place, node] of Object.entries(this.nodes)) {
      const added = place === 'bottomBar' ? node?.parent : node;
      added?.tree.viewChanges.inserted.delete(added);
    }
  }

  private refFor(place: ToolbarPlace) {
    return (node: ViewNode | null) => {
      this.nodes = { ...this.nodes, [place]: node };
      this.changes.emit();
    };
  }
}

/** Set on a search field that may lie in the bar's row, where there is room. */
export const fitsInRowKey = new LayoutValueKey(false);

export const ToolbarContext = createContext<ToolbarOutlets | undefined>(undefined);

/** Requests the places. Gives those that are mounted, or `undefined` outside any screen. */
export function useToolbarOutlets(): Nodes | undefined {
  const outlets = useContext(ToolbarContext);
  const [nodes, setNodes] = useState(outlets?.nodes);
  // `useSyncExternalStore` would subscribe only after the frame that needs them.
  useFirstFrameEffect(() => {
    const follow = () => setNodes(outlets?.nodes);
    outlets?.request();
    follow();
    return outlets?.changes.subscribe(follow);
  }, [outlets]);
  return nodes;
}
