import type { ReactNode } from 'react';
import { child, group, wrap } from '../../renderer/display/index.js';
import {
  locate,
  ModifierLayer,
  place,
  present,
  type Layer,
  type LayoutValueKey,
  type Observer,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  checkStyle,
  equal,
  isStyle,
  ORIGIN,
  type Path,
  type Point,
  type Proposal,
  type ShapeStyle,
  type Size,
} from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';
import { Rectangle } from '../shapes/shapes.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { rowIn } from './row-layer.js';
import { hasRowBackgroundKey } from './row-settings.js';

interface Area extends Point {
  readonly size: Size;
  readonly outline: Path | 'rectangle';
}

/** Lays a view out over the whole of the row, which lies further out in the chain. */
class RowBackgroundLayer extends ModifierLayer<undefined> implements Observer {
  override readonly observer = this;
  private area: Area | undefined = undefined;

  private get content(): Layer | undefined {
    return this.node.slot(this.link.slot);
  }

  override get children(): readonly Layer[] {
    const { area, content, inner } = this;
    return area && content ? [content, inner] : [inner];
  }

  override value<Value>(key: LayoutValueKey<Value>): Value {
    return hasRowBackgroundKey.equals(key) ? (true as Value) : super.value(key);
  }

  adjust(): boolean {
    const area = this.findArea();
    if (equal(area, this.area)) return false;
    this.area = area;
    this.invalidate();
    return true;
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    const { area, content } = this;
    const view = this.placeInner(proposal);
    if (!area || !content) return [view];
    const { width, height } = content.size(area.size);
    const [x, y] = [(area.size.width - width) / 2, (area.size.height - height) / 2];
    return [place(content, area.size, area.x + x, area.y + y), view];
  }

  protected override paint(proposal: Proposal, size: Size) {
    const { area } = this;
    const [behind, view] = this.placements(proposal);
    if (!area || !behind || !view) return super.paint(proposal, size);
    const fill = behind.layer.display(behind.proposal);
    const placed = fill ? [child(fill, behind.x - area.x, behind.y - area.y)] : [];
    const clipped = group(area.size, placed, { key: this, clip: area.outline });
    // Touches pass through it to the row, which may be a button.
    const backdrop = child(wrap(area.size, clipped, { isInert: true }), area.x, area.y);
    const shown = present(this, view, 0);
    return group(size, shown ? [backdrop, shown] : [backdrop]);
  }

  /** A row's own background beats that of its Section. */
  private findArea(): Area | undefined {
    const row = rowIn(this.node.outermost);
    const size = row && locate(row)?.size;
    if (!size || row.role !== 'row' || this.inner.value(hasRowBackgroundKey)) return undefined;
    const { x, y } = offsetIn(row, this);
    return { x: -x, y: -y, size, outline: row.outline(size) };
  }
}

function offsetIn(outer: Layer, layer: Layer | undefined): Point {
  if (!layer || layer === outer) return ORIGIN;
  const [own, rest] = [locate(layer) ?? ORIGIN, offsetIn(outer, layer.outer)];
  return { x: own.x + rest.x, y: own.y + rest.y };
}

/**
 * Puts a style or a view behind the whole of a row, in place of its card.
 * @example <Text modifiers={[listRowBackground('yellow')]}>Unread</Text>
 */
export const listRowBackground = defineModifier(
  'listRowBackground',
  (chain, content: Exclude<ReactNode, string> | ShapeStyle) => {
    const view = isStyle(content) ? (
      <Rectangle modifiers={[foregroundStyle(checkStyle(content, chain.check))]} />
    ) : (
      content
    );
    if (view) chain.wrapWithContent(RowBackgroundLayer, undefined, view);
  },
  { isForRow: true },
);
