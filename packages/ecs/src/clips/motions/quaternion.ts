/**
 * Rotations, as the four fields x, y, z and w. A rotation's coordinates are the turn that takes the end rotation to it:
 * its axis times half its angle. Shrinking those to 0 in a straight line is a slerp.
 */
import { TAU } from '../../../../math/src/elementary.js';
import { pointsToAngles, trig } from '../../../../math/src/trig.js';
import { isZero, normalize } from '../../../../math/src/vec4.js';
import { rowAt } from '../../kernel/kernel.js';
import { CHUNK_ROWS, FIELD } from '../../kernel/layout.js';
import { ENDS, type Kind, type Span } from '../../storage/rows/motion.js';
import { refusal } from '../../support/input.js';
import { defineKind } from './number.js';

const LINE = 4 * ENDS;
/** The end rotation, of length 1 and on the start's side of the sphere. */
const GOAL = LINE + 3 * ENDS;

const start = /* @__PURE__ */ new Float64Array(4);
const goal = /* @__PURE__ */ new Float64Array(4);
const turn = /* @__PURE__ */ new Float64Array(4);
const halfAngles = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);

/** From `start` and `goal`, which it tidies, sets `turn` to the start's coordinates and then their length. */
function measureTurn(): void {
  // A column that was never set holds four zeros, which is no rotation at all. The other end stands in for it.
  normalize(start, isZero(start) ? goal : start);
  normalize(goal, isZero(goal) ? start : goal);
  const cosine = start[0] * goal[0] + start[1] * goal[1] + start[2] * goal[2] + start[3] * goal[3];
  if (cosine < 0) for (let i = 0; i < 4; i++) goal[i] = -goal[i];
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    turn[i] = goal[3] * start[i] - start[3] * goal[i] - (start[j] * goal[k] - start[k] * goal[j]);
  }
  const sine = Math.sqrt(turn[0] * turn[0] + turn[1] * turn[1] + turn[2] * turn[2]);
  trig[0] = sine;
  trig[1] = Math.abs(cosine);
  pointsToAngles(1);
  turn[3] = trig[0];
  if (sine > 0) for (let i = 0; i < 3; i++) turn[i] *= turn[3] / sine;
}

/** From the coordinates in three lanes to the rotations in four. */
function turnRows({ cells, kernel, count, stride }: Span, at: number): void {
  const { waves, values } = kernel;
  const xs = values[0];
  const ys = values[1];
  const zs = values[2];
  const ws = values[3];
  for (let i = 0; i < count; i++) {
    halfAngles[i] = Math.sqrt(xs[i] * xs[i] + ys[i] * ys[i] + zs[i] * zs[i]);
    waves[i] = halfAngles[i] * (1 / TAU);
    waves[count + i] = 0.25 - waves[i];
  }
  kernel.sines(2 * count);
  for (let i = 0; i < count; i++) {
    const scale = halfAngles[i] > 0 ? waves[i] / halfAngles[i] : 0;
    const x = xs[i] * scale;
    const y = ys[i] * scale;
    const z = zs[i] * scale;
    const w = waves[count + i];
    const end = rowAt(at + GOAL, i, stride);
    const endX = cells[end];
    const endY = cells[end + FIELD];
    const endZ = cells[end + 2 * FIELD];
    const endW = cells[end + 3 * FIELD];
    xs[i] = w * endX + x * endW + y * endZ - z * endY;
    ys[i] = w * endY + y * endW + z * endX - x * endZ;
    zs[i] = w * endZ + z * endW + x * endY - y * endX;
    ws[i] = w * endW - x * endX - y * endY - z * endZ;
  }
}

function finish(span: Span, at: number): void {
  const { kernel, count, stride } = span;
  if (kernel.turn) kernel.turn(at + GOAL, count, stride);
  else turnRows(span, at);
  for (let lane = 0; lane < 4; lane++) kernel.land(at + lane * ENDS, count, stride, lane);
}

export const QUATERNION: Kind = /* @__PURE__ */ defineKind({
  width: 4,
  size: 3,
  cells: GOAL + 4 * FIELD,
  line: LINE,
  check(where, values) {
    const given = values.filter((value) => !Number.isNaN(value));
    if (given.length !== 4)
      throw refusal(`${where}: the number of fields of a 'quat'`, '4: x, y, z and w', given.length, true);
    if (isZero(given)) throw refusal(`${where}: the length of a 'quat'`, 'above 0', 0, true, 'No rotation has w: 1.');
  },
  distance(from, to) {
    start.set(from);
    goal.set(to);
    measureTurn();
    return 2 * turn[3];
  },
  prepare(cells, at) {
    for (let i = 0; i < 4; i++) {
      start[i] = cells[at + i * ENDS];
      goal[i] = cells[at + i * ENDS + FIELD];
    }
    measureTurn();
    for (let i = 0; i < 4; i++) cells[at + GOAL + i * FIELD] = goal[i];
    for (let i = 0; i < 3; i++) {
      cells[at + LINE + i * ENDS] = turn[i];
      cells[at + LINE + i * ENDS + FIELD] = -turn[i];
    }
  },
  locate({ kernel, count, stride }, at) {
    for (let i = 0; i < 3; i++) kernel.extend(at + LINE + i * ENDS, count, stride, i);
  },
  finish,
});
