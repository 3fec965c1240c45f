import { BY_FUNCTION, LINEAR } from '../../../../easing/src/curves/ids.js';
import { type Curve, clampUnit, easeAll, SPAN } from '../../../../easing/src/internal.js';
import { fadesBinary } from '../../kernel/fades-binary.js';
import { snap } from '../../kernel/fold.js';
import { FIELD, LATEST_READING, PLAIN, PLAIN_TIMING, SLACK } from '../../kernel/layout.js';
import { type Heap, SPARE_BLOCK } from '../../storage/rows/heap.js';
import type { ErrorSink } from '../../support/errors.js';
import { grown, IntList } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Items } from './items.js';
import { MovingFades, spanEids, spanOpacities, spanPlaces } from './moving.js';
import type { FadeState } from './types.js';

/** The place of a group's own fade. Its items have the others. */
export const OWN = 0;

const single = /* @__PURE__ */ new Float64Array(1);

const COLUMNS = ['goals', 'gaps', 'gapsAt', 'opacities', 'opacitiesAt'] as const;

/**
 * The arithmetic of one group's fades, each known by its place. A fade's progress follows from the group's clock, so a
 * step only reads it, and only those in `moving` cost anything.
 */
export class Fades {
  readonly moving: MovingFades = new MovingFades();
  /** The places that have reached their ends in this step and, by place, how many ms into it. */
  readonly arrived: IntList = new IntList();
  arrivals: Float64Array = new Float64Array(4);
  /** The group's clock. It starts as NaN, so that V8 stores it as a float and never allocates for a write. */
  now = NaN;
  /** 1 for fading in or shown. */
  goals: Uint8Array = new Uint8Array(4);
  /**
   * After a change of ease: how far the opacity lay off the new curve, and at
   * what progress. The gap closes towards either end.
   */
  gaps: Float64Array = new Float64Array(4);
  gapsAt: Float64Array = new Float64Array(4);
  hasGaps = false;
  /** The last opacity that was asked for, and the `elapsedOf` that it belongs to. */
  opacities: Float64Array = new Float64Array(4);
  opacitiesAt: Float64Array = new Float64Array(4);
  private before = NaN;

  constructor(
    public duration: number,
    public curve: Curve,
    private readonly items: Items,
    private readonly heap: Heap,
    private readonly errors: ErrorSink,
  ) {
    this.now = 0;
  }

  private get length(): number {
    return this.duration || 1;
  }

  /** Makes `place` hidden and at rest or, given another, a copy of that. */
  reset(place: number, like?: number): void {
    if (place >= this.goals.length) this.grow(2 * place);
    this.stop(place);
    this.goals[place] = like === undefined ? 0 : this.goals[like];
    if (like === undefined || !this.isMoving(like)) return;
    this.gaps[place] = this.gaps[like];
    this.gapsAt[place] = this.gapsAt[like];
    this.setZero(place, this.zeroOf(like));
  }

  /** Whether two fades will look the same until one is aimed again. */
  areInStep(a: number, b: number): boolean {
    const { goals, gaps } = this;
    return this.zeroOf(a) === this.zeroOf(b) && goals[a] === goals[b] && gaps[a] === 0 && gaps[b] === 0;
  }

  goalOf(place: number): boolean {
    return this.goals[place] === 1;
  }

  progressOf(place: number): number {
    return this.elapsedOf(place) / this.length;
  }

  /** Hidden is 0 and visible is 1, whatever the curve says. */
  opacityOf(place: number): number {
    if (!this.isMoving(place)) return this.goals[place];
    const elapsed = this.elapsedOf(place);
    if (elapsed === 0 || elapsed === this.length) return +(elapsed > 0);
    if (this.opacitiesAt[place] !== elapsed) this.easeOne(place);
    return this.opacities[place];
  }

  isMoving(place: number): boolean {
    return this.moving.slotOf(place) >= 0;
  }

  isVisible(place: number): boolean {
    return this.goalOf(place) || this.isMoving(place);
  }

  stateOf(place: number): FadeState {
    if (this.goalOf(place)) return this.isMoving(place) ? 'fadingIn' : 'visible';
    return this.isMoving(place) ? 'fadingOut' : 'hidden';
  }

  /** Sends a fade towards shown or hidden, from where it is. Only one at rest waits for `delay`. */
  aim(place: number, goal: boolean, isImmediate: boolean, delay: number): void {
    const elapsed = this.elapsedOf(place);
    const turns = goal !== this.goalOf(place);
    this.goals[place] = +goal;
    if (this.moving.count === 0) this.now = 0;
    if (isImmediate || this.duration === 0 || elapsed === +goal * this.length) this.stop(place);
    else if (turns) {
      const start = Math.min(this.now + (this.isMoving(place) ? 0 : delay), Number.MAX_VALUE);
      this.setZero(place, start - this.wayOf(place) * elapsed);
    }
  }

  /** Returns how many spans to call `advanceSpan` for. Follow those with `endStep`. */
  startStep(deltaMs: number): number {
    const { zeros, count } = this.moving;
    if (this.now > LATEST_READING) {
      const ms = Math.floor(this.now);
      this.now -= ms;
      for (let slot = 0; slot < count; slot++) zeros[slot] -= ms;
    }
    this.before = this.now;
    this.now = this.duration === 0 ? Number.MAX_VALUE : snap(Math.min(this.now + deltaMs, Number.MAX_VALUE));
    this.arrived.length = 0;
    this.heap.expect(count);
    this.heap.startStep(count);
    return Math.ceil(count / SPAN);
  }

  /**
   * Advances one span of the moving fades. Returns how many are items still on their way, which it leaves in
   * `spanPlaces` and `spanOpacities`.
   */
  advanceSpan(number: number): number {
    const { kernel } = this.heap;
    const { progress, listed } = kernel;
    let count = Math.min(SPAN, this.moving.count - number * SPAN);
    if (count <= 0) return 0;
    kernel.now[0] = this.now;
    kernel.reach[0] = this.length;
    for (let n = this.moving.load(kernel, number, count) - 1; n >= 0; n--) {
      const i = listed[n];
      const place = spanPlaces[i];
      if (this.elapsedOf(place) === this.goals[place] * this.length) this.arrived.push(place);
      spanPlaces[i] = spanPlaces[--count];
      spanEids[i] = spanEids[count];
      progress[i] = progress[count];
    }
    if (count > 0) this.easeSpan(count);
    return count;
  }

  endStep(): void {
    for (let i = 0; i < this.arrived.length; i++) {
      const place = this.arrived.items[i];
      this.arrivals[place] =
        this.duration === 0 ? 0 : this.zeroOf(place) + this.goals[place] * this.length - this.before;
      this.stop(place);
    }
    this.hasGaps &&= this.moving.count > 0;
  }

  /** Makes `opacityOf` quick for the fades in the span. */
  rememberSpan(count: number): void {
    for (let i = 0; i < count; i++) this.remember(spanPlaces[i], spanOpacities, i);
  }

  setDuration(duration: number): void {
    const scale = (duration || 1) / this.length;
    for (const place of this.moving.places.subarray(0, this.moving.count)) {
      const elapsed = this.elapsedOf(place);
      const wait = Math.max(this.wayOf(place) * (elapsed - this.unclampedOf(place)), 0);
      this.opacitiesAt[place] = 0;
      this.setZero(place, this.now + wait - this.wayOf(place) * snap(elapsed * scale));
    }
    this.duration = duration;
  }

  setCurve(curve: Curve): void {
    if (curve === this.curve) return;
    for (const place of this.moving.places.slice(0, this.moving.count)) {
      const opacity = this.opacityOf(place);
      const progress = this.progressOf(place);
      if (progress === 0 || progress === 1) continue;
      single[0] = this.gapsAt[place] = progress;
      easeAll(curve, single, 1, this.errors);
      this.gaps[place] = opacity - clampUnit(single[0]);
      this.hasGaps = true;
    }
    this.curve = curve;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'duration', 'curve', 'hasGaps', 'now');
    this.moving.save(saved);
    for (const key of COLUMNS) saved.numbers(this, key);
  }

  private wayOf(place: number): number {
    return 2 * this.goals[place] - 1;
  }

  /**
   * The reading of the clock at which a fade is fully hidden. For one at rest it is −Infinity, which puts the fade at
   * its goal.
   */
  private zeroOf(place: number): number {
    const slot = this.moving.slotOf(place);
    return slot < 0 ? -Infinity : this.moving.zeros[slot];
  }

  private setZero(place: number, zero: number): void {
    this.moving.put(place, this.items.eids[place], zero, place === OWN ? 0 : this.wayOf(place));
  }

  private unclampedOf(place: number): number {
    return this.wayOf(place) * (this.now - this.zeroOf(place));
  }

  /** The progress, in ms of `length`. */
  private elapsedOf(place: number): number {
    const elapsed = this.unclampedOf(place);
    return elapsed > SLACK ? (elapsed < this.length - SLACK ? elapsed : this.length) : 0;
  }

  private stop(place: number): void {
    this.moving.remove(place);
    this.gaps[place] = this.opacitiesAt[place] = 0;
  }

  /** From the kernel's `progress` to the span's opacities. */
  private easeSpan(count: number): void {
    const { curve } = this;
    const { kernel, cells } = this.heap;
    const simd = kernel.extension(fadesBinary);
    if (simd && curve.id !== BY_FUNCTION) {
      // The kernel eases rows. With a stride of 0, it reads the curve's parameters for every fade from the one spare
      // block.
      for (let i = 0; i < FIELD * curve.params.length; i++) cells[SPARE_BLOCK + i] = curve.params[i >> 1];
      if (curve.id !== LINEAR) kernel.ease(SPARE_BLOCK - PLAIN_TIMING, count, 0, curve.id | PLAIN);
      simd.clamp(count);
      spanOpacities.set(kernel.progress);
    } else {
      spanOpacities.set(kernel.progress);
      easeAll(curve, spanOpacities, count, this.errors);
      for (let i = 0; i < count; i++) spanOpacities[i] = clampUnit(spanOpacities[i]);
    }
    for (let i = 0; this.hasGaps && i < count; i++) this.closeGap(spanPlaces[i], spanOpacities, i);
  }

  private easeOne(place: number): void {
    single[0] = this.progressOf(place);
    easeAll(this.curve, single, 1, this.errors);
    this.closeGap(place, single, 0);
    this.remember(place, single, 0);
  }

  /** For a fade that is between its ends. */
  private remember(place: number, opacities: Float64Array, i: number): void {
    this.opacities[place] = opacities[i];
    this.opacitiesAt[place] = this.unclampedOf(place);
  }

  /** Turns the eased progress `values[i]` into the fade's opacity. */
  private closeGap(place: number, values: Float64Array, i: number): void {
    const progress = this.progressOf(place);
    const gap = this.gaps[place];
    const share = gap === 0 ? 0 : Math.min(progress / this.gapsAt[place], (1 - progress) / (1 - this.gapsAt[place]));
    values[i] = clampUnit(clampUnit(values[i]) + gap * share);
  }

  private grow(length: number): void {
    for (const key of [...COLUMNS, 'arrivals'] as const) Object.assign(this, { [key]: grown(this[key], length) });
  }
}
