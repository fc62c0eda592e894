import type { ReactElement } from 'react';
import {
  child,
  group,
  shape,
  wrap,
  type Child,
  type ElementSpec,
  type Item,
} from '../../renderer/display/index.js';
import {
  ContainerLayer,
  present,
  type Layer,
  type LayerOwner,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  at,
  displayScaleKey,
  largest,
  resolveColor,
  UNSPECIFIED,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { mapElements, withAttributes, wordsIn } from '../accessibility/semantics.js';
import { inButtonStyle, type ButtonStyleProps } from '../buttons/button-style.js';
import type { ContainerProps, Modifiers } from '../core/modifier.js';
import { useView } from '../core/use-view.js';
import { SectionLayer } from '../groups/group-layers.js';
import { labelStyle } from '../labels/label-style.js';
import { PopupRow, ROW_INSET } from '../presentation/popup.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { font } from '../text/font.js';

/** The room above and below a line, a header or a footer. */
const MARGIN = 6;

export const isRow = ({ node }: Layer) =>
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

/** The arrows reach each item, even a disabled one, and Tab none. */
export function asMenuItem(element: ElementSpec): ElementSpec {
  if (element.tag === 'div') return element;
  const { role, disabled, 'aria-disabled': isDisabled } = element.attributes;
  const isButton = element.tag === 'button';
  return withAttributes(element, {
    role: role?.startsWith('menuitem') ? role : 'menuitem',
    tabindex: '-1',
    disabled: isButton ? undefined : disabled,
    'aria-disabled': disabled === undefined ? isDisabled : 'true',
  });
}

const isHeader = ({ node }: Layer) =>
  node.parent?.base instanceof SectionLayer && node.parent.base.props === 'header';

/** A column in which buttons are menu items, each section is a group, and lines part the sections. */
export class ItemsLayer<Props = undefined> extends ContainerLayer<Props> {
  /** Those of the line before a view, of the separator that it is, and of the group that it starts. */
  private readonly keys = new WeakMap<Layer, Record<'line' | 'separator' | 'group', object>>();

  protected measure({ width }: Proposal): Size {
    const ideals = this.children.map(
      (layer) => layer.size(UNSPECIFIED).width + (isRow(layer) ? 0 : 2 * ROW_INSET),
    );
    const used = width ?? largest(ideals, 0);
    return { width: used, height: this.stack(used).height };
  }

  protected override arrange(_: Proposal, size: Size) {
    return this.stack(size.width).placements;
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { breaks } = this.stack(size.width);
    const runs: Placement[][] = [];
    for (const placement of this.placements(proposal)) {
      const run = runs.at(-1);
      if (run && sectionOf(at(run, 0).layer) === sectionOf(placement.layer)) run.push(placement);
      else runs.push([placement]);
    }
    const children = runs.flatMap((run) => {
      const { layer } = at(run, 0);
      const y = breaks.get(layer);
      const line = y === undefined ? [] : [this.paintLine(layer, size.width, y)];
      return [...line, ...this.paintRun(run, size.width)];
    });
    return group(size, children);
  }

  /** Views that follow each other in one section, or in none. */
  private paintRun(run: readonly Placement[], width: number): Child[] {
    const [first, last] = [at(run, 0), at(run, run.length - 1)];
    const header: string[] = [];
    const children = run.flatMap((placement) => {
      const { layer } = placement;
      const shown = present(this, placement, 0);
      if (!shown) return [];
      if (isHeader(layer)) header.push(...wordsIn(shown.item));
      return { ...shown, item: this.withRole(layer, shown.item) };
    });
    if (!sectionOf(first.layer)) return children;
    const attributes = { role: 'group', 'aria-label': header.join(' ') || undefined };
    const element = { key: this.keysOf(first.layer).group, tag: 'div', attributes } as const;
    const inside = children.map((each) => ({ ...each, y: each.y - first.y }));
    return [
      child(
        group({ width, height: last.y + last.size.height - first.y }, inside, { element }),
        0,
        first.y,
      ),
    ];
  }

  private paintLine(next: Layer, width: number, y: number): Child {
    const { environment } = this;
    const size = { width: width - 2 * ROW_INSET, height: 1 / environment.get(displayScaleKey) };
    const line = shape(
      this.keysOf(next).line,
      size,
      'rectangle',
      resolveColor('separator', environment),
    );
    return child(this.asSeparator(next, line), ROW_INSET, y);
  }

  protected withRole(layer: Layer, item: Item): Item {
    return isDivider(layer) ? this.asSeparator(layer, item) : mapElements(item, asMenuItem);
  }

  protected asSeparator(layer: Layer, line: Item): Item {
    const key = this.keysOf(layer).separator;
    return wrap(line.size, line, {
      element: { key, tag: 'div', attributes: { role: 'separator' } },
    });
  }

  private keysOf(layer: Layer) {
    const keys = this.keys.get(layer) ?? { line: {}, separator: {}, group: {} };
    this.keys.set(layer, keys);
    return keys;
  }

  private stack(width: number) {
    const breaks = new Map<Layer, number>();
    let y = 0;
    const placements = this.children.map((layer, index, all) => {
      const previous = all[index - 1];
      if (
        previous &&
        sectionOf(previous) !== sectionOf(layer) &&
        ![previous, layer].some(isDivider)
      ) {
        breaks.set(layer, y + MARGIN);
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
export const itemsLook = (): Modifiers => [
  labelStyle('titleAndIcon'),
  inButtonStyle(MenuButton),
  font('footnote'),
  foregroundStyle('secondary'),
];

export function MenuItems({ modifiers, children }: ContainerProps): ReactElement {
  return useView('Menu', [itemsLook(), modifiers]).render(ItemsLayer, undefined, children);
}
