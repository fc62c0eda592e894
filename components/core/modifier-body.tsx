import { useState, type ReactElement } from 'react';
import { Check } from '../../renderer/values/index.js';
import { newAppliedModifiers } from './applied-modifiers.js';
import { flattenModifiers, isModifier, type Modifiers } from './modifier.js';
import { ScopeContext, type PendingModifier } from './scope.js';

const isForRow = (entry: unknown) => isModifier(entry) && entry.type.definition.isForRow === true;

interface ModifierBodyProps {
  pending: PendingModifier;
  check: Check;
  /** Gives the view with the modifiers that are inside the pending one. */
  contentWith: (modifiers: Modifiers) => ReactElement;
}

/** Renders the component of a modifier of the app's own around a view. */
export function ModifierBody({ pending, check, contentWith }: ModifierBodyProps): ReactElement {
  const { outer, modifier, inner } = pending;
  const [applied] = useState(newAppliedModifiers);
  const { Body, propsOf } = modifier.type.definition;
  const entries = flattenModifiers(inner);
  // The component may put its content in a stack, which is then the row.
  const isRow = outer.links.some((link) => link?.Layer.rowPart === 'row');
  const forRow = isRow ? entries.filter(isForRow) : undefined;
  const content = contentWith(isRow ? entries.map((entry) => !isForRow(entry) && entry) : entries);
  const argument = modifier.args[0] as never;
  const props: object | undefined = propsOf ? propsOf(argument) : argument;
  return (
    <ScopeContext value={applied.scopeFor(outer, forRow, check, `row ${outer.groupDepth}`)}>
      <Body {...props} content={content} />
    </ScopeContext>
  );
}
