/** How fast a track's values are changing, so that a spring can carry on at that rate. */

import { CURVE_MASK } from '../../../../easing/src/curves/ids.js';
import { whileWriting } from '../../compositor/writer.js';
import { isFalling } from '../../kernel/fold.js';
import { isSpring, paramsOf } from '../../kernel/kernel.js';
import { CREEPING, DURATION, FIELD } from '../../kernel/layout.js';
import { PAUSED, STOPPED } from '../../storage/records/flags.js';
import { isBackward, rateOf } from '../../storage/rows/clock.js';
import { ENDS, type Kind, type Motion, type Span } from '../../storage/rows/motion.js';
import type { Engine } from '../engine/engine.js';

/** Half the span over which a curve's slope is measured, in ms. */
const NUDGE = 1 / 1024;
/** A curve can stand vertical. So its slope counts for at most twice its average over this share of a pass. */
const STRETCH = 1 / 32;

/**
 * Sets `out` to the velocity, in each coordinate, of the value at `at` in a spring that is loaded as a span of one row.
 * It is in units for each ms of the spring's clock.
 */
export function springVelocity(
  { cells, kernel, first: row, traits }: Span,
  kind: Kind,
  at: number,
  out: Float64Array,
): void {
  const first = cells[row + paramsOf(traits)];
  const second = cells[row + paramsOf(traits) + FIELD];
  const creeps = (traits & CURVE_MASK) === CREEPING;
  // The derivatives of the two terms of the closed form, in terms of the terms themselves.
  const pull = (creeps ? first * second : first * first + second * second) * kernel.reach[0];
  const kept = 1 - kernel.progress[0] - (creeps ? first + second : 2 * first) * kernel.reach[0];
  const way = isFalling(traits, kernel.passes[0]) ? -1 : 1;
  for (let i = 0; i < kind.size; i++) {
    const change = kind.line === undefined ? cells[at + FIELD] - cells[at] : cells[at + kind.line + i * ENDS + FIELD];
    const velocity = way * (pull * change + kept * (cells[at + kind.cells + i * FIELD] || 0));
    out[i] = Number.isFinite(velocity) ? velocity : 0;
  }
}

/** A row's values by field at a reading of its clock, with nothing written. */
export function sampleRow({ rows, writer: { evaluator } }: Engine, id: number, clock: number): number[] {
  const batch = rows.batchOf(id);
  const values: number[] = [];
  whileWriting(() => {
    evaluator.clock = clock;
    evaluator.loadRow(id);
    while (values.length < batch.columns.length) {
      const { width } = batch.motions[values.length];
      evaluator.evaluate(batch, values.length);
      for (let lane = 0; lane < width; lane++) values.push(evaluator.span.kernel.values[lane][0]);
    }
  });
  return values;
}

/** By field. For any track but a spring they are measured on both sides, and the gentler counts: a jump is no velocity. */
function velocitiesOf(engine: Engine, id: number, clock: number): number[] {
  const { traits, motions, starts } = engine.rows.batchOf(id);
  const now = sampleRow(engine, id, clock);
  if (isSpring(traits)) {
    const { span } = engine.writer.evaluator;
    const velocity = new Float64Array(1);
    return starts.map((start, field) => {
      if (isSummable(motions[field])) springVelocity(span, motions[field].kind as Kind, span.first + start, velocity);
      return velocity[0];
    });
  }
  const stretch = Math.max(STRETCH * engine.rows.get(id, DURATION), NUDGE);
  const slopes = [-NUDGE, NUDGE, -stretch, stretch].map((ms) =>
    sampleRow(engine, id, clock + ms).map((value, field) => (value - now[field]) / ms),
  );
  return now.map((_, field) => {
    const [behind, ahead, farBehind, farAhead] = slopes.map((each) => each[field]);
    const slope = Math.abs(behind) < Math.abs(ahead) ? behind : ahead;
    const most = 2 * Math.max(Math.abs(farBehind), Math.abs(farAhead));
    const velocity = Math.min(Math.max(slope, -most), most);
    return Number.isFinite(velocity) ? velocity : 0;
  });
}

const isSummable = ({ kind }: Motion): boolean => !kind || kind.change !== undefined;

/**
 * Gives a spring that is about to begin the velocities that `rival` has at
 * `clock`, where it was given no start or velocity.
 */
export function inheritVelocities(engine: Engine, id: number, rival: number, clock: number): void {
  const { rows, records } = engine;
  const own = rows.batchOf(id);
  const other = rows.batchOf(rival);
  const isAtRest = records.has(engine.members.rootOf(rival), PAUSED | STOPPED);
  if (isAtRest || isBackward(rows, id)) return;

  const found = velocitiesOf(engine, rival, clock);
  // On one channel its scale cancels out, even in a hit stop.
  const pace =
    (rateOf(rows, rival) / rateOf(rows, id)) *
    (own.channel === other.channel ? 1 : other.channel.scale / own.channel.scale);
  for (const [field, column] of own.binding.columns.entries()) {
    const velocity = own.starts[field] + (own.motions[field].velocity as number);
    const theirs = other.columns.findIndex(
      (each) =>
        column && each?.home === column.home && each.placeOf(rows.indexOf(rival)) === column.placeOf(rows.indexOf(id)),
    );
    if (theirs < 0 || !isSummable(own.motions[field]) || !isSummable(other.motions[theirs])) continue;
    if (Number.isFinite(rows.get(id, own.starts[field])) || !Number.isNaN(rows.get(id, velocity))) continue;
    rows.set(id, velocity, found[theirs] * (Number.isFinite(pace) ? pace : 1));
  }
}
