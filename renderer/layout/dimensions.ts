import { along, finiteOrZero, type Check, type Proposal, type Size } from '../values/index.js';
import { toGuideOnEitherAxis, type ViewDimensions } from './alignment.js';
import type { Guide } from './guide.js';
import type { Layer } from './layer.js';

type ExplicitGuides = (guide: Guide) => number | undefined;

function dimensions(size: Size, explicit: ExplicitGuides, check: Check): ViewDimensions {
  const result: ViewDimensions = {
    width: size.width,
    height: size.height,
    explicit: (name) => explicit(toGuideOnEitherAxis(name, check)),
    guide(name) {
      const guide = toGuideOnEitherAxis(name, check);
      return explicit(guide) ?? guide.defaultValue(result);
    },
  };
  return result;
}

/** What users' guide functions are given. */
export const dimensionsOf = (layer: Layer, proposal: Proposal): ViewDimensions =>
  dimensions(layer.size(proposal), (guide) => layer.explicitGuide(proposal, guide), layer.check);

/** Runs a user's guide function. A view of infinite size is only being probed: no warning there. */
export function evaluateGuide(
  compute: (dimensions: ViewDimensions) => number,
  subject: ViewDimensions,
  check: Check,
): number | undefined {
  const value = compute(subject) as number | undefined;
  if (!Number.isFinite(subject.width + subject.height)) return finiteOrZero(value ?? 0);
  const name = 'the value of a guide';
  return check.number(name, value ?? NaN, 'Return a finite number.');
}

const atFraction = (size: Size, guide: Guide, fraction: number) =>
  finiteOrZero(along(guide.axis, size) * fraction);

/** Where a guide lies in a layer: its explicit value, or else its default. */
export function guideOf(layer: Layer, proposal: Proposal, guide: Guide): number {
  const explicit = layer.explicitGuide(proposal, guide);
  if (explicit !== undefined) return explicit;
  if (guide.fraction !== undefined) return atFraction(layer.size(proposal), guide, guide.fraction);
  return evaluateGuide(guide.defaultValue, dimensionsOf(layer, proposal), layer.check) ?? 0;
}

/** Where a guide lies in an empty box. */
export function guideOfBox(size: Size, guide: Guide, check: Check): number {
  if (guide.fraction !== undefined) return atFraction(size, guide, guide.fraction);
  const box = dimensions(size, () => undefined, check);
  return evaluateGuide(guide.defaultValue, box, check) ?? 0;
}
