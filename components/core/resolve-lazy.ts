interface Lazy {
  readonly $$typeof: symbol;
  readonly _payload: object;
  readonly _init: (payload: unknown) => unknown;
}

/**
 * An element from a server component, and its type, may come wrapped as lazy. This suspends until it
 * has arrived. What `React.lazy` made stays as it is.
 */
export function resolveLazy<Node>(node: Node): Node {
  const lazy = node as Partial<Lazy> | null | undefined;
  const isLazy = lazy?.$$typeof === Symbol.for('react.lazy') && 'status' in Object(lazy._payload);
  return isLazy ? resolveLazy(lazy._init?.(lazy._payload) as Node) : node;
}
