import { Check, show } from '../../renderer/values/index.js';

declare const payloadBrand: unique symbol;

/** A kind of payload. A destination takes only drags of its own kind. */
export interface TransferType<Payload> {
  readonly name: string;
  readonly [payloadBrand]?: (payload: Payload) => Payload;
}

/**
 * Names a kind of payload for `draggable` and `dropDestination`, and gives it its type. Two with the same
 * name are the same kind.
 * @example const TASK = transferType<Task>('task');
 */
export function transferType<Payload>(name: string): TransferType<Payload> {
  const given: unknown = name;
  if (typeof given === 'string' && given !== '') return { name };
  throw new Check('transferType()').error(
    `the name is ${show(name)}`,
    'Pass a string that is not empty.',
  );
}

/** What a drag holds, in a form that `===` compares. */
export type Kind = 'text' | 'files' | `type ${string}`;

export function toKind(type: unknown, builtIn: readonly Kind[], check: Check): Kind {
  if (builtIn.includes(type as Kind)) return type as Kind;
  const name = (type as Partial<TransferType<unknown>> | null | undefined)?.name;
  if (typeof type === 'object' && typeof name === 'string') return `type ${name}`;
  const names = builtIn.map((kind) => `'${kind}'`).join(', ');
  throw check.error(`the type is ${show(type)}`, `Pass ${names}, or what transferType() gives.`);
}
