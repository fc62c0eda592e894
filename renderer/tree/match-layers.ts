import type { Layer, Link } from '../layout/index.js';

/**
 * Finds the old layer that each link continues, so that a layer keeps its state when modifiers come
 * and go around it. In chains of one length the same index has first claim; then order decides.
 */
export function matchLayers(
  layers: readonly (Layer | undefined)[],
  links: readonly (Link | undefined)[],
): (Layer | undefined)[] {
  const unclaimed = [...layers];
  const claim = (link: Link | undefined, index: number) => {
    const layer = unclaimed[index];
    if (!link || !layer?.continuesAs(link)) return undefined;
    unclaimed[index] = undefined;
    return layer;
  };
  const inPlace = layers.length === links.length ? links.map(claim) : [];
  return links.map((link, index) => {
    if (!link || inPlace[index]) return inPlace[index];
    return claim(
      link,
      unclaimed.findIndex((layer) => layer?.continuesAs(link)),
    );
  });
}
