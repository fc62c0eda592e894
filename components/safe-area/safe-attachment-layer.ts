import {
  AttachmentLayer,
  extendsIntoSafeArea,
  type Attachment,
  type Observer,
} from '../../renderer/layout/index.js';
import { Environment, equal, hasSafeAreaKey, NO_INSETS } from '../../renderer/values/index.js';
import { barEdgesIn } from './yielding-bar.js';

/** A scroll view runs under the bars around it. What is attached to it stays between them. */
export class SafeAttachmentLayer extends AttachmentLayer implements Observer {
  override readonly observer = this;

  adjust(): boolean {
    const overlap = extendsIntoSafeArea(this) ? barEdgesIn(this) : NO_INSETS;
    if (equal(overlap, this.insets)) return false;
    this.insets = overlap;
    this.invalidate();
    return true;
  }
}

/** Watching the layout has a price, which only attachments inside a safe area pay. */
export const attachmentLayerIn = (environment: Environment): typeof AttachmentLayer<Attachment> =>
  environment.get(hasSafeAreaKey) ? SafeAttachmentLayer : AttachmentLayer;
