import type { Tree } from '../../renderer/tree/index.js';
import type { Inspector } from '../inspector/inspector.js';

/** Keeps a Host's inspector in step with its `inspect` prop, and fetches its code on first use. */
export class Inspection {
  private inspector: Inspector | undefined;
  private isOn = false;

  constructor(
    private readonly hostElement: HTMLElement,
    private readonly tree: Tree,
  ) {}

  /** Call it after each frame. */
  follow(isOn = false): void {
    if (isOn && !this.isOn) this.load().catch(console.error);
    this.isOn = isOn;
    if (isOn) {
      this.inspector?.update();
    } else {
      this.inspector?.dispose();
      this.inspector = undefined;
    }
  }

  private async load(): Promise<void> {
    const { Inspector } = await import('../inspector/inspector.js');
    if (this.isOn) this.inspector ??= new Inspector(this.hostElement, this.tree);
  }
}
