import {
  isInSight,
  ListeningLayer,
  type Notice,
  type Observer,
} from '../../renderer/layout/index.js';
import { isPrerendering } from '../../renderer/reconciler/index.js';
import { defineModifier } from '../core/modifier.js';

abstract class PresenceLayer extends ListeningLayer<() => void> implements Observer {
  override readonly observer = this;
  protected abstract readonly firesOn: 'appear' | 'disappear';
  private isShown = false;

  observe() {
    return this.show(isInSight(this));
  }

  retire() {
    return this.show(false);
  }

  private show(isShown: boolean): Notice | undefined {
    // These are effects of the app's, which a server does not run.
    if (isShown === this.isShown || isPrerendering()) return undefined;
    this.isShown = isShown;
    if (isShown !== (this.firesOn === 'appear')) return undefined;
    return { layer: this, subject: `${this.link.name}()`, deliver: () => this.link.props() };
  }
}

class AppearLayer extends PresenceLayer {
  protected readonly firesOn = 'appear';
}

class DisappearLayer extends PresenceLayer {
  protected readonly firesOn = 'disappear';
}

/**
 * Calls a handler when the view appears, before its first frame is painted. In a lazy container,
 * that is each time it scrolls into sight.
 * @example <Text modifiers={[onAppear(load)]}>Loading…</Text>
 */
export const onAppear = defineModifier('onAppear', (chain, handler: () => void) => {
  chain.wrap(AppearLayer, chain.check.callback('the handler', handler));
});

/**
 * Calls a handler when the view is removed or stops being shown.
 * @example <Text modifiers={[onDisappear(pause)]}>Playing</Text>
 */
export const onDisappear = defineModifier('onDisappear', (chain, handler: () => void) => {
  chain.wrap(DisappearLayer, chain.check.callback('the handler', handler));
});
