import { Layer } from '../../renderer/layout/index.js';
import { nodeOf } from '../../renderer/tree/index.js';

/** The document that a layer is shown in, which need not be the one that the script runs in. */
export const pageOf = (layer: Layer | undefined): Document | undefined =>
  layer && nodeOf(layer).tree.page.element?.ownerDocument;
