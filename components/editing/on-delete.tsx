import type { ReactElement } from 'react';
import { group, type Item } from '../../renderer/display/index.js';
import { PressRecognizer, type GesturePart, type InputProps } from '../../renderer/input/index.js';
import type { Size } from '../../renderer/values/index.js';
import { withAnimation } from '../animation/with-animation.js';
import { Button } from '../buttons/button.js';
import { defineModifier } from '../core/modifier.js';
import { useLayer } from '../core/relay.js';
import { stringsIn, useStrings } from '../core/strings.js';
import { isEditingKey, selectingKey } from '../lists/keys.js';
import { RowExtraLayer } from '../lists/row-extra-layer.js';
import type { RowExtra } from '../lists/row-extra.js';
import { editedItem, editItems, leadsItem, ROW_MOTION } from './row-items.js';
import { paintSign, scaleIn } from './signs.js';
import { addSwipe } from './swipe-actions.js';
import { SwipeLayer } from './swipe-layer.js';

type Handler = (index: number) => void;

/** The sign in edit mode. It only uncovers the button that deletes, so that one slip loses nothing. */
class RemoveLayer extends RowExtraLayer<InputProps & { isShown: boolean; depth: number }> {
  override get accessory(): RowExtra['accessory'] {
    return this.props.isShown && this.row && editedItem(this, this.props.depth)
      ? { edge: 'leading', width: 40 * scaleIn(this.environment) }
      : undefined;
  }

  override get parts(): readonly GesturePart[] {
    const open = () => this.outer instanceof SwipeLayer && this.outer.open();
    return this.isEnabled ? [{ kind: 'tap', Recognizer: PressRecognizer, options: open }] : [];
  }

  protected override get respondsInRow(): boolean {
    return false;
  }

  override readonly fillsFrame = true;

  override setPressed(): void {
    // The press shows by the row that slides.
  }

  /** The item's further rows keep the room, and so their indent. */
  paintAccessory(size: Size): Item {
    if (!leadsItem(this, this.props.depth)) return group(size, []);
    const attributes = { type: 'button', 'aria-label': stringsIn(this.environment).remove };
    const sign = paintSign(this, size, {
      disc: 'red',
      lines: 'M6.5 11h9',
      color: 'onTint',
      lineWidth: 2,
    });
    return group(size, sign, {
      responder: this,
      element: { key: this, tag: 'button', attributes },
    });
  }
}

function DeleteButton({ handler, depth }: { handler: Handler; depth: number }): ReactElement {
  const [layer, marker] = useLayer();
  const remove = () => {
    const item = layer.current && editedItem(layer.current, depth);
    if (item) withAnimation(ROW_MOTION, () => handler(item.props.index));
  };
  return (
    <Button role="destructive" onPress={remove} modifiers={[marker]}>
      {useStrings().delete}
    </Button>
  );
}

/**
 * Lets the rows of a ForEach in a List be deleted: by a swipe, or in `editMode`. The handler is given
 * the item's index, in an animated change. A row's own trailing `swipeActions` replace the swipe.
 * @example <ForEach data={tasks} modifiers={[onDelete((index) => setTasks(tasks.toSpliced(index, 1)))]}>…</ForEach>
 */
export const onDelete = defineModifier(
  'onDelete',
  (chain, handler: (index: number) => void) => {
    const { check, environment } = chain;
    const depth = editItems(chain);
    const button = <DeleteButton handler={check.callback('the handler', handler)} depth={depth} />;
    const isEditing = environment.get(isEditingKey);
    addSwipe(chain, button, { edge: 'trailing', allowsFullSwipe: true, isEditing, depth });
    chain.wrap(RemoveLayer, {
      depth,
      isShown: isEditing && environment.get(selectingKey)?.mode !== 'many',
    });
  },
  { isForRow: true },
);
