/**
 * A damped spring in closed form. At time t it lies `left × (from − to) + reach × velocity` from its goal,
 * where `left` and `reach` depend on the spring alone. `assembly/spring.ts` repeats this operation for operation.
 */
import { CURVE_MASK } from '../../../easing/src/curves/ids.js';
import { exp2, sinTurns, TAU } from '../../../math/src/elementary.js';
import { paramsOf, rowAt } from './kernel.js';
import { CHUNK_ROWS, CREEPING, DURATION, FIELD, LAST_LOOP, LEAST_EXPONENT } from './layout.js';

/** Two values a row. Each series gets a loop of its own, so that it is inlined and boxes nothing. */
const decays = /* @__PURE__ */ new Float64Array(2 * CHUNK_ROWS);
const waves = /* @__PURE__ */ new Float64Array(2 * CHUNK_ROWS);

function toDecays(count: number): void {
  for (let i = 0; i < count; i++) decays[i] = exp2(Math.max(decays[i] * -Math.LOG2E, LEAST_EXPONENT));
}

function toSines(count: number): void {
  for (let i = 0; i < count; i++) waves[i] = sinTurns(waves[i]);
}

/** Replaces each row's `progress` by how much of the way it has gone, and fills `reach`. */
export function springSpan(
  cells: Float64Array,
  rows: number,
  count: number,
  stride: number,
  traits: number,
  progress: Float64Array,
  reach: Float64Array,
): void {
  const creeps = (traits & CURVE_MASK) === CREEPING;
  const params = paramsOf(traits);
  for (let i = 0; i < count; i++) {
    const row = rowAt(rows, i, stride);
    const time = progress[i] * cells[row + DURATION];
    decays[i] = cells[row + params] * time;
    decays[count + i] = cells[row + params + FIELD] * time;
    waves[i] = decays[count + i] * (1 / TAU);
    waves[count + i] = waves[i] + 0.25;
  }
  toDecays(creeps ? 2 * count : count);
  if (!creeps) toSines(2 * count);

  for (let i = 0; i < count; i++) {
    const row = rowAt(rows, i, stride);
    const first = cells[row + params];
    const second = cells[row + params + FIELD];
    const carried = creeps ? (decays[i] - decays[count + i]) / (second - first) : (decays[i] * waves[i]) / second;
    const left = (creeps ? decays[i] : decays[i] * waves[count + i]) + first * carried;
    // An undamped spring loops, a pass for each swing, and lands only when it is told to complete.
    const lands = progress[i] === 1 && (first > 0 || cells[row + LAST_LOOP] < Infinity);
    progress[i] = lands ? 1 : 1 - left;
    reach[i] = lands ? 0 : carried;
  }
}
