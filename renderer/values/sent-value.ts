/** The `call` of a step is left out where it only reads a property, and its `name` where it calls what it starts from. */
export interface Step {
  readonly name?: string;
  readonly call?: readonly unknown[];
}

/**
 * How a server component made an animation, a style or the like. React can send only plain data, so it
 * sends the steps, and the page takes them again.
 */
export interface SentValue {
  /** One of Quoin's exports. Where a picture is made on the server, it is a stand-in that knows the `actual` one. */
  readonly quoinExport: { readonly actual?: object };
  readonly steps: readonly Step[];
}

export const isSentValue = (value: unknown): value is SentValue =>
  typeof value === 'object' && value !== null && 'quoinExport' in value;

type Maker = new (...args: unknown[]) => unknown;

function inArgument(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(inArgument);
  const isOptions =
    value?.constructor === Object && !isSentValue(value) && !('$$typeof' in Object(value));
  return isOptions
    ? Object.fromEntries(Object.entries(value).map(([key, each]) => [key, inArgument(each)]))
    : received(value);
}

/** The value that a server component has sent the steps for. Any other stays as it is. */
export function received<T>(value: T): T {
  if (!isSentValue(value)) return value;
  return value.steps.reduce<unknown>((last, { name, call }) => {
    const next: unknown = name === undefined ? last : Reflect.get(last as object, name);
    const args = call?.map(inArgument);
    if (!args) return next;
    return name === 'constructor'
      ? new (last as Maker)(...args)
      : (next as (...args: unknown[]) => unknown).apply(last, args);
  }, value.quoinExport.actual ?? value.quoinExport) as T;
}
