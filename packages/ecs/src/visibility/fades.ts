import { type Curve, clampUnit, easeAll, SPAN } from '../../../easing/src/internal.js';
import type { ErrorSink } from '../columns/scatter.js';
import { snap } from '../kernel/js-kernel.js';
import { SLACK } from '../kernel/layout.js';
import { grown, IntList } from '../support/int-list.js';
import type { FadeState } from './types.js';

const span = /* @__PURE__ */ new Float64Array(SPAN);

/** The arithmetic of one group's fades, each known by its place. Only those in `moving` cost anything in a step. */
export class Fades {
  opacity: Float64Array = new Float64Array(4);
  /** The places that are on their way, and some that have stopped since the last step. */
  readonly moving: IntList = new IntList();

  /** The progress, in ms of `length`. Whole steps then add up exactly, as fractions of a fade would not. */
  private elapsed: Float64Array = new Float64Array(4);
  /** What is left of a stagger. */
  private wait: Float64Array = new Float64Array(4);
  /** After a change of ease: how far the opacity lay off the new curve, and at what progress. The gap closes towards either end. */
  private gap: Float64Array = new Float64Array(4);
  private gapAt: Float64Array = new Float64Array(4);
  private isRising: Uint8Array = new Uint8Array(4);
  private isListed: Uint8Array = new Uint8Array(4);

  constructor(
    private duration: number,
    private curve: Curve,
    private readonly errors: ErrorSink,
  ) {}

  private get length(): number {
    return this.duration || 1;
  }

  /** Makes `place` hidden and at rest or, given another, a copy of that. */
  reset(place: number, like?: number): void {
    if (place >= this.opacity.length) this.grow(2 * place);
    const isCopy = like !== undefined;
    for (const column of [this.opacity, this.elapsed, this.gap, this.gapAt, this.isRising])
      column[place] = isCopy ? column[like] : 0;
    this.wait[place] = 0;
    if (this.isMoving(place)) this.list(place);
  }

  /** Whether two fades will look the same until one is aimed again. */
  areInStep(a: number, b: number): boolean {
    const { elapsed, isRising, gap, wait } = this;
    return (
      elapsed[a] === elapsed[b] &&
      isRising[a] === isRising[b] &&
      (!this.isMoving(a) || (wait[a] === wait[b] && gap[a] === 0 && gap[b] === 0))
    );
  }

  goalOf(place: number): boolean {
    return this.isRising[place] === 1;
  }

  progressOf(place: number): number {
    return this.elapsed[place] / this.length;
  }

  isMoving(place: number): boolean {
    return this.elapsed[place] !== this.isRising[place] * this.length;
  }

  isVisible(place: number): boolean {
    return this.isRising[place] === 1 || this.elapsed[place] > 0;
  }

  stateOf(place: number): FadeState {
    if (this.goalOf(place)) return this.isMoving(place) ? 'fadingIn' : 'visible';
    return this.isMoving(place) ? 'fadingOut' : 'hidden';
  }

  /** Sends a fade towards shown or hidden, from where it is. Only one at rest waits for `delay`. */
  aim(place: number, goal: boolean, isImmediate: boolean, delay: number): void {
    if (goal !== this.goalOf(place)) this.wait[place] = this.isMoving(place) ? 0 : delay;
    this.isRising[place] = +goal;
    if (isImmediate || this.duration === 0) {
      this.elapsed[place] = +goal * this.length;
      this.opacity[place] = +goal;
      this.gap[place] = 0;
    } else if (this.isMoving(place)) this.list(place);
  }

  /** Moves all that are on their way. Afterwards `moving` holds just those, the ones that have arrived among them. */
  advance(deltaMs: number): void {
    const { moving, elapsed, wait, isRising, length } = this;
    const { items } = moving;
    const step = this.duration === 0 ? 1 : deltaMs;
    let kept = 0;
    for (let i = 0; i < moving.length; i++) {
      const place = items[i];
      if (elapsed[place] === isRising[place] * length) {
        this.isListed[place] = 0;
        continue;
      }
      items[kept++] = place;
      let ms = +step;
      if (wait[place] > 0 && this.duration > 0) {
        ms = Math.max(step - wait[place], 0);
        wait[place] = Math.max(snap(wait[place] - step), 0);
        if (ms === 0) continue;
      }
      const next = snap(elapsed[place] + (2 * isRising[place] - 1) * ms);
      elapsed[place] =
        next + SLACK >= length && isRising[place] === 1 ? length : next <= SLACK && isRising[place] === 0 ? 0 : next;
    }
    moving.length = kept;
    this.ease();
  }

  setDuration(duration: number, placeCount: number): void {
    const old = this.length;
    this.duration = duration;
    for (let place = 0; place < placeCount; place++) this.elapsed[place] = (this.elapsed[place] / old) * this.length;
  }

  setCurve(curve: Curve): void {
    if (curve === this.curve) return;
    const places = this.moving.items.subarray(0, this.moving.length);
    const before = Array.from(places, (place) => this.opacity[place]);
    this.curve = curve;
    for (const place of places) this.gap[place] = 0;
    this.ease();
    for (const [i, place] of places.entries()) {
      this.gap[place] = before[i] - this.opacity[place];
      this.gapAt[place] = this.progressOf(place);
      this.opacity[place] = before[i];
    }
  }

  private ease(): void {
    const { elapsed, opacity, gap, gapAt, length, curve } = this;
    const { items, length: total } = this.moving;
    for (let start = 0; start < total; start += SPAN) {
      const count = Math.min(SPAN, total - start);
      for (let i = 0; i < count; i++) span[i] = elapsed[items[start + i]] / length;
      easeAll(curve, span, count, this.errors);
      for (let i = 0; i < count; i++) {
        const place = items[start + i];
        // Hidden is 0 and visible is 1, whatever the curve says.
        const isAtEnd = elapsed[place] === 0 || elapsed[place] === length;
        if (isAtEnd) gap[place] = 0;
        opacity[place] = isAtEnd ? elapsed[place] / length : clampUnit(span[i]);
        if (gap[place] === 0) continue;
        const progress = elapsed[place] / length;
        const share = Math.min(progress / gapAt[place], (1 - progress) / (1 - gapAt[place]));
        opacity[place] = clampUnit(opacity[place] + gap[place] * share);
      }
    }
  }

  private list(place: number): void {
    if (this.isListed[place] === 0) this.moving.push(place);
    this.isListed[place] = 1;
  }

  private grow(length: number): void {
    this.opacity = grown(this.opacity, length);
    this.elapsed = grown(this.elapsed, length);
    this.wait = grown(this.wait, length);
    this.gap = grown(this.gap, length);
    this.gapAt = grown(this.gapAt, length);
    this.isRising = grown(this.isRising, length);
    this.isListed = grown(this.isListed, length);
  }
}
