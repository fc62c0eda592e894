import { group, wrap, type GroupItem, type Item } from '../../renderer/display/index.js';
import { InputLayer, type InputProps } from '../../renderer/input/index.js';
import { present } from '../../renderer/layout/index.js';
import { at, type Proposal, type Size } from '../../renderer/values/index.js';

import { type RowExtra } from './row-extra.js';
import { ListRowLayer, rowIn } from './row-layer.js';

/** A modifier that goes around the whole of a row, if its view is one, and takes input there. */
export abstract class RowExtraLayer<Props extends InputProps>
  extends InputLayer<Props>
  implements RowExtra
{
  static readonly rowPart = 'around';

  get accessory(): RowExtra['accessory'] {
    return undefined;
  }

  /** A header or a footer is none. */
  protected get row(): ListRowLayer | undefined {
    const row = rowIn(this.inner);
    return row?.role === 'row' ? row : undefined;
  }

  protected paintAround(proposal: Proposal, size: Size): Item | undefined {
    return present(this, at(this.placements(proposal), 0), 0)?.item ?? group(size, []);
  }

  protected override paint(proposal: Proposal, size: Size): GroupItem {
    const item = wrap(
      size,
      this.paintAround(proposal, size),
      this.respondsInRow ? { responder: this } : {},
    );
    return wrap(size, this.outer ? item : (this.row?.describe(item) ?? item), {});
  }

  /** Whether all of the row takes its gestures, and not only its accessory. */
  protected get respondsInRow(): boolean {
    return true;
  }

  protected override didChange(): void {
    (rowIn(this.inner) ?? this).invalidate();
  }

  protected override recolor(): void {
    (rowIn(this.inner) ?? this).repaint();
  }
}
