import { ZERO_SIZE, type Size } from '../values/index.js';
import { Layer } from './layer.js';

/**
 * A node with no frame, such as a row of a Grid or a Section. Its children are subviews of the
 * container around it, which may look at the node to see how they belong together.
 */
export class StructureLayer<Props = unknown> extends Layer<Props> {
  override get isStructure(): boolean {
    return true;
  }

  protected measure(): Size {
    return ZERO_SIZE;
  }
}
