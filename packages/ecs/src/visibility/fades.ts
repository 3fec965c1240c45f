import { BY_FUNCTION, LINEAR } from '../../../easing/src/curves/ids.js';
import { type Curve, clampUnit, easeAll, SPAN } from '../../../easing/src/internal.js';
import { snap } from '../kernel/fold.js';
import { FIELD, LATEST_READING, PLAIN, PLAIN_TIMING, SLACK } from '../kernel/layout.js';
import { type Heap, SPARE_BLOCK } from '../rows/heap.js';
import { grown, IntList } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import type { ErrorSink } from '../targets/access.js';
import type { FadeState } from './types.js';

/** The place of a group's own fade. Its items have the others. */
export const OWN = 0;

/** Some items on their way through a step: their places, their entities' indices, and their opacities. */
export const spanPlaces: Int32Array = /* @__PURE__ */ new Int32Array(SPAN);
export const spanIndices: Int32Array = /* @__PURE__ */ new Int32Array(SPAN);
export const spanOpacities: Float64Array = /* @__PURE__ */ new Float64Array(SPAN);
const single = /* @__PURE__ */ new Float64Array(1);

/** As a fade's zero, it puts the fade at the end that it was heading for. */
const AT_REST = -Infinity;

const COLUMNS = ['zeros', 'ways', 'gaps', 'gapsAt', 'opacities', 'opacitiesAt', 'isListed'] as const;

/**
 * The arithmetic of one group's fades, each known by its place. A fade's progress follows from the group's clock, so a
 * step only reads it, and only those in `moving` cost anything.
 */
export class Fades {
  /** The places that are on their way, and some that have stopped since the last step. */
  readonly moving: IntList = new IntList();
  /** The places that have reached their ends in this step, and how many ms into it each did. */
  readonly arrived: IntList = new IntList();
  arrivals: Float64Array = new Float64Array(4);
  /** The group's clock. It starts as a fraction, so that engines keep it unboxed. */
  now = NaN;
  /** The reading of the clock at which each fade is hidden: ahead, for one that is fading out. */
  zeros: Float64Array = new Float64Array(4).fill(AT_REST);
  /** 1 for fading in or shown, and −1 for fading out or hidden. */
  ways: Int32Array = new Int32Array(4).fill(-1);
  /** After a change of ease: how far the opacity lay off the new curve, and at what progress. The gap closes towards either end. */
  gaps: Float64Array = new Float64Array(4);
  gapsAt: Float64Array = new Float64Array(4);
  hasGaps = false;
  /** The last opacity that was asked for, and the `elapsedOf` that it belongs to. */
  opacities: Float64Array = new Float64Array(4);
  opacitiesAt: Float64Array = new Float64Array(4);
  isListed: Uint8Array = new Uint8Array(4);
  /** How far the step has read `moving`, and how many of those it has kept. */
  private read = 0;
  private kept = 0;
  private before = NaN;

  constructor(
    public duration: number,
    public curve: Curve,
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
    if (place >= this.zeros.length) this.grow(2 * place);
    const isCopy = like !== undefined;
    this.zeros[place] = isCopy ? this.zeros[like] : AT_REST;
    this.ways[place] = isCopy ? this.ways[like] : -1;
    this.gaps[place] = isCopy ? this.gaps[like] : 0;
    this.gapsAt[place] = isCopy ? this.gapsAt[like] : 0;
    this.opacitiesAt[place] = 0;
    if (this.isMoving(place)) this.list(place);
  }

  /** Whether two fades will look the same until one is aimed again. */
  areInStep(a: number, b: number): boolean {
    const { zeros, ways, gaps } = this;
    return zeros[a] === zeros[b] && ways[a] === ways[b] && gaps[a] === 0 && gaps[b] === 0;
  }

  goalOf(place: number): boolean {
    return this.ways[place] === 1;
  }

  progressOf(place: number): number {
    return this.elapsedOf(place) / this.length;
  }

  /** Hidden is 0 and visible is 1, whatever the curve says. */
  opacityOf(place: number): number {
    const elapsed = this.elapsedOf(place);
    if (elapsed === 0 || elapsed === this.length) return +(elapsed > 0);
    if (this.opacitiesAt[place] !== elapsed) this.easeOne(place);
    return this.opacities[place];
  }

  isMoving(place: number): boolean {
    return this.zeros[place] !== AT_REST;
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
    this.ways[place] = goal ? 1 : -1;
    if (this.moving.length === 0) this.now = 0;
    if (isImmediate || this.duration === 0 || elapsed === +goal * this.length) this.stop(place);
    else if (turns) {
      const start = Math.min(this.now + (this.isMoving(place) ? 0 : delay), Number.MAX_VALUE);
      this.zeros[place] = start - this.ways[place] * elapsed;
      this.list(place);
    }
  }

  /** Follow it with `advanceSpan` until that returns −1. */
  startStep(deltaMs: number): void {
    if (this.now > LATEST_READING) this.setBack(Math.floor(this.now));
    this.before = this.now;
    this.now = this.duration === 0 ? Number.MAX_VALUE : snap(Math.min(this.now + deltaMs, Number.MAX_VALUE));
    this.read = this.kept = this.arrived.length = 0;
    this.heap.expect(this.moving.length);
  }

  /** Moves the next fades. Returns how many of them are items between their ends, and so are now in the span. */
  advanceSpan(entityIndices: Int32Array): number {
    const { moving, zeros, ways, length, now } = this;
    const { items } = moving;
    if (this.read === moving.length) {
      moving.length = this.kept;
      this.hasGaps &&= this.kept > 0;
      return -1;
    }
    const end = Math.min(this.read + SPAN, moving.length);
    const latest = length - SLACK;
    let { kept } = this;
    let count = 0;
    for (let i = this.read; i < end; i++) {
      const place = items[i];
      const elapsed = ways[place] * (now - zeros[place]);
      if (elapsed > SLACK && elapsed < latest && place !== OWN) {
        spanPlaces[count] = place;
        spanIndices[count] = entityIndices[place];
        spanOpacities[count++] = elapsed / length;
      } else if (this.arrive(place)) continue;
      items[kept++] = place;
    }
    this.read = end;
    this.kept = kept;
    if (count > 0) this.easeSpan(count);
    return count;
  }

  /** Makes `opacityOf` quick for the fades in the span. */
  rememberSpan(count: number): void {
    const { opacities, opacitiesAt, ways, zeros, now } = this;
    for (let i = 0; i < count; i++) {
      const place = spanPlaces[i];
      opacities[place] = spanOpacities[i];
      opacitiesAt[place] = ways[place] * (now - zeros[place]);
    }
  }

  setDuration(duration: number): void {
    const { now, zeros, ways, length } = this;
    const scale = (duration || 1) / length;
    for (const place of this.movingPlaces()) {
      const elapsed = this.elapsedOf(place);
      this.opacitiesAt[place] = 0;
      const wait = now - zeros[place] - ways[place] * elapsed;
      zeros[place] = now - Math.min(wait, 0) - ways[place] * snap(elapsed * scale);
    }
    this.duration = duration;
  }

  setCurve(curve: Curve): void {
    if (curve === this.curve) return;
    for (const place of this.movingPlaces()) {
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
    saved.contents(this.moving);
    for (const key of COLUMNS) saved.numbers(this, key);
  }

  /** The progress, in ms of `length`. */
  private elapsedOf(place: number): number {
    const elapsed = this.ways[place] * (this.now - this.zeros[place]);
    return elapsed > SLACK ? (elapsed < this.length - SLACK ? elapsed : this.length) : 0;
  }

  private movingPlaces(): Int32Array {
    return this.moving.items.subarray(0, this.moving.length).filter((place) => this.isMoving(place));
  }

  /** Returns false, and does nothing, if the fade has not reached its end. */
  private arrive(place: number): boolean {
    const end = this.goalOf(place) ? this.length : 0;
    if (this.elapsedOf(place) !== end) return false;
    if (this.isMoving(place)) this.arrived.push(place);
    this.arrivals[place] = this.duration === 0 ? 0 : this.zeros[place] + end - this.before;
    this.isListed[place] = 0;
    this.stop(place);
    return true;
  }

  private stop(place: number): void {
    this.zeros[place] = AT_REST;
    this.gaps[place] = this.opacitiesAt[place] = 0;
  }

  /** Turns the span's progress into opacities. */
  private easeSpan(count: number): void {
    const { curve } = this;
    const { kernel, cells } = this.heap;
    if (kernel.clamp && curve.id !== BY_FUNCTION) {
      // The kernel takes the span for plain rows that all lie in one place, and have nothing but the curve's parameters.
      for (let i = 0; i < FIELD * curve.params.length; i++) cells[SPARE_BLOCK + i] = curve.params[i >> 1];
      kernel.progress.set(spanOpacities);
      if (curve.id !== LINEAR) kernel.ease(SPARE_BLOCK - PLAIN_TIMING, count, 0, curve.id | PLAIN);
      kernel.clamp(count);
      spanOpacities.set(kernel.progress);
    } else {
      easeAll(curve, spanOpacities, count, this.errors);
      for (let i = 0; i < count; i++) spanOpacities[i] = clampUnit(spanOpacities[i]);
    }
    for (let i = 0; this.hasGaps && i < count; i++) this.closeGap(spanPlaces[i], spanOpacities, i);
  }

  private easeOne(place: number): void {
    single[0] = this.progressOf(place);
    easeAll(this.curve, single, 1, this.errors);
    this.closeGap(place, single, 0);
    this.opacities[place] = single[0];
    this.opacitiesAt[place] = this.elapsedOf(place);
  }

  /** Turns the eased progress `values[i]` into the fade's opacity. */
  private closeGap(place: number, values: Float64Array, i: number): void {
    const progress = this.progressOf(place);
    const gap = this.gaps[place];
    const share = gap === 0 ? 0 : Math.min(progress / this.gapsAt[place], (1 - progress) / (1 - this.gapsAt[place]));
    values[i] = clampUnit(clampUnit(values[i]) + gap * share);
  }

  private setBack(ms: number): void {
    this.now -= ms;
    for (let i = 0; i < this.moving.length; i++) this.zeros[this.moving.items[i]] -= ms;
  }

  private list(place: number): void {
    if (this.isListed[place] === 0) this.moving.push(place);
    this.isListed[place] = 1;
  }

  private grow(length: number): void {
    for (const key of [...COLUMNS, 'arrivals'] as const) Object.assign(this, { [key]: grown(this[key], length) });
  }
}
