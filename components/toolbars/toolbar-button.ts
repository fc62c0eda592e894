import { InsetLayer } from '../../renderer/layout/index.js';
import { UNSPECIFIED, type EdgeInsets } from '../../renderer/values/index.js';
import { toolbarButtonKey } from '../core/bars.js';
import { defineModifier } from '../core/modifier.js';
import { iconScaleKey } from '../images/icon.js';
import { labelStyle } from '../labels/label-style.js';
import { labelStyleKey } from '../labels/label.js';
import { imageScale } from '../symbols/symbol-settings.js';
import { lineLimit } from '../text/paragraph-style.js';

/** The least side of a control in a bar. */
export const CONTROL_SIDE = 44;

/** Room for a finger around a label: a square for an icon, and a capsule for words. */
export class ToolbarButtonLayer extends InsetLayer<{ isOnGlass: boolean }> {
  protected insets(): EdgeInsets {
    const { width, height } = this.inner.size(UNSPECIFIED);
    const vertical = Math.max(4, (CONTROL_SIDE - height) / 2);
    const isRound = width < 1.5 * height;
    const horizontal = isRound ? Math.max(4, (height + 2 * vertical - width) / 2) : 14;
    return { top: vertical, bottom: vertical, leading: horizontal, trailing: horizontal };
  }
}

/** A Label in it shows only its icon, unless the app has chosen a style. */
export const toolbarButton = defineModifier('toolbar', (chain, isOnGlass: boolean) => {
  const { environment } = chain;
  chain.wrap(ToolbarButtonLayer, { isOnGlass });
  chain.inherit(toolbarButtonKey, null);
  chain.apply(lineLimit(1));
  if (!environment.get(labelStyleKey)) chain.apply(labelStyle('iconOnly'));
  if (environment.get(iconScaleKey) === 1) chain.apply(imageScale('large'));
});

/** Gives the buttons inside the look of those in a bar. */
export const withToolbarButtons = defineModifier('toolbar', (chain) =>
  chain.inherit(toolbarButtonKey, toolbarButton),
);
