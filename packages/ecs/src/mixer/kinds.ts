/** Mixes two values of any kind. They go through scratch, as an engine would box each number that was passed. */
import { findSlerpShares } from '../../../math/src/quat/blend.js';
import { trig } from '../../../math/src/trig.js';
import type { Track } from '../clips/track.js';
import { JsKernel } from '../kernel/js-kernel.js';
import { FIELD, LANES } from '../kernel/layout.js';
import type { Interpolator } from '../motions/number.js';
import { INTERPOLATED } from '../motions/number.js';
import { QUATERNION } from '../motions/quaternion.js';
import type { Kind } from '../rows/motion.js';
import { Span } from '../rows/motion.js';
import type { Rows } from '../rows/rows.js';
import type { ErrorSink } from '../support/errors.js';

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
  else if (kind === QUATERNION) mixRotations();
  else if (typeof kind === 'function') mixByFunction(kind, errors);
  else mixByKind(kind);
}

function mixRotations(): void {
  const fromSquares = from[0] * from[0] + from[1] * from[1] + from[2] * from[2] + from[3] * from[3];
  const toSquares = to[0] * to[0] + to[1] * to[1] + to[2] * to[2] + to[3] * to[3];
  // A column that was never set holds four zeros, which is no rotation at all. The other end stands in for it.
  const fromScale = fromSquares > 0 ? 1 / Math.sqrt(fromSquares) : 0;
  const toScale = toSquares > 0 ? 1 / Math.sqrt(toSquares) : 0;
  trig[0] = (from[0] * to[0] + from[1] * to[1] + from[2] * to[2] + from[3] * to[3]) * fromScale * toScale;
  trig[1] = share[0];
  if (fromScale > 0 && toScale > 0) findSlerpShares();
  else trig[0] = trig[1] = 1;
  const ofFrom = trig[0] * fromScale;
  const ofTo = trig[1] * toScale;
  for (let lane = 0; lane < LANES; lane++) from[lane] = from[lane] * ofFrom + to[lane] * ofTo;
}

function mixByFunction(interpolate: Interpolator, errors: ErrorSink): void {
  try {
    const value = +interpolate(from[0], to[0], share[0]);
    if (!Number.isNaN(value)) from[0] = value;
  } catch (error) {
    errors.fail(error);
  }
}

/** One row, with room for any kind. */
let span: Span | undefined;

function mixByKind(kind: Kind): void {
  span ??= createSpan();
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
