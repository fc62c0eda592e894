/** Goes by the tag, since `instanceof` fails across realms, such as jsdom's and Node's. */
export const isA = (name: string, value: unknown): boolean =>
  Object.prototype.toString.call(value) === `[object ${name}]`;

export const isUrl = (value: unknown): value is URL => isA('URL', value);
