import { clock } from '../animation/index.js';
import { at, type Point } from '../values/index.js';
import type { GesturePart } from './gesture-part.js';
import type { InputLayer } from './input-layer.js';
import type { Recognizer } from './recognizer.js';
import { TapCounter } from './recognizers/tap-counter.js';
import type { Target } from './shown-frame.js';
import type { Touch } from './touch.js';

/** How many seconds a sequence waits for the touch of its next gesture. */
const SEQUENCE_PAUSE = 2;

const isLive = (recognizer: Recognizer) => recognizer.state !== 'over';

/** Gestures of high priority from the outside in, and then the others from the inside out. */
function byPrecedence(targets: readonly Target[]): Target[] {
  const isHigh = ({ layer }: Target) => layer.precedence === 'high';
  return [...targets.filter(isHigh).reverse(), ...targets.filter((target) => !isHigh(target))];
}

const followersOf = (parts: readonly GesturePart[], first: number): number[] =>
  [...parts.keys()].filter((index) => at(parts, index).follows?.includes(index - first));

const sharesTapWith = ({ entry }: Recognizer, other: Recognizer) =>
  entry.part.sharesFirstTap === true && other instanceof TapCounter && other.count > 1;

const outlasts = ({ entry }: Recognizer, other: Recognizer) =>
  entry.part.outlastsHold === true && other.kind === 'hold';

function areRivals(first: Recognizer, second: Recognizer): boolean {
  const [a, b] = [first.entry, second.entry];
  if (sharesTapWith(first, second) || sharesTapWith(second, first)) return false;
  if (outlasts(first, second) || outlasts(second, first)) return false;
  if (a.layer !== b.layer) {
    return [a, b].every(({ layer }) => layer.precedence !== 'simultaneous');
  }
  const later = a.index > b.index ? a : b;
  return later.part.excludes?.includes(Math.abs(a.index - b.index)) ?? false;
}

/** Those that want one of the same touches, and cannot share it. */
const rivalsOf = (recognizer: Recognizer): Recognizer[] =>
  recognizer.touches
    .flatMap((touch) => touch.contenders)
    .filter((other) => isLive(other) && areRivals(recognizer, other));

function mustWait(claimant: Recognizer): boolean {
  const blocks = (other: Recognizer) =>
    isLive(other) &&
    areRivals(claimant, other) &&
    (other.state !== 'possible' || other.holdsBack(claimant.kind));
  return claimant.touches.some(({ contenders }) =>
    contenders.slice(0, contenders.indexOf(claimant)).some(blocks),
  );
}

/** Offers touches to the gestures under them, and decides between those that claim the same one. */
export class Arena {
  private all: Recognizer[] = [];
  /** The parts of a sequence whose turn comes with the next touch. */
  private next: { layer: InputLayer; indices: number[]; until: number } | undefined;

  get recognizers(): readonly Recognizer[] {
    return this.all.filter(isLive);
  }

  down(touch: Touch, targets: readonly Target[], accepts?: (part: GesturePart) => boolean): void {
    this.tell(this.all, (recognizer) => recognizer.expect?.(touch.start));
    const { next } = this;
    this.next = undefined;
    for (const target of byPrecedence(targets)) {
      const { parts } = target.layer;
      const due = next?.layer === target.layer && clock().now() <= next.until ? next.indices : [];
      const isOnItsTurn = (index: number, { follows }: GesturePart) =>
        due.includes(index) ||
        (!follows && (due.length === 0 || followersOf(parts, index).length === 0));
      for (const [index, part] of parts.entries()) {
        // A later part that is under way, as a pinch with one finger so far, goes on too.
        const isDue = isOnItsTurn(index, part) || this.find(target.layer, index) !== undefined;
        if (isDue && (accepts?.(part) ?? true)) this.offer(touch, target, part, index);
      }
    }
    this.tell(touch.contenders, (recognizer) => recognizer.down(touch));
  }

  move(touch: Touch, point: Point): void {
    if (point.x === touch.point.x && point.y === touch.point.y) return;
    touch.point = point;
    this.tell(touch.contenders, (recognizer) => recognizer.move(touch));
  }

  up(touch: Touch): void {
    touch.isDown = false;
    this.tell(touch.contenders, (recognizer) => recognizer.up(touch));
  }

  cancel(touch: Touch): void {
    touch.isDown = false;
    this.tell(touch.contenders, (recognizer) => recognizer.finish());
  }

  cancelTaps(): void {
    this.tell(this.all, (recognizer) => recognizer.kind === 'tap' && recognizer.finish());
  }

  /** Returns whether a tap was waiting for it. */
  click(): boolean {
    const waiting = this.recognizers.filter((recognizer) => recognizer.click?.());
    this.settle();
    return waiting.length > 0;
  }

  /** Cancels the gestures that are no longer among those of these layers. */
  keepOnly(layers: readonly InputLayer[]): void {
    this.tell(this.all, (recognizer) => {
      if (!recognizer.isCurrent || !layers.includes(recognizer.entry.layer)) recognizer.finish();
    });
  }

  private find(layer: InputLayer, index: number): Recognizer | undefined {
    return this.recognizers.find(({ entry }) => entry.layer === layer && entry.index === index);
  }

  private offer(touch: Touch, target: Target, part: GesturePart, index: number): Recognizer {
    const { settle, succeed } = this;
    let recognizer = this.find(target.layer, index);
    if (!recognizer)
      this.all.push(
        (recognizer = new part.Recognizer({ ...target, part, index, settle, succeed })),
      );
    // A tap that waits for a double one is complete, and takes no more.
    if (recognizer.state === 'claiming' && recognizer.kind === 'tap') return recognizer;
    recognizer.touches.push(touch);
    touch.contenders.push(recognizer);
    return recognizer;
  }

  private readonly succeed = ({ entry, touches }: Recognizer): void => {
    const { layer } = entry;
    const { parts } = layer;
    const indices = followersOf(parts, entry.index);
    if (indices.length === 0) return;
    const touch = touches.find(({ isDown }) => isDown);
    if (!touch) this.next = { layer, indices, until: clock().now() + SEQUENCE_PAUSE };
    else for (const index of indices) this.offer(touch, entry, at(parts, index), index).down(touch);
  };

  /** A handler may render at once, which can end any recognizer in the middle of this. */
  private tell(recognizers: readonly Recognizer[], news: (recognizer: Recognizer) => void): void {
    for (const recognizer of [...recognizers]) if (isLive(recognizer)) news(recognizer);
    this.settle();
  }

  private readonly settle = (): void => {
    for (const recognizer of this.recognizers) {
      if (recognizer.state === 'active') this.defeatRivals(recognizer);
    }
    for (let winner = this.nextWinner(); winner; winner = this.nextWinner()) {
      winner.state = 'active';
      this.defeatRivals(winner);
      if (isLive(winner)) winner.begin();
    }
    this.all = this.all.filter(isLive);
  };

  private nextWinner(): Recognizer | undefined {
    return this.all.find((recognizer) => recognizer.state === 'claiming' && !mustWait(recognizer));
  }

  private defeatRivals(winner: Recognizer): void {
    for (const rival of rivalsOf(winner)) if (rival.state !== 'active') rival.finish();
  }
}
