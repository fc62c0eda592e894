import { child, group, roundedBox, shape, type Item } from '../../renderer/display/index.js';
import type { Layer, Notice, Observer } from '../../renderer/layout/index.js';
import { ORIGIN, rectAt, resolveColor } from '../../renderer/values/index.js';
import { mapElements, withAttributes } from '../accessibility/semantics.js';
import { asMenuItem, isRow, ItemsLayer } from '../menus/menu-items.js';
import { ROW_RADIUS } from '../presentation/popup.js';

interface OptionsProps {
  /** That of the list box. */
  readonly id: string;
  /** The option that the keys are at, or -1. */
  readonly active: number;
  readonly onCountChange: (count: number) => void;
}

export const optionId = (listId: string, index: number): string => `${listId}-${index}`;

/** The items of a menu as the options of a list box. None has the focus, so the active one is shaded. */
export class OptionsLayer extends ItemsLayer<OptionsProps> implements Observer {
  override readonly observer = this;
  private count = 0;
  private readonly shadeKey = {};

  observe(): Notice | undefined {
    const count = this.children.filter(isRow).length;
    if (count === this.count) return undefined;
    this.count = count;
    const deliver = () => this.props.onCountChange(count);
    return { layer: this, subject: 'the number of suggestions', deliver };
  }

  protected override withRole(layer: Layer, item: Item): Item {
    if (!isRow(layer)) return item;
    const index = this.children.filter(isRow).indexOf(layer);
    const isActive = index === this.props.active;
    const attributes = {
      role: 'option',
      id: optionId(this.props.id, index),
      'aria-selected': String(isActive),
    };
    const option = mapElements(item, (element) =>
      element.tag === 'div' ? element : withAttributes(asMenuItem(element), attributes),
    );
    if (!isActive) return option;
    const { size } = item;
    const radii = [ROW_RADIUS, ROW_RADIUS, ROW_RADIUS, ROW_RADIUS] as const;
    const outline = roundedBox(rectAt(ORIGIN, size), radii, 'continuous');
    const shade = shape(this.shadeKey, size, outline, resolveColor('fill', this.environment));
    return group(size, [child(shade), child(option)]);
  }

  /** A list box may hold only options and groups. */
  protected override asSeparator(_: Layer, line: Item): Item {
    return line;
  }
}
