/** Each kind of value follows along some axes: a number along itself, a colour along its channels, a rotation about x, y and z. */

import { sinTurns, TAU } from '../../../../math/src/elementary.js';
import { pointsToAngles, trig } from '../../../../math/src/trig.js';
import { ANGLE, DEGREES } from '../../clips/motions/angle.js';
import { QUATERNION } from '../../clips/motions/quaternion.js';
import { CHUNK_ROWS, FIELD, LANES } from '../../kernel/layout.js';
import { ENDS, type Kind } from '../../storage/rows/motion.js';
import { spareSpan } from '../mixing/kinds.js';

/** One value of a follower's, and where its cells lie from the start of their run. */
export interface FollowedValue {
  readonly kind: Kind;
  readonly space: Space;
  readonly field: number;
  /** Its first axis, among those of the row. */
  readonly axis: number;
  readonly deadZone: number;
  /** Where it is, which is finer than a column shows. NaN until that has been read from the start value. */
  readonly place: number;
  /** For each axis, in units a ms. */
  readonly velocity: number;
  /** The widest that its gap has been since it was last at rest. */
  readonly peak: number;
}

const createLanes = (): Float64Array[] => Array.from({ length: LANES }, () => new Float64Array(CHUNK_ROWS));

/** Some rows of one batch. A row's start value is what its column shows, and its end value where its goal was last seen. */
export class Followed {
  cells: Float64Array = new Float64Array(0);
  count = 0;
  readonly rows: Int32Array = new Int32Array(CHUNK_ROWS);
  /** By axis: the gap as the step began, how far the goal has travelled in it, and the move that those make. */
  readonly gaps: Float64Array[] = [];
  readonly travels: Float64Array[] = [];
  readonly moves: Float64Array[] = [];
  /** For the value at hand: its goal now, and what becomes of it. */
  readonly goals: Float64Array[] = createLanes();
  readonly fates: Uint8Array = new Uint8Array(CHUNK_ROWS);
}

export const STAYS = 0;
export const MOVES = 1;
export const LANDS = 2;

/** `at` is where the value's run lies in a row. */
export interface Space {
  readonly axes: number;
  /** How many numbers its place has. */
  readonly size: number;
  /** Only for a number, which has 0, and an angle. */
  readonly turn?: number;
  /** Sets the gaps and the travels. */
  measure(span: Followed, value: FollowedValue, at: number): void;
  /** Sets the place and the start value, by the fates. The end value is the goal as it is now. */
  move(span: Followed, value: FollowedValue, at: number): void;
}

const unwrap = (goal: number, to: number, turn: number): number =>
  turn ? goal - turn * Math.round((goal - to) / turn) : goal;
/** Its callers put a `+` before it. V8 otherwise boxes the number on the other branch, where there is no dead zone. */
const pull = (goal: number, place: number, zone: number): number =>
  goal - zone > place ? goal - zone : goal + zone < place ? goal + zone : place;

/** Numbers, and with a `turn` angles, whose goal counts as its nearest equal. */
function lineSpace(turn: number): Space {
  return {
    axes: 1,
    size: 1,
    turn,
    measure({ cells, rows, count, gaps, travels, goals }, { axis, deadZone, place }, at) {
      const gap = gaps[axis];
      const travel = travels[axis];
      const goal = goals[0];
      for (let i = 0; i < count; i++) {
        const run = rows[i] + at;
        if (Number.isNaN(cells[run + place])) cells[run + place] = cells[run];
        const now = cells[run + place];
        const before = unwrap(cells[run + FIELD], now, turn);
        const first = deadZone > 0 ? +pull(before, now, deadZone) : before;
        const after = unwrap(goal[i], before, turn);
        gap[i] = first - now;
        travel[i] = (deadZone > 0 ? +pull(after, now, deadZone) : after) - first;
      }
    },
    move({ cells, rows, count, moves, fates }, { axis, deadZone, place }, at) {
      const move = moves[axis];
      for (let i = 0; i < count; i++) {
        if (fates[i] === STAYS) continue;
        const run = rows[i] + at;
        const now = cells[run + place];
        const goal = cells[run + FIELD];
        const next =
          fates[i] === MOVES ? now + move[i] : deadZone > 0 ? +pull(unwrap(goal, now, turn), now, deadZone) : goal;
        cells[run] = cells[run + place] = next;
      }
    },
  };
}

const COLOR_SPACE: Omit<Space, 'axes' | 'size'> = {
  measure({ cells, rows, count, gaps, travels, goals }, { kind, axis, place }, at) {
    const spare = spareSpan().cells;
    const line = kind.line as number;
    for (let i = 0; i < count; i++) {
      const run = rows[i] + at;
      if (Number.isNaN(cells[run + place])) placeAt(cells, run, place, kind);
      spare[0] = cells[run + FIELD];
      spare[FIELD] = goals[0][i];
      kind.prepare?.(spare, 0, 0, undefined);
      for (let channel = 0; channel < kind.size; channel++) {
        gaps[axis + channel][i] = spare[line + channel * ENDS] - cells[run + place + channel * FIELD];
        travels[axis + channel][i] = spare[line + channel * ENDS + FIELD];
      }
    }
  },
  move({ cells, rows, count, moves, fates }, { kind, axis, place }, at) {
    const spare = spareSpan();
    const { values, progress } = spare.kernel;
    for (let i = 0; i < count; i++) {
      const run = rows[i] + at;
      if (fates[i] === LANDS) {
        cells[run] = cells[run + FIELD];
        placeAt(cells, run, place, kind);
      } else if (fates[i] === MOVES) {
        for (let channel = 0; channel < kind.size; channel++)
          values[channel][0] = cells[run + place + channel * FIELD] += moves[axis + channel][i];
        // Anywhere but at an end, where it would show the spare row's.
        progress[0] = 0.5;
        kind.finish(spare, 0);
        cells[run] = values[0][0];
      }
    }
  },
};

/** Sets a colour's place to its start value. */
function placeAt(cells: Float64Array, run: number, place: number, kind: Kind): void {
  const spare = spareSpan().cells;
  spare[0] = spare[FIELD] = cells[run];
  kind.prepare?.(spare, 0, 0, undefined);
  for (let channel = 0; channel < kind.size; channel++)
    cells[run + place + channel * FIELD] = spare[(kind.line as number) + channel * ENDS];
}

/** Two rotations, as x, y, z and w. */
const from = /* @__PURE__ */ new Float64Array(4);
const to = /* @__PURE__ */ new Float64Array(4);

/** The short turn between those, as its axis times its angle. It is exactly 0 if they are the same. */
function measureTurn(out: readonly Float64Array[], axis: number, i: number): void {
  const w = from[0] * to[0] + from[1] * to[1] + from[2] * to[2] + from[3] * to[3];
  let squares = 0;
  for (let a = 0, b = 1, c = 2; a < 3; b = c, c = a++) {
    const part = to[a] * from[3] - to[3] * from[a] + (to[c] * from[b] - to[b] * from[c]);
    out[axis + a][i] = part;
    squares += part * part;
  }
  if (squares === 0) return;
  trig[0] = Math.sqrt(squares);
  trig[1] = Math.abs(w);
  pointsToAngles(1);
  for (let a = 0; a < 3; a++) out[axis + a][i] *= ((w < 0 ? -2 : 2) * trig[0]) / Math.sqrt(squares);
}

const isZero = (q: Float64Array): boolean => q[0] === 0 && q[1] === 0 && q[2] === 0 && q[3] === 0;

/** Turns `from` about the vector in the first three of `to`, and gives it a length of 1. */
function applyTurn(): void {
  const angle = Math.sqrt(to[0] * to[0] + to[1] * to[1] + to[2] * to[2]);
  const scale = 1 / Math.sqrt(from[0] * from[0] + from[1] * from[1] + from[2] * from[2] + from[3] * from[3]);
  const sine = angle > 0 ? (scale * sinTurns(angle / (2 * TAU))) / angle : 0;
  const cosine = scale * sinTurns(angle / (2 * TAU) + 0.25);
  const x = cosine * from[0] + sine * (to[0] * from[3] + to[1] * from[2] - to[2] * from[1]);
  const y = cosine * from[1] + sine * (to[1] * from[3] + to[2] * from[0] - to[0] * from[2]);
  const z = cosine * from[2] + sine * (to[2] * from[3] + to[0] * from[1] - to[1] * from[0]);
  from[3] = cosine * from[3] - sine * (to[0] * from[0] + to[1] * from[1] + to[2] * from[2]);
  from[0] = x;
  from[1] = y;
  from[2] = z;
}

/** A column that was never set holds four zeros. A follower takes that for no turn, and is not pulled by such a goal. */
const ROTATION_SPACE: Space = {
  axes: 3,
  size: 4,
  measure({ cells, rows, count, gaps, travels, goals }, { axis, place }, at) {
    for (let i = 0; i < count; i++) {
      const run = rows[i] + at;
      const isUnread = Number.isNaN(cells[run + place]);
      for (let lane = 0; lane < 4; lane++) {
        from[lane] = cells[run + (isUnread ? lane * ENDS : place + lane * FIELD)];
        to[lane] = cells[run + lane * ENDS + FIELD];
      }
      if (isZero(from)) from[3] = 1;
      for (let lane = 0; lane < 4; lane++) cells[run + place + lane * FIELD] = from[lane];
      measureTurn(gaps, axis, i);
      for (let lane = 0; lane < 4; lane++) {
        from[lane] = to[lane];
        to[lane] = goals[lane][i];
      }
      measureTurn(travels, axis, i);
    }
  },
  move({ cells, rows, count, moves, fates }, { axis, place }, at) {
    for (let i = 0; i < count; i++) {
      if (fates[i] === STAYS) continue;
      const run = rows[i] + at;
      for (let lane = 0; lane < 4; lane++)
        from[lane] = cells[run + (fates[i] === LANDS ? lane * ENDS + FIELD : place + lane * FIELD)];
      if (isZero(from)) continue;
      for (let lane = 0; lane < 3; lane++) to[lane] = moves[axis + lane][i];
      if (fates[i] === MOVES) applyTurn();
      for (let lane = 0; lane < 4; lane++) cells[run + lane * ENDS] = cells[run + place + lane * FIELD] = from[lane];
    }
  },
};

export function spaceOf(kind: Kind): Space {
  if (kind === QUATERNION) return ROTATION_SPACE;
  if (kind.colorName) return { ...COLOR_SPACE, axes: kind.size, size: kind.size };
  return lineSpace(kind === ANGLE ? TAU : kind === DEGREES ? 360 : 0);
}
