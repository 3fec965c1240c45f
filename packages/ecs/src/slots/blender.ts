/** Mixes what a fade has claimed: from each underlay, by the fade's weight, towards what lies above it. */
import { JsKernel } from '../kernel/js-kernel.js';
import { rowAt } from '../kernel/kernel.js';
import { FIELD } from '../kernel/layout.js';
import { FADED, FADES, STATE } from '../layers/stack.js';
import { type Interpolator, NUMBER } from '../motions/number.js';
import { QUATERNION } from '../motions/quaternion.js';
import { ENDS, type Kind, Span } from '../rows/motion.js';
import type { ErrorSink } from '../targets/access.js';
import type { Claim, Fade } from './fade.js';
import type { Underlay, Underlays } from './underlays.js';

/** Values that are no plain numbers are laid out as rows, and go through their kind together. */
const MOST_ROWS = 32;

export class Blender {
  private readonly span: Span;
  private readonly queued = new Array<Claim | undefined>(MOST_ROWS).fill(undefined);
  /** A number's two ends, of which the first becomes the result. */
  private readonly ends = new Float64Array(ENDS);
  private isFinal = false;

  constructor(
    private readonly underlays: Underlays<Claim>,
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
    const { claims } = fade;
    this.isFinal = isFinal;
    for (let i = 0; i < claims.length; i++) {
      const { blend } = claims[i];
      if (blend === NUMBER) this.mixNumber(claims[i]);
      else if (typeof blend === 'function') this.mixByFunction(claims[i], blend);
      else if (blend) this.enqueue(claims[i], blend);
    }
    this.flush();
  }

  private mixNumber({ underlays, fade: { weight } }: Claim): void {
    const { ends } = this;
    this.load(underlays[0], ends, 0);
    if (ends[0] !== ends[FIELD]) ends[0] = ends[0] * (1 - weight) + ends[FIELD] * weight;
    this.store(underlays[0], ends, 0);
  }

  private mixByFunction({ underlays, fade: { weight } }: Claim, interpolate: Interpolator): void {
    const { ends } = this;
    this.load(underlays[0], ends, 0);
    try {
      const value = weight === 0 || weight === 1 ? ends[weight * FIELD] : +interpolate(ends[0], ends[FIELD], weight);
      if (!Number.isNaN(value)) ends[0] = value;
    } catch (error) {
      this.span.errors.fail(error);
    }
    this.store(underlays[0], ends, 0);
  }

  private enqueue(claim: Claim, kind: Kind): void {
    const { span, queued } = this;
    if (span.count === MOST_ROWS || queued[0]?.blend !== kind) this.flush();
    const row = rowAt(0, span.count, span.stride);
    for (let lane = 0; lane < kind.width; lane++) this.load(claim.underlays[lane], span.cells, row + lane * ENDS);
    kind.prepare?.(span.cells, row, 0, undefined);
    queued[span.count++] = claim;
  }

  private flush(): void {
    const { span, queued } = this;
    if (span.count === 0) return;
    const { progress, values } = span.kernel;
    const { blend, fade } = queued[0] as Claim;
    for (let i = 0; i < span.count; i++) progress[i] = fade.weight;
    (blend as Kind).evaluate(span, 0, 0);
    for (let i = 0; i < span.count; i++) {
      const { underlays } = queued[i] as Claim;
      for (let lane = 0; lane < underlays.length; lane++) this.store(underlays[lane], values[lane], i);
      queued[i] = undefined;
    }
    span.count = 0;
  }

  private load(underlay: Underlay<Claim>, ends: Float64Array, at: number): void {
    const { values } = this.underlays;
    const { state, bases } = underlay.stack;
    const entry = underlay.stack.find(underlay.place);
    ends[at] = values[underlay.cell];
    ends[at + FIELD] = bases[entry];
    if (state[entry * STATE + FADES] === 1) return;
    const above = this.neighbourOf(underlay, 1);
    if (above) ends[at + FIELD] = values[above.cell];
    if (this.neighbourOf(underlay, -1)) ends[at] = state[entry * STATE + FADED];
  }

  private store(underlay: Underlay<Claim>, results: Float64Array, at: number): void {
    const { stack } = underlay;
    const entry = stack.find(underlay.place);
    stack.state[entry * STATE + FADED] = results[at];
    if (!this.isFinal) return;
    const above = this.neighbourOf(underlay, 1);
    if (above) this.underlays.values[above.cell] = results[at];
    else stack.bases[entry] = results[at];
  }

  /** Of those that mix into the same number, the next newer (`way` 1) or older (−1). */
  private neighbourOf({ stack, place, claim }: Underlay<Claim>, way: number): Underlay<Claim> | undefined {
    const levels = this.underlays.levelsOf(stack.column);
    let nearest: Underlay<Claim> | undefined;
    for (let i = 0; i < levels.length; i++) {
      const other = this.underlays.at(levels[i], place);
      if (!other?.claim.blend || way * (other.claim.fade.serial - claim.fade.serial) <= 0) continue;
      if (!nearest || way * (other.claim.fade.serial - nearest.claim.fade.serial) < 0) nearest = other;
    }
    return nearest;
  }
}
