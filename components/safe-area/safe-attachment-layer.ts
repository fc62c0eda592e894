import { AttachmentLayer, type Attachment } from '../../renderer/layout/attachment-layer.js';
import type { Observer } from '../../renderer/layout/observer.js';
import { extendsIntoSafeArea, safeAreaOf } from '../../renderer/layout/safe-area.js';
import { hasSafeAreaKey } from '../../renderer/values/environment-keys.js';
import { Environment } from '../../renderer/values/environment.js';
import { equal } from '../../renderer/values/equal.js';
import { NO_INSETS } from '../../renderer/values/geometry.js';

/** A scroll view runs under the bars around it. What is attached to it stays between them. */
export class SafeAttachmentLayer extends AttachmentLayer implements Observer {
  override readonly observer = this;

  adjust(): boolean {
    const overlap = extendsIntoSafeArea(this) ? safeAreaOf(this).overlap : NO_INSETS;
    if (equal(overlap, this.insets)) return false;
    this.insets = overlap;
    this.invalidate();
    return true;
  }
}

/** Watching the layout has a price, which only attachments inside a safe area pay. */
export const attachmentLayerIn = (environment: Environment): typeof AttachmentLayer<Attachment> =>
  environment.get(hasSafeAreaKey) ? SafeAttachmentLayer : AttachmentLayer;
