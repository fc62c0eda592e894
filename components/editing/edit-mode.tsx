import type { ReactElement } from 'react';
import { withAnimation } from '../animation/with-animation.js';
import { Button } from '../buttons/button.js';
import { defineView } from '../core/define-view.js';
import { toFlag } from '../core/flag.js';
import { defineModifier, type ViewProps } from '../core/modifier.js';
import { stringsIn } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { isEditingKey } from '../lists/keys.js';
import { fontWeight } from '../text/font.js';
import { ROW_MOTION } from './row-items.js';

/**
 * Shows the controls of `onDelete`, `onMove` and `listSelection` in the rows inside.
 * @example <List modifiers={[editMode(isEditing)]}>…</List>
 */
export const editMode = defineModifier('editMode', (chain, isEditing: boolean) =>
  chain.inherit(isEditingKey, toFlag('isEditing', isEditing, chain.check)),
);

export interface EditButtonProps extends ViewProps {
  /** Whether a list is being edited. Give the same to `editMode`. */
  value: boolean;
  /** Is called in an animated change. */
  onChange: (isEditing: boolean) => void;
}

/**
 * A button that says Edit, or Done while a list is being edited.
 * @example toolbar({ trailing: <EditButton value={isEditing} onChange={setIsEditing} /> })
 */
export const EditButton = defineView(
  'EditButton',
  function EditButton({ value, onChange, modifiers }: EditButtonProps): ReactElement {
    const { check, environment } = useView('EditButton', modifiers);
    const { done, edit } = stringsIn(environment);
    toFlag('value', value, check);
    check.callback('onChange', onChange);
    return (
      <Button
        onPress={() => withAnimation(ROW_MOTION, () => onChange(!value))}
        modifiers={[value && fontWeight('semibold'), modifiers]}
      >
        {value ? done : edit}
      </Button>
    );
  },
);
