import { type Curve, clampUnit, easeAll, SPAN } from '../../../easing/src/internal.js';
import { snap } from '../kernel/fold.js';
import { SLACK } from '../kernel/layout.js';
import { grown, IntList } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import type { ErrorSink } from '../targets/access.js';
import type { FadeState } from './types.js';

/** Some fades on their way through a step: their places, and their opacities. */
export const spanPlaces: Int32Array = /* @__PURE__ */ new Int32Array(SPAN);
export const spanOpacities: Float64Array = /* @__PURE__ */ new Float64Array(SPAN);

const COLUMNS = ['opacity', 'elapsed', 'wait', 'gap', 'gapAt', 'isRising', 'isListed'] as const;

/** The arithmetic of one group's fades, each known by its place. Only those in `moving` cost anything in a step. */
export class Fades {
  opacity: Float64Array = new Float64Array(4);
  /** The places that are on their way, and some that have stopped since the last step. */
  readonly moving: IntList = new IntList();

  /** The progress, in ms of `length`. Whole steps then add up exactly, as fractions of a fade would not. */
  elapsed: Float64Array = new Float64Array(4);
  /** What is left of a stagger. For a fade in `arrived`, how many ms of the step it took. */
  wait: Float64Array = new Float64Array(4);
  /** After a change of ease: how far the opacity lay off the new curve, and at what progress. The gap closes towards either end. */
  gap: Float64Array = new Float64Array(4);
  gapAt: Float64Array = new Float64Array(4);
  isRising: Uint8Array = new Uint8Array(4);
  isListed: Uint8Array = new Uint8Array(4);
  /** Whether any fade may have a gap. */
  hasGaps = false;

  /** The places that have reached their ends in this step. */
  readonly arrived: IntList = new IntList();
  /** How far the step has read `moving`, and how many of those it has kept. */
  private read = 0;
  private kept = 0;
  private stepMs = NaN;

  constructor(
    public duration: number,
    public curve: Curve,
    private readonly errors: ErrorSink,
  ) {}

  private get length(): number {
    return this.duration || 1;
  }

  /** Makes `place` hidden and at rest or, given another, a copy of that. */
  reset(place: number, like?: number): void {
    if (place >= this.opacity.length) this.grow(2 * place);
    const isCopy = like !== undefined;
    this.opacity[place] = isCopy ? this.opacity[like] : 0;
    this.elapsed[place] = isCopy ? this.elapsed[like] : 0;
    this.gap[place] = isCopy ? this.gap[like] : 0;
    this.gapAt[place] = isCopy ? this.gapAt[like] : 0;
    this.isRising[place] = isCopy ? this.isRising[like] : 0;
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

  /** Follow it with `advanceSpan` until that returns −1. Nothing else may be called in between. */
  startStep(deltaMs: number): void {
    this.stepMs = this.duration === 0 ? Infinity : deltaMs;
    this.read = this.kept = this.arrived.length = 0;
    if (this.moving.length === 0) this.hasGaps = false;
  }

  /** Moves the next fades. Returns how many of them are between their ends, and so are now in the span. */
  advanceSpan(): number {
    const { moving, elapsed, wait, isRising, length, stepMs } = this;
    const { items } = moving;
    if (this.read === moving.length) {
      moving.length = this.kept;
      return -1;
    }
    const end = Math.min(this.read + SPAN, moving.length);
    let { kept } = this;
    let count = 0;
    for (let i = this.read; i < end; i++) {
      const place = items[i];
      const before = elapsed[place];
      const rises = isRising[place] === 1;
      const ms = stepMs - wait[place];
      const next = snap(rises ? before + ms : before - ms);
      if (rises ? before === length || next + SLACK >= length : before === 0 || next <= SLACK) {
        this.arrive(place);
        continue;
      }
      items[kept++] = place;
      if (ms !== stepMs) wait[place] = Math.max(snap(-ms), 0);
      if (ms <= 0 || next === before) continue;
      elapsed[place] = next;
      spanPlaces[count] = place;
      spanOpacities[count++] = next / length;
    }
    this.read = end;
    this.kept = kept;
    this.easeSpan(count);
    return count;
  }

  private arrive(place: number): void {
    const goal = this.isRising[place];
    const left = Math.abs(goal * this.length - this.elapsed[place]);
    if (left > 0) this.arrived.push(place);
    this.wait[place] = this.duration === 0 ? 0 : this.wait[place] + left;
    this.elapsed[place] = goal * this.length;
    // Hidden is 0 and visible is 1, whatever the curve says.
    this.opacity[place] = goal;
    this.gap[place] = this.isListed[place] = 0;
  }

  setDuration(duration: number, placeCount: number): void {
    const old = this.length;
    this.duration = duration;
    for (let place = 0; place < placeCount; place++) this.elapsed[place] = (this.elapsed[place] / old) * this.length;
  }

  setCurve(curve: Curve): void {
    if (curve === this.curve) return;
    this.curve = curve;
    for (const place of this.moving.items.subarray(0, this.moving.length)) {
      const progress = this.progressOf(place);
      if (progress === 0 || progress === 1) continue;
      spanOpacities[0] = progress;
      easeAll(curve, spanOpacities, 1, this.errors);
      this.gap[place] = this.opacity[place] - clampUnit(spanOpacities[0]);
      this.gapAt[place] = progress;
      this.hasGaps = true;
    }
  }

  save(saved: SavedState): void {
    saved.fields(this, 'duration', 'curve', 'hasGaps');
    saved.contents(this.moving);
    for (const key of COLUMNS) saved.numbers(this, key);
  }

  /** Turns the span's progress into opacities, and keeps them. */
  private easeSpan(count: number): void {
    const { opacity, gap, gapAt } = this;
    easeAll(this.curve, spanOpacities, count, this.errors);
    for (let i = 0; this.hasGaps && i < count; i++) {
      const place = spanPlaces[i];
      if (gap[place] === 0) continue;
      const progress = this.progressOf(place);
      const share = Math.min(progress / gapAt[place], (1 - progress) / (1 - gapAt[place]));
      spanOpacities[i] = clampUnit(spanOpacities[i]) + gap[place] * share;
    }
    for (let i = 0; i < count; i++) opacity[spanPlaces[i]] = spanOpacities[i] = clampUnit(spanOpacities[i]);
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
