/** Mixes two values of any kind. They go through scratch, as an engine would box each number that was passed. */
import { findSlerpShares } from '../../../../math/src/quat/blend.js';
import { trig } from '../../../../math/src/trig.js';
import type { Interpolator } from '../../clips/motions/number.js';
import { INTERPOLATED } from '../../clips/motions/number.js';
import { QUATERNION } from '../../clips/motions/quaternion.js';
import type { Track } from '../../clips/track.js';
import { JsKernel } from '../../kernel/js-kernel.js';
import { FIELD, LANES } from '../../kernel/layout.js';
import type { Kind } from '../../storage/rows/motion.js';
import { Span } from '../../storage/rows/motion.js';
import type { Rows } from '../../storage/rows/rows.js';
import type { ErrorSink } from '../../support/errors.js';

/** How a value mixes: by its kind, or by the game's function. */
export type MixKind = Kind | Interpolator;

/** The first value, which becomes the result. */
export const from: Float64Array = /* @__PURE__ */ new Float64Array(LANES);
export const to: Float64Array = /* @__PURE__ */ new Float64Array(LANES);
/** In its one element, how far to go. */
export const share: Float64Array = /* @__PURE__ */ new Float64Array(1);

/** How the value that starts at a field of a row mixes. Undefined if each of its numbers is by itself. */
export function mixKindOf(rows: Rows, id: number, field: number): MixKind | undefined {
  const { kind } = rows.batchOf(id).motions[field];
  return kind === INTERPOLATED ? ((rows.clipOf(id) as Track).kindTable?.[field] as Interpolator) : kind;
}

export function mixValues(kind: MixKind, errors: ErrorSink): void {
  if (share[0] === 0) return;
  if (share[0] === 1) for (let lane = 0; lane < LANES; lane++) from[lane] = to[lane];
  else if (kind === QUATERNION) mixRotation(from, 0, 1, 2, 3, to, 0);
  else if (typeof kind === 'function') mixByFunction(kind, errors);
  else mixByKind(kind);
}

/** Within this of 1, three terms of a series give the reciprocal of a square root. Rotations from a file nearly always are. */
const NEARLY_UNIT = 1e-5;

/** What scales a rotation to length 1. A column that was never set holds four zeros, which is no rotation at all, and gets 0. */
function scaleFor(squares: number): number {
  const excess = squares - 1;
  return Math.abs(excess) < NEARLY_UNIT
    ? 1 - excess * (0.5 - 0.375 * excess)
    : squares > 0
      ? 1 / Math.sqrt(squares)
      : 0;
}

/** Takes the rotation in four cells of `out` by `share` towards the one that starts at `at` in `goal`. */
export function mixRotation(
  out: Float64Array,
  x: number,
  y: number,
  z: number,
  w: number,
  goal: Float64Array,
  at: number,
): void {
  const fromX = out[x];
  const fromY = out[y];
  const fromZ = out[z];
  const fromW = out[w];
  const toX = goal[at];
  const toY = goal[at + 1];
  const toZ = goal[at + 2];
  const toW = goal[at + 3];
  if (fromX === toX && fromY === toY && fromZ === toZ && fromW === toW) return;
  const fromScale = scaleFor(fromX * fromX + fromY * fromY + fromZ * fromZ + fromW * fromW);
  const toScale = scaleFor(toX * toX + toY * toY + toZ * toZ + toW * toW);
  trig[0] = (fromX * toX + fromY * toY + fromZ * toZ + fromW * toW) * fromScale * toScale;
  trig[1] = share[0];
  // Where one end is no rotation, the other stands in for it.
  if (fromScale > 0 && toScale > 0) findSlerpShares();
  else trig[0] = trig[1] = 1;
  const ofFrom = trig[0] * fromScale;
  const ofTo = trig[1] * toScale;
  out[x] = fromX * ofFrom + toX * ofTo;
  out[y] = fromY * ofFrom + toY * ofTo;
  out[z] = fromZ * ofFrom + toZ * ofTo;
  out[w] = fromW * ofFrom + toW * ofTo;
}

function mixByFunction(interpolate: Interpolator, errors: ErrorSink): void {
  try {
    const value = +interpolate(from[0], to[0], share[0]);
    if (!Number.isNaN(value)) from[0] = value;
  } catch (error) {
    errors.fail(error);
  }
}

let spare: Span | undefined;

/** One row of no world, with room for any kind. */
export function spareSpan(): Span {
  spare ??= createSpan();
  return spare;
}

function mixByKind(kind: Kind): void {
  const span = spareSpan();
  const { cells, kernel } = span;
  cells[0] = from[0];
  cells[FIELD] = to[0];
  kernel.progress[0] = share[0];
  kind.prepare?.(cells, 0, 0, undefined);
  kind.evaluate(span, 0, 0);
  from[0] = kernel.values[0][0];
}

function createSpan(): Span {
  const cells = new Float64Array(QUATERNION.cells);
  const ints = new Int32Array(cells.buffer);
  // Only the game's own functions can fail, and those do not come this way.
  return Object.assign(new Span(new JsKernel(cells, ints), cells, ints, [], { fail() {} }), { count: 1 });
}
