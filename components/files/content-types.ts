import { show, type Check } from '../../renderer/values/index.js';

/** MIME types and extensions, as the `accept` attribute of an input lists them. */
export function checkContentTypes(types: unknown, check: Check): string[] {
  const isType = (type: unknown) => typeof type === 'string' && /^(\.|[\w-]+\/)[^,]+$/.test(type);
  if (Array.isArray(types) && types.every(isType)) return types as string[];
  throw check.error(
    `allowedContentTypes is ${show(types)}`,
    `Pass a list such as ['image/*', '.csv'].`,
  );
}
