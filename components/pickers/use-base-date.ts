import { useRef } from 'react';

/**
 * Gives the date that the parts which are not displayed come from: the last one that the user did
 * not choose. A date on the way may lack them, as a day on which clocks go forward lacks 02:30.
 */
export function useBaseDate(value: Date) {
  const edit = useRef<{ base: Date; chosen: Set<number> }>(undefined);
  const current = () => (edit.current?.chosen.has(value.getTime()) ? edit.current : undefined);
  return {
    get: () => current()?.base ?? value,
    noteChoice(date: Date) {
      edit.current = current() ?? { base: value, chosen: new Set([value.getTime()]) };
      edit.current.chosen.add(date.getTime());
    },
  };
}
