import {
  DEFAULT_FAMILY,
  Face,
  fontKey,
  hasFeature,
  type RunStyle,
} from '../../renderer/text/index.js';
import { Check, show } from '../../renderer/values/index.js';

type Values = Record<string, number>;

function byTag(
  name: string,
  given: unknown,
  check: Check,
  read: (tag: string, value: unknown) => number | undefined,
): Values {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw check.error(`${name} is ${show(given)}`, 'Pass an object with a value for each tag.');
  }
  const values: Values = {};
  for (const [tag, value] of Object.entries(given)) {
    if (!/^[a-z\d]{4}$/i.test(tag)) {
      throw check.error(
        `${name} has the tag ${show(tag)}`,
        `Use OpenType's tags of four letters, such as smcp or wdth.`,
      );
    }
    const number = read(tag, value);
    if (number !== undefined) values[tag] = number;
  }
  return values;
}

export const toFeatures = (features: unknown, check: Check): Values =>
  byTag('features', features, check, (tag, value) => {
    const number =
      typeof value === 'boolean' ? Number(value) : check.length(`features.${tag}`, value);
    return number && Math.min(Math.floor(number), 0xffff);
  });

export const toAxisValues = (axes: unknown, check: Check): Values =>
  byTag('axes', axes, check, (tag, value) => {
    if (tag === 'wght') throw check.error('axes has the tag "wght"', 'Pass it as weight.');
    return check.number(`axes.${tag}`, value);
  });

/** A feature or an axis that the font lacks would otherwise do nothing, in silence. */
export function warnOfMissingVariants(
  { font, environment }: RunStyle,
  owner: { check: Check },
): void {
  const { features, axes, families } = environment.get(fontKey);
  if (features === fontKey.defaultValue.features && axes === fontKey.defaultValue.axes) return;
  const { primary } = font;
  const face = primary instanceof Face ? (primary.supersededBy ?? primary) : undefined;
  if (face?.options.unread) return;
  // The named family may still be on its way.
  if (face?.options.request && families.some((name) => name !== DEFAULT_FAMILY)) return;
  const missing = [
    ...Object.keys(features).filter((tag) => features[tag] && !(face && hasFeature(face, tag))),
    ...Object.keys(axes).filter((tag) => face?.description.axes[tag] === undefined),
  ].join(', ');
  if (missing === '') return;
  owner.check.warn(
    `variants ${missing}`,
    face
      ? `the font ${show(face.name)} has no ${missing}`
      : `${missing} cannot be set for the page's font ${show(primary.name)}`,
    'Give registerFont() a file that has it.',
  );
}
