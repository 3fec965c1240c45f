/** How fast a track's values are changing, so that a spring can carry on at that rate. */
import { CURVE_MASK } from '../../../easing/src/curves/ids.js';
import { NUMBER } from '../clips/kinds.js';
import type { Kind } from '../clips/mixing.js';
import type { TrackNode } from '../clips/node.js';
import { isFalling, timeAt } from '../kernel/fold.js';
import { isSpring } from '../kernel/kernel.js';
import { CHANNEL_MASK, CLOCK, CREEPING, FIELD, MIXED, PARAMS, PARKED, RATE } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { isBackward, rateOf } from './geometry.js';

/** Half the span over which a curve's slope is measured, in ms. */
const NUDGE = 1 / 1024;

let velocities = /* @__PURE__ */ new Float64Array(4);

/** Undefined for a track that does not go straight from its start to its end. */
export function kindOf({ slots }: Engine, slot: number): Kind | undefined {
  const node = slots.nodes[slot];
  return node?.kind === 'track' ? node.valueKind : node?.kind === 'shape' ? NUMBER : undefined;
}

function scratchFor(fields: number): Float64Array {
  if (velocities.length < fields) velocities = new Float64Array(fields);
  return velocities;
}

/** A spring's velocities by field, in units for each ms of its clock. Call it straight after sampling the row. */
export function springVelocities(engine: Engine, slot: number): Float64Array {
  const { rows } = engine;
  const { cells, scalar } = rows.heap;
  const batch = rows.batchOf[slot];
  const { traits } = batch;
  const row = rows.address[slot];
  const first = cells[row + PARAMS];
  const second = cells[row + PARAMS + FIELD];
  const creeps = (traits & CURVE_MASK) === CREEPING;
  // The derivatives of the two terms of the closed form, in terms of the terms themselves.
  const pull = (creeps ? first * second : first * first + second * second) * scalar.reach[0];
  const kept = 1 - scalar.progress[0] - (creeps ? first + second : 2 * first) * scalar.reach[0];
  const way = isFalling(cells, row, traits, timeAt(cells, row, traits, cells[row + CLOCK])) ? -1 : 1;
  const out = scratchFor(batch.columns.length);
  for (let field = 0; field < batch.columns.length; field++) {
    const start = row + batch.startOf(field);
    out[field] = cells[start + FIELD] - cells[start];
    if (traits & MIXED) out[field] = kindOf(engine, slot)?.change?.(cells[start], cells[start + FIELD], field) ?? 0;
    const velocity = way * (pull * out[field] + kept * cells[row + batch.velocities + FIELD * field]);
    out[field] = Number.isFinite(velocity) ? velocity : 0;
  }
  return out;
}

/** Any other track's, measured on both sides. The gentler slope counts, since a jump on one side is no velocity. */
function measureVelocities({ rows, renderer }: Engine, slot: number, aheadMs: number): Float64Array {
  const [before, now, after] = [-NUDGE, 0, NUDGE].map((nudge) => renderer.sample(slot, aheadMs + nudge).slice());
  const out = scratchFor(now.length);
  for (let field = 0; field < rows.batchOf[slot].columns.length; field++) {
    const [behind, ahead] = [now[field] - before[field], after[field] - now[field]];
    const velocity = (Math.abs(behind) < Math.abs(ahead) ? behind : ahead) / NUDGE;
    out[field] = Number.isFinite(velocity) ? velocity : 0;
  }
  return out;
}

/** Gives a spring that is about to begin the velocities that `rival` has at `clock`, where it starts from the column's value. */
export function inheritVelocities(engine: Engine, slot: number, rival: number, clock: number): void {
  const { rows, renderer } = engine;
  const node = engine.slots.nodes[slot] as TrackNode;
  const own = rows.batchOf[slot];
  const { traits, columns } = rows.batchOf[rival];
  const isSummable = (kind: Kind | undefined): boolean => !kind || kind.change !== undefined;
  if (traits & PARKED || isBackward(engine, slot) || !isSummable(node.valueKind) || !isSummable(kindOf(engine, rival)))
    return;

  const aheadMs = clock - rows.get(rival, CLOCK);
  renderer.sample(rival, aheadMs);
  const found = isSpring(traits) ? springVelocities(engine, rival) : measureVelocities(engine, rival, aheadMs);
  // On one channel its scale cancels out, even in a hit stop.
  const pace =
    (own.traits ^ traits) & CHANNEL_MASK
      ? rateOf(engine, rival) / rateOf(engine, slot)
      : rows.get(rival, RATE) / rows.get(slot, RATE);
  for (const [i, field] of node.fields.entries()) {
    const column = rows.columns.find(field);
    if (!column || !columns.includes(column) || !Number.isNaN(rows.get(slot, own.startOf(i)))) continue;
    rows.set(slot, own.velocities + FIELD * i, found[columns.indexOf(column)] * (Number.isFinite(pace) ? pace : 1));
  }
}
