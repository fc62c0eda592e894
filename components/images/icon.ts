import type { ReactElement } from 'react';
import { useMemo } from 'react';
import {
  child,
  group,
  paintedShape,
  shape,
  wrap,
  type Child,
  type Item,
} from '../../renderer/display/index.js';
import {
  fixedRange,
  Layer,
  PaintingLayer,
  VerticalGuides,
  type Guide,
  type LengthRange,
} from '../../renderer/layout/index.js';
import { runStyleOf } from '../../renderer/text/index.js';
import {
  along,
  CLEAR,
  EnvironmentKey,
  HAIRLINE,
  resolveForeground,
  show,
  type Axis,
  type Proposal,
  type Size,
  received,
} from '../../renderer/values/index.js';
import { contentTransitionKey, redactorKey, symbolEffectsKey } from '../core/content-keys.js';
import { defineModifier, modifier, type ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { ICON_GRID, readIcon, scaledIconPaths, type IconDrawing } from './icon-path.js';
import { MadeIcon, type IconSource } from './icon-source.js';

export interface IconProps extends ViewProps {
  /** An icon from the `lucide` package, or one from `svgIcon` or `iconSet`. */
  icon: IconSource;
  /** What is read out. Without it, the icon is hidden from assistive technology. */
  label?: string;
}

/** The side of an icon, in font sizes. That is about the height of a line. */
const SIDE = 1.2;
const ROUND = { ...HAIRLINE, lineCap: 'round', lineJoin: 'round' } as const;

/** On the icon's grid. The regular weight gets the 2 that the icons were drawn for. */
const lineWidthFor = (weight: number) => 1 + weight / 400;

/** What `imageScale` has set. */
export const iconScaleKey = new EnvironmentKey(1);

const dotsKeys = new WeakMap<Layer, object>();

/** An icon of lines, which are as heavy as the text around it. */
export function drawOutlines(layer: Layer, size: Size, drawing: IconDrawing): Child[] {
  const { environment } = layer;
  const unit = size.width / ICON_GRID;
  const lineWidth = Math.max(
    0,
    layer.tween('line', lineWidthFor(runStyleOf(environment).font.weight)),
  );
  const paint = layer.fade('paint', resolveForeground(environment));
  const stroke = { ...ROUND, lineWidth: lineWidth * unit };
  const { stroked, filled } = scaledIconPaths(drawing, lineWidth, unit);
  const lines = child(paintedShape(layer, size, stroked, paint, { stroke }));
  if (filled.isEmpty) return [lines];
  const key = dotsKeys.get(layer) ?? {};
  dotsKeys.set(layer, key);
  return [lines, child(paintedShape(layer, size, filled, paint, { key }))];
}

class IconLayer extends Layer<IconDrawing | MadeIcon> {
  private get font() {
    return runStyleOf(this.environment).font;
  }

  protected measure(): Size {
    const side = Math.round(this.font.size * SIDE * this.environment.get(iconScaleKey));
    return { width: side, height: side };
  }

  protected override findRange(axis: Axis): LengthRange {
    return fixedRange(along(axis, this.measure()));
  }

  override declaresGuide(guide: Guide): boolean {
    return guide === VerticalGuides.firstTextBaseline || guide === VerticalGuides.lastTextBaseline;
  }

  /** The icon's middle is level with that of a capital letter. */
  protected override findGuide(proposal: Proposal): number {
    return (this.size(proposal).height + this.font.capHeight) / 2;
  }

  protected override paint(_: Proposal, size: Size): Item {
    const { props: icon, environment } = this;
    const redact = environment.get(redactorKey);
    if (redact) return redact(this, size);
    const item = group(size, [
      // All of the frame takes touches, as a letter's does.
      child(shape(this, size, 'rectangle', CLEAR, { isDrawnApart: true })),
      ...(icon instanceof MadeIcon ? icon.draw(this, size) : drawOutlines(this, size, icon)),
    ]);
    const transition = environment.get(contentTransitionKey);
    if (!transition) return item;
    return transition.paint(this, icon instanceof MadeIcon ? icon.formIn(environment) : icon, item);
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

const withEffects = modifier('symbolEffect', (chain) => {
  for (const effect of chain.environment.get(symbolEffectsKey)) chain.apply(effect);
});

const named = defineModifier('label', (chain, label: string) => {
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
export function Icon({ icon: given, label, modifiers }: IconProps): ReactElement {
  const icon = useMemo(() => received(given), [given]);
  const view = useView('Icon', [withEffects, label ? named(label) : undefined, modifiers]);
  return view.render(IconLayer, icon instanceof MadeIcon ? icon : readIcon(icon, view.check));
}
