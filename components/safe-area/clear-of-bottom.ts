import { InsetLayer, safeAreaOf, type Observer } from '../../renderer/layout/index.js';
import { NO_INSETS, type EdgeInsets } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

class BottomMarginLayer extends InsetLayer<number> implements Observer {
  override readonly observer = this;
  private unsafe = 0;

  protected insets(): EdgeInsets {
    return { ...NO_INSETS, bottom: Math.max(0, this.props - this.unsafe) };
  }

  adjust(): boolean {
    const unsafe = safeAreaOf(this).extension.bottom;
    if (unsafe === this.unsafe) return false;
    this.unsafe = unsafe;
    this.invalidate();
    return true;
  }
}

/** Keeps a floating bar this far above the bottom edge. An unsafe region under it counts towards that. */
export const clearOfBottom = defineModifier('padding', (chain, distance: number) =>
  chain.wrap(BottomMarginLayer, distance),
);
