import { createElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import { ALIGNMENTS, SlotLayer, type Link } from '../../renderer/layout/index.js';
import { slotType } from '../../renderer/reconciler/index.js';
import { ScopeContext, scopeOf } from './scope.js';

const componentIds = new WeakMap<object, number>();
let componentCount = 0;

function identify(content: ReactNode): string {
  if (!isValidElement(content)) return '';
  const type: unknown = content.type;
  if (Object(type) !== type) return content.key ?? '';
  if (!componentIds.has(type as object)) componentIds.set(type as object, componentCount++);
  return `${componentIds.get(type as object) ?? ''}/${content.key ?? ''}`;
}

/**
 * Names the view inside a modifier by what it is and not by where the modifier stands, so that it
 * keeps its state when other modifiers come and go.
 */
export function slotName(prefix: string, content: ReactNode, taken: readonly ReactElement[]) {
  let name = `${prefix}/${identify(content)}`;
  for (const { key } of taken) if (key === name) name += '+';
  return name;
}

/** The element that holds the view inside a modifier. */
export function slotElement(link: Link, content: ReactNode): ReactElement {
  const { name, environment, check, slot } = link;
  const view = { name: 'content', Layer: SlotLayer, props: ALIGNMENTS.center, environment, check };
  const scoped = createElement(ScopeContext, { value: scopeOf(environment) }, content);
  return createElement(slotType(name), { key: slot, view, chain: [], slot }, scoped);
}
