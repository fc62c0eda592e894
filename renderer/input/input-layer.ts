import { wrap, type GroupTraits, type Responder } from '../display/index.js';
import { ModifierLayer } from '../layout/index.js';
import { EnvironmentKey, equal, type Proposal, type Size } from '../values/index.js';
import type { GesturePart, TrackerClass } from './gesture-part.js';

export const isEnabledKey = new EnvironmentKey(true);

/** How a gesture stands to those of the views inside: after them, before them, or beside them. */
export type Precedence = 'normal' | 'high' | 'simultaneous';

export interface InputProps {
  readonly parts?: readonly GesturePart[];
  readonly precedence?: Precedence;
  readonly trackers?: readonly TrackerClass[];
}

/** A modifier that takes input. Handlers are read when they are due, so new ones cost nothing. */
export class InputLayer<Props extends InputProps = InputProps>
  extends ModifierLayer<Props>
  implements Responder
{
  static readonly nestingWeight = 2;

  readonly fillsFrame: boolean = false;
  private paintedFor: unknown = undefined;

  /** Makes this a control, which is told while a pointer or the space bar holds it down. */
  setPressed?(isPressed: boolean): void;

  get isEnabled(): boolean {
    return this.environment.get(isEnabledKey);
  }

  get precedence(): Precedence {
    return this.props.precedence ?? 'normal';
  }

  get parts(): readonly GesturePart[] {
    return (this.isEnabled ? this.props.parts : undefined) ?? [];
  }

  get trackers(): readonly TrackerClass[] {
    const { trackers = [] } = this.props;
    return [...trackers, ...this.parts.flatMap((part) => part.trackers ?? [])];
  }

  traits(): GroupTraits {
    return {};
  }

  protected override paint(proposal: Proposal, size: Size) {
    this.paintedFor = this.needs();
    return wrap(size, super.paint(proposal, size), { ...this.traits(), responder: this });
  }

  protected override didChange(): void {
    if (!equal(this.needs(), this.paintedFor)) this.repaint();
  }

  /** What the Host learns from a frame, and so needs a new frame for. */
  protected needs(): unknown {
    return [this.isEnabled, this.parts.map(({ Recognizer, space }) => [Recognizer, space])];
  }
}
