import type { ReactElement } from 'react';
import { child, group, shape, type ElementSpec } from '../../renderer/display/index.js';
import { ContainerLayer, type Layer, type LayerOwner } from '../../renderer/layout/index.js';
import {
  displayScaleKey,
  resolveStyle,
  UNSPECIFIED,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { mapElements, withAttributes } from '../accessibility/semantics.js';
import { inButtonStyle, type ButtonStyleProps } from '../buttons/button-style.js';
import type { ContainerProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { SectionLayer } from '../groups/group-layers.js';
import { labelStyle } from '../labels/label-style.js';
import { PopupRow, ROW_INSET } from '../presentation/popup.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';

/** The room above and below a line, a header or a footer. */
const MARGIN = 6;

const isRow = ({ node }: Layer) =>
  [
    'Button',
    'Link',
    'Menu',
    'NavigationLink',
    'Toggle',
    'Picker',
    'ShareLink',
    'PhotosPicker',
  ].includes(node.base.link.name);
const isDivider = ({ node }: Layer) => node.base.link.name === 'Divider';

function sectionOf({ node }: Layer): LayerOwner | undefined {
  for (let each = node.parent; each?.base.isStructure; each = each.parent) {
    if (each.base instanceof SectionLayer && each.base.props === 'section') return each;
  }
  return undefined;
}

const asMenuItem = (element: ElementSpec) =>
  element.tag === 'div' || element.attributes.role?.startsWith('menuitem')
    ? element
    : withAttributes(element, { role: 'menuitem' });

/** A column in which buttons are menu items, and lines part the sections. */
class ItemsLayer extends ContainerLayer<undefined> {
  private readonly lineKeys: object[] = [];

  protected measure({ width }: Proposal): Size {
    const ideals = this.children.map(
      (layer) => layer.size(UNSPECIFIED).width + (isRow(layer) ? 0 : 2 * ROW_INSET),
    );
    const used = width ?? Math.max(0, ...ideals);
    return { width: used, height: this.stack(used).height };
  }

  protected override arrange(_: Proposal, size: Size) {
    return this.stack(size.width).placements;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const items = super.paint(proposal, size);
    const { environment } = this;
    const line = {
      width: size.width - 2 * ROW_INSET,
      height: 1 / environment.get(displayScaleKey),
    };
    const paint = resolveStyle('separator', environment);
    const lines = this.stack(size.width).breaks.map((y, index) =>
      child(shape((this.lineKeys[index] ??= {}), line, 'rectangle', paint), ROW_INSET, y),
    );
    return items && group(size, [child(mapElements(items, asMenuItem)), ...lines]);
  }

  private stack(width: number) {
    const breaks: number[] = [];
    let y = 0;
    const placements = this.children.map((layer, index, all) => {
      const previous = all[index - 1];
      if (
        previous &&
        sectionOf(previous) !== sectionOf(layer) &&
        ![previous, layer].some(isDivider)
      ) {
        breaks.push(y + MARGIN);
        y += 2 * MARGIN;
      }
      const [inset, margin] = isRow(layer) ? [0, 0] : [ROW_INSET, MARGIN];
      const offer = { width: Math.max(0, width - 2 * inset), height: undefined };
      const placement = this.placeIn({ width, height: 0 }, layer, offer, inset, y + margin);
      y += placement.size.height + 2 * margin;
      return placement;
    });
    return { placements, breaks, height: y };
  }
}

function MenuButton({ label, isPressed, role }: ButtonStyleProps): ReactElement {
  const color = foregroundStyle(role === 'destructive' ? 'red' : 'primary');
  return (
    <PopupRow isPressed={isPressed} modifiers={[font('body'), color]}>
      {label}
    </PopupRow>
  );
}

/** What is no button, such as a section's header, is small and grey. */
export function MenuItems({ modifiers, children }: ContainerProps): ReactElement {
  const look = [
    labelStyle('titleAndIcon'),
    inButtonStyle(MenuButton),
    font('footnote'),
    foregroundStyle('secondary'),
  ];
  return useView('Menu', [look, modifiers]).render(ItemsLayer, undefined, children);
}
