import type { ReactElement } from 'react';
import { child, group, paintedShape, shape, wrap } from '../../renderer/display/index.js';
import { Layer, PaintingLayer, VerticalGuides, type Guide } from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import {
  CLEAR,
  HAIRLINE,
  resolveForeground,
  scaling,
  show,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { modifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { ICON_GRID, iconPaths, readIcon, type IconData, type IconDrawing } from './icon-path.js';

export interface IconProps extends ViewProps {
  /** An icon from the `lucide` package. */
  icon: IconData;
  /** What is read out. Without it, the icon is hidden from assistive technology. */
  label?: string;
}

/** The side of an icon, in font sizes. That is about the height of a line. */
const SIDE = 1.2;
const ROUND = { ...HAIRLINE, lineCap: 'round', lineJoin: 'round' } as const;

/** On the icon's grid. The regular weight gets the 2 that the icons were drawn for. */
const lineWidthFor = (weight: number) => 1 + weight / 400;

class IconLayer extends Layer<IconDrawing> {
  private dotsKey: object | undefined = undefined;

  private get font() {
    return runStyleOf(this.environment).font;
  }

  protected measure(): Size {
    const side = Math.round(this.font.size * SIDE);
    return { width: side, height: side };
  }

  override declaresGuide(guide: Guide): boolean {
    return guide === VerticalGuides.firstTextBaseline || guide === VerticalGuides.lastTextBaseline;
  }

  /** The icon's middle is level with that of a capital letter. */
  protected override findGuide(proposal: Proposal): number {
    return (this.size(proposal).height + this.font.capHeight) / 2;
  }

  protected override paint(_: Proposal, size: Size) {
    const unit = size.width / ICON_GRID;
    const lineWidth = Math.max(0, this.tween('line', lineWidthFor(this.font.weight)));
    const paint = this.fade('paint', resolveForeground(this.environment));
    const stroke = { ...ROUND, lineWidth: lineWidth * unit };
    const { stroked, filled } = iconPaths(this.props, lineWidth);
    const toFrame = scaling(unit, unit);
    const parts = [
      // All of the frame takes touches, as a letter's does.
      child(shape(this, size, 'rectangle', CLEAR, { isDrawnApart: true })),
      child(paintedShape(this, size, stroked.applying(toFrame), paint, { stroke })),
    ];
    if (!filled.isEmpty) {
      const key = (this.dotsKey ??= {});
      parts.push(child(paintedShape(this, size, filled.applying(toFrame), paint, { key })));
    }
    return group(size, parts);
  }
}

class NamedLayer extends PaintingLayer<string> {
  protected override paint(proposal: Proposal, size: Size) {
    const attributes = { role: 'img', 'aria-label': this.props };
    return wrap(size, super.paint(proposal, size), {
      element: { key: this, tag: 'div', attributes },
    });
  }
}

const named = (label: string) =>
  modifier('label', (chain) => {
    if (typeof label !== 'string')
      throw chain.check.error(`label is ${show(label)}`, 'Pass a string.');
    chain.wrap(NamedLayer, label);
  });

/**
 * An icon that follows the font's size and weight and the foreground style, and has text baselines.
 * @example
 * import { Heart } from 'lucide';
 * <Icon icon={Heart} label="Favourite" modifiers={[font('title'), foregroundStyle('pink')]} />
 */
export function Icon({ icon, label, modifiers }: IconProps): ReactElement {
  const view = useView('Icon', label ? [named(label), modifiers] : modifiers);
  return view.render(IconLayer, readIcon(icon, view.check));
}
