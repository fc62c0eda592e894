import { SizingLayer, type Placement } from '../../renderer/layout/index.js';
import { dynamicTypeSizeKey, typeScale } from '../../renderer/text/index.js';
import { foregroundStyleKey, type Proposal, type Size } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { itemTintKey } from '../core/row-keys.js';
import { hasForegroundStyleKey } from '../styling/foreground-style.js';

/** At the usual type size: the width that an icon is centred in, and where the title starts. */
const COLUMN = 24;
const TITLE = 40;

/**
 * Takes the room up to the title, less the label's own gap. An icon may reach out of its column by that
 * gap on each side. One that is wider still pushes the title on.
 */
class IconColumnLayer extends SizingLayer<number> {
  private get scale(): number {
    return typeScale('body', this.environment.get(dynamicTypeSizeKey));
  }

  private columnFor(icon: Size): number {
    return Math.max(COLUMN * this.scale, icon.width - 2 * this.props);
  }

  protected override measure(proposal: Proposal): Size {
    const icon = super.measure(proposal);
    const width = this.columnFor(icon) + (TITLE - COLUMN) * this.scale - this.props;
    return { width, height: icon.height };
  }

  protected override placeInner(proposal: Proposal): Placement {
    const icon = this.inner.size(proposal);
    const x = (this.columnFor(icon) - icon.width) / 2;
    return this.placeIn(this.size(proposal), this.inner, proposal, x, 0);
  }
}

/** For the icon of a Label in a list. `gap` is what the label puts after it. */
export const asRowIcon = defineModifier('Label', (chain, gap: number) => {
  const { environment } = chain;
  chain.wrap(IconColumnLayer, gap);
  // A colour that the row was given, or that a destructive button has, is the icon's too.
  const hasOwnColor =
    environment.get(hasForegroundStyleKey) ||
    environment.get(foregroundStyleKey) !== foregroundStyleKey.defaultValue;
  const style = environment.get(itemTintKey) ?? (hasOwnColor ? undefined : 'tint');
  if (style) chain.inherit(foregroundStyleKey, style);
});
