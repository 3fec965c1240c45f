/** Mixes what a fade has claimed: from each underlay, by the fade's weight, towards what lies above it. */

import { JsKernel } from '../kernel/js-kernel.js';
import { rowAt } from '../kernel/kernel.js';
import { FIELD, LANES } from '../kernel/layout.js';
import { type Interpolator, NUMBER } from '../motions/number.js';
import { QUATERNION } from '../motions/quaternion.js';
import { ENDS, type Kind, Span } from '../rows/motion.js';
import type { ErrorSink } from '../support/errors.js';
import type { Fade } from './fade.js';
import { Slerp } from './slerp.js';
import { NEXT, PLACE, type Underlays } from './underlays.js';

/** Values of the rarer kinds are laid out as rows, and go through their kind together. */
const MOST_ROWS = 32;

export class Blender {
  private readonly span: Span;
  /** The claim in each of the span's rows. */
  private readonly queued = new Int32Array(MOST_ROWS);
  /** The two ends of each of a value's numbers. The first becomes the result. */
  private readonly ends = new Float64Array(LANES * ENDS);
  private readonly slerp = new Slerp();
  private isFinal = false;
  /** Whether the fade is the only one in its chain, so that nothing but the base lies above it. */
  private isAlone = false;

  constructor(
    private readonly underlays: Underlays,
    errors: ErrorSink,
  ) {
    // No kind needs more cells than a quaternion.
    const cells = new Float64Array((MOST_ROWS / 2) * QUATERNION.cells);
    const ints = new Int32Array(cells.buffer);
    this.span = new Span(new JsKernel(cells, ints), cells, ints, [], errors);
    this.span.stride = QUATERNION.cells;
  }

  /**
   * Leaves the results in the stacks. Older fades of the chain must have been mixed first.
   * With `isFinal` the fade is about to end where it is, and its results also replace what lies above.
   */
  mix(fade: Fade, isFinal: boolean): void {
    const { claims, weight } = fade;
    const { blends, values, stacks } = this.underlays;
    this.isFinal = isFinal;
    this.isAlone = fade.chain.fades.length === 1;
    for (let i = 0; i < claims.length; i++) {
      const claim = claims[i];
      const blend = blends[claim];
      if (blend === NUMBER && !isFinal && this.isAlone) {
        const entry = this.underlays.entryOf(claim);
        const to = stacks[claim].bases[entry];
        stacks[claim].faded[entry] = values[claim] === to ? to : values[claim] * (1 - weight) + to * weight;
      } else if (blend === QUATERNION && weight > 0 && weight < 1) this.mixRotation(fade, claim);
      else if (typeof blend === 'function') this.mixByFunction(fade, claim, blend);
      else if (blend) this.enqueue(fade, claim, blend);
    }
    this.flush(fade);
  }

  private mixRotation(fade: Fade, claim: number): void {
    const { ends, slerp, underlays } = this;
    for (let each = claim, at = 0; each !== 0; each = underlays.get(each, NEXT), at += ENDS) this.load(each, ends, at);
    slerp.setWeight(fade);
    if (!slerp.apply(ends)) this.enqueue(fade, claim, QUATERNION);
    else
      for (let each = claim, at = 0; each !== 0; each = underlays.get(each, NEXT), at += ENDS)
        this.store(each, ends, at);
  }

  private mixByFunction({ weight }: Fade, claim: number, interpolate: Interpolator): void {
    const { ends } = this;
    this.load(claim, ends, 0);
    try {
      const value = weight === 0 || weight === 1 ? ends[weight * FIELD] : +interpolate(ends[0], ends[FIELD], weight);
      if (!Number.isNaN(value)) ends[0] = value;
    } catch (error) {
      this.span.errors.fail(error);
    }
    this.store(claim, ends, 0);
  }

  private enqueue(fade: Fade, claim: number, kind: Kind): void {
    const { span, queued, underlays } = this;
    if (span.count === MOST_ROWS || underlays.blends[queued[0]] !== kind) this.flush(fade);
    const row = rowAt(0, span.count, span.stride);
    for (let each = claim, at = row; each !== 0; each = underlays.get(each, NEXT), at += ENDS)
      this.load(each, span.cells, at);
    kind.prepare?.(span.cells, row, 0, undefined);
    queued[span.count++] = claim;
  }

  private flush({ weight }: Fade): void {
    const { span, queued, underlays } = this;
    if (span.count === 0) return;
    const { progress, values } = span.kernel;
    for (let i = 0; i < span.count; i++) progress[i] = weight;
    (underlays.blends[queued[0]] as Kind).evaluate(span, 0, 0);
    for (let i = 0; i < span.count; i++)
      for (let each = queued[i], lane = 0; each !== 0; each = underlays.get(each, NEXT))
        this.store(each, values[lane++], i);
    span.count = 0;
  }

  private load(underlay: number, ends: Float64Array, at: number): void {
    const { values, stacks } = this.underlays;
    const { faded, bases } = stacks[underlay];
    const entry = this.underlays.entryOf(underlay);
    ends[at] = values[underlay];
    ends[at + FIELD] = bases[entry];
    if (this.isAlone) return;
    const above = this.neighbourOf(underlay, 1);
    if (above !== 0) ends[at + FIELD] = values[above];
    if (this.neighbourOf(underlay, -1) !== 0) ends[at] = faded[entry];
  }

  private store(underlay: number, results: Float64Array, at: number): void {
    const stack = this.underlays.stacks[underlay];
    const entry = this.underlays.entryOf(underlay);
    stack.faded[entry] = results[at];
    if (!this.isFinal) return;
    const above = this.neighbourOf(underlay, 1);
    if (above !== 0) this.underlays.values[above] = results[at];
    else stack.bases[entry] = results[at];
  }

  private neighbourOf(underlay: number, way: number): number {
    const { underlays } = this;
    const { column } = underlays.stacks[underlay];
    return underlays.nextMixing(column, underlays.get(underlay, PLACE), underlays.fades[underlay].serial, way);
  }
}
