import { ForEach, List, Text, editMode, listStyle, onDelete, onMove } from 'quoin';
import { useState } from 'react';
import { range } from './views.tsx';

/** A list whose rows, "Chore 0" and on, can be deleted and moved. `log` is given each new order. */
export function Chores({
  count = 4,
  isEditing = false,
  log = [],
  rowModifiers = () => [],
  modifiers,
}) {
  const [chores, setChores] = useState(range(0, count));
  const change = (next) => {
    log.push(next.join(''));
    setChores(next);
  };
  const move = (from, to) => change(chores.toSpliced(from, 1).toSpliced(to, 0, chores[from]));
  return (
    <List modifiers={[listStyle('plain'), editMode(isEditing), modifiers]}>
      <ForEach
        data={chores}
        modifiers={[onDelete((index) => change(chores.toSpliced(index, 1))), onMove(move)]}
      >
        {(chore) => <Text modifiers={rowModifiers(chore)}>{`Chore ${chore}`}</Text>}
      </ForEach>
    </List>
  );
}
