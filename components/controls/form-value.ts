import { useImperativeHandle, type Ref } from 'react';
import { child, group, type Item } from '../../renderer/display/index.js';
import { firstTabStopIn } from '../../renderer/interaction/index.js';
import { PaintingLayer } from '../../renderer/layout/index.js';
import { show, ZERO_SIZE, type Proposal, type Size } from '../../renderer/values/index.js';
import { element, useElementHandle } from '../core/element.js';
import { defineModifier, type Modifier, type Modifiers } from '../core/modifier.js';
import type { Control } from './control.js';

/** What a `ref` on a control holds. */
export interface ControlHandle {
  /** Moves the focus to the control, and scrolls it into view. */
  focus(): void;
}

export interface NamedProps {
  ref?: Ref<ControlHandle>;
  /** Has a form submit the value under this name. */
  name?: string;
}

/** A control that is drawn has no input of its own, so a hidden one carries its value. */
class FormValueLayer extends PaintingLayer<{ name: string; value: string }> {
  protected override paint(proposal: Proposal, size: Size): Item {
    const attributes = { type: 'hidden', 'aria-hidden': 'true', ...this.props };
    const input = group(ZERO_SIZE, [], { element: { key: this, tag: 'input', attributes } });
    const shown = super.paint(proposal, size);
    return group(size, shown ? [child(shown), child(input)] : [child(input)]);
  }
}

/** The modifiers through which a form reads a control, and a `ref` reaches it. */
export function useFormControl(
  control: Control,
  { name, ref }: NamedProps,
  value: string | undefined,
): Modifiers {
  const handle = useElementHandle();
  useImperativeHandle(
    ref,
    () => ({
      focus: () => handle.focus({ from: 'app' }, firstTabStopIn),
    }),
    [handle],
  );
  return [Boolean(ref) && element({ attributes: {}, handle }), formValue(control, name, value)];
}

/** As in HTML, a control that is disabled or has no value is left out. */
function formValue(
  { check, isEnabled }: Control,
  name: unknown,
  value: string | undefined,
): Modifier | undefined {
  if (name === undefined) return undefined;
  if (typeof name !== 'string') throw check.error(`name is ${show(name)}`, 'Pass a string.');
  if (!isEnabled || value === undefined) return undefined;
  return hiddenInput(name, value);
}

export const hiddenInput = defineModifier('name', (chain, name: string, value: string) =>
  chain.wrap(FormValueLayer, { name, value }),
);
