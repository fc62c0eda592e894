// Tells the rows of an item from its JSX, so that nothing is mounted and no effect runs.
import { Fragment, isValidElement } from 'react';
import { isEnabledKey } from '../../renderer/input/index.js';
import type { Check, Environment } from '../../renderer/values/index.js';
import { applyModifiers } from '../core/chain.js';
import { checkIdentity, defaultIdentity, type Identity } from '../core/identity.js';
import { isModifier, type ContainerProps } from '../core/modifier.js';
import { resolveLazy } from '../core/resolve-lazy.js';
import { scopeOf } from '../core/scope.js';
import { textOf } from '../core/text-of.js';
import { ForEach, type ForEachProps } from '../groups/for-each.js';
import type { Source } from '../groups/group-layers.js';
import { Group } from '../groups/group.js';
import { disclosureDepthKey, itemLevelKey } from '../lists/keys.js';
import { Section } from '../lists/section.js';
import { IdLayer } from '../scrolling/scroll-to.js';
import { withoutRepeats, type ListRow, type UnbuiltItem } from './list-row.js';

type Items = Pick<Source, 'data' | 'idAt' | 'build' | 'typeSelectEquivalent' | 'check'>;

/** What a view gets from the views around it. */
interface Context {
  readonly environment: Environment;
  readonly check: Check;
  readonly id: Identity | undefined;
  /** What typing finds the item by: as the app says, or as its data suggests. */
  readonly text: { readonly given?: string | undefined; readonly guessed?: string | undefined };
}

function guessText(item: unknown): string | undefined {
  const { title, name, label } = Object(item) as Partial<Record<string, unknown>>;
  return [item, title, name, label].find((each) => typeof each === 'string');
}

/** Applies only `id` and `disabled`. */
function inside(outer: Context, modifiers: unknown): Context {
  const telling = [modifiers]
    .flat(Infinity)
    .filter(isModifier)
    .filter(({ type }) => ['id', 'disabled'].includes(type.definition.name));
  if (telling.length === 0) return outer;
  const { environment, links } = applyModifiers(scopeOf(outer.environment), telling, outer.check);
  const own = links.findLast((link) => link?.Layer === IdLayer)?.props as Identity | undefined;
  return { ...outer, environment, id: own ?? outer.id };
}

function rowsIn(given: unknown, outer: Context): ListRow[] {
  const content = resolveLazy(given);
  if (Array.isArray(content)) return content.flatMap((each) => rowsIn(each, outer));
  if (!isValidElement<ContainerProps>(content)) return [];
  const [type, props] = [resolveLazy(content.type), content.props];
  const context = inside(type === Section ? { ...outer, id: undefined } : outer, props.modifiers);
  if (type === Fragment || type === Group || type === Section)
    return rowsIn(props.children, context);
  if (type === ForEach) {
    const {
      data,
      id = defaultIdentity,
      children,
      typeSelectEquivalent,
    } = props as unknown as ForEachProps<unknown>;
    const { check } = context;
    const idAt = (index: number) => checkIdentity(id(data[index], index), check);
    const items = { data, idAt, build: children, typeSelectEquivalent, check };
    return data.flatMap((_, index) => rowsOfItem(items, index, context.environment));
  }
  // Any other view is taken for one row. The caller checks that against the rows that are built.
  const { id, environment, text } = context;
  const words = text.given ?? (textOf(content) || text.guessed);
  const { modifiers } = props;
  return id === undefined
    ? []
    : [{ id, isDisabled: !environment.get(isEnabledKey), text: words, modifiers }];
}

function rowsOfItem(items: Items, index: number, environment: Environment): ListRow[] {
  const { data, idAt, build, typeSelectEquivalent, check } = items;
  const item = data[index] as never;
  const text = { given: typeSelectEquivalent?.(item), guessed: guessText(item) };
  return rowsIn(build(item, index), { environment, check, id: idAt(index), text });
}

/** Gives `undefined` where only rendering can tell. */
export function readRows({ range, index }: UnbuiltItem): ListRow[] | undefined {
  const source = range.props.source();
  const { environment } = inside({ ...source, id: undefined, text: {} }, source.modifiers);
  try {
    return withoutRepeats(rowsOfItem(source, index, environment));
  } catch {
    // The function that builds a row may use hooks. Any other error is raised when the row is rendered.
    return undefined;
  }
}

/** One row for an item, which is read only when more than its id is asked for. */
export class UnbuiltRow implements ListRow {
  private read: ListRow | null | undefined = undefined;

  constructor(
    readonly id: Identity | undefined,
    readonly item: UnbuiltItem,
    readonly unbuilt: UnbuiltItem,
  ) {}

  get isDisabled(): boolean {
    return this.id !== undefined && this.first?.isDisabled === true;
  }

  get modifiers(): unknown {
    return this.first?.modifiers;
  }

  get level(): number {
    const { environment } = this.item.range;
    return (
      environment.get(disclosureDepthKey) + (environment.get(itemLevelKey)?.(this.item.index) ?? 0)
    );
  }

  get text(): string | undefined {
    const { data, typeSelectEquivalent } = this.item.range.props.source();
    const item = data[this.item.index] as never;
    return typeSelectEquivalent?.(item) ?? this.first?.text ?? guessText(item);
  }

  private get first(): ListRow | null {
    if (this.read === undefined) this.read = readRows(this.item)?.[0] ?? null;
    return this.read;
  }
}
