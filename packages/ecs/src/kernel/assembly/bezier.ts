/**
 * The easing package's `segment.ts` for a curve from (0, 0) to (1, 1), operation for operation. Change both or neither.
 *
 * Each round of Newton's method goes over all the pairs that are still unsolved. One
 * pair's rounds must wait for each other, but the processor overlaps those of different pairs.
 */
import { MOST_ROUNDS, PRECISION } from '../../../../easing/src/curves/ids';
import { FIELD, PROGRESS_AT, SOLVER_AT, SOLVER_PAIR_BYTES, UNSOLVED_AT } from '../layout';
import { add, all, below, field, mul, pick, same, sub } from './lanes';

// What the solver keeps for a pair: x as a cubic around an anchor, the bracket, and the best offset so far.
const CONSTANT = SOLVER_AT;
const LINEAR = SOLVER_AT + 16;
const SQUARE = SOLVER_AT + 32;
const CUBE = SOLVER_AT + 48;
const ANCHOR = SOLVER_AT + 64;
const LOW = SOLVER_AT + 80;
const HIGH = SOLVER_AT + 96;
const OFFSET = SOLVER_AT + 112;

/** One axis, with the control points `first` and `second`. */
function bezier(first: v128, second: v128, s: v128): v128 {
  const rest = sub(all(1), s);
  const head = mul(mul(rest, rest), add(all(0), mul(mul(all(3), s), first)));
  return add(head, mul(mul(s, s), add(mul(mul(all(3), rest), second), s)));
}

function setUp(pair: usize, x: v128, at: usize): void {
  const first = field(pair, 0);
  const x2 = field(pair, 2 * FIELD);
  const late = pick(below(bezier(first, x2, all(0.75)), x), all(1), all(0.5));
  const anchor = v128.andnot(late, below(x, bezier(first, x2, all(0.25))));
  const rest = sub(all(1), anchor);
  const second = sub(x2, first);
  const third = sub(all(1), x2);
  const early = add(mul(mul(rest, rest), first), mul(mul(add(rest, rest), anchor), second));
  v128.store(at, sub(bezier(first, x2, anchor), x), CONSTANT);
  v128.store(at, mul(all(3), add(early, mul(mul(anchor, anchor), third))), LINEAR);
  v128.store(at, mul(all(3), add(mul(rest, sub(second, first)), mul(anchor, sub(third, second)))), SQUARE);
  v128.store(at, add(sub(first, add(second, second)), third), CUBE);
  v128.store(at, anchor, ANCHOR);
  v128.store(at, f64x2.neg(anchor), LOW);
  v128.store(at, rest, HIGH);
  v128.store(at, all(0), OFFSET);
}

/** One round. A solved lane keeps its offset, and so stays solved. Returns true while either lane is not. */
function narrow(at: usize): bool {
  const offset = v128.load(at, OFFSET);
  const linear = v128.load(at, LINEAR);
  const square = v128.load(at, SQUARE);
  const cube = v128.load(at, CUBE);
  const miss = add(v128.load(at, CONSTANT), mul(offset, add(linear, mul(offset, add(square, mul(offset, cube))))));
  const isShort = below(miss, all(0));
  const low = pick(isShort, offset, v128.load(at, LOW));
  const high = pick(isShort, v128.load(at, HIGH), offset);
  const slope = add(linear, mul(offset, add(add(square, square), mul(mul(offset, all(3)), cube))));
  const newton = sub(offset, f64x2.div(miss, slope));
  const isNear = v128.or(below(f64x2.abs(sub(newton, offset)), all(PRECISION)), below(sub(high, low), all(PRECISION)));
  const isSolved = v128.or(isNear, same(miss, all(0)));
  const next = pick(v128.and(below(low, newton), below(newton, high)), newton, mul(add(low, high), all(0.5)));
  v128.store(at, low, LOW);
  v128.store(at, high, HIGH);
  v128.store(at, pick(isSolved, offset, next), OFFSET);
  return i64x2.bitmask(isSolved) !== 3;
}

/** `firstPair` points at the curves' parameters. */
export function followBeziers(firstPair: usize, end: usize, stride: usize): void {
  let pair = firstPair;
  let lane: usize = 0;
  let unsolved: usize = 0;
  do {
    const at = lane * (SOLVER_PAIR_BYTES / 16);
    setUp(pair, v128.load(lane, PROGRESS_AT), at);
    store<usize>(unsolved, at, UNSOLVED_AT);
    unsolved += 4;
    pair += stride;
    lane += 16;
  } while (lane < end);

  for (let round = 0; round < MOST_ROUNDS && unsolved > 0; round++) {
    let read: usize = 0;
    let kept: usize = 0;
    do {
      const at = load<usize>(read, UNSOLVED_AT);
      store<usize>(kept, at, UNSOLVED_AT);
      kept += (<usize>narrow(at)) << 2;
      read += 4;
    } while (read < unsolved);
    unsolved = kept;
  }

  pair = firstPair;
  lane = 0;
  do {
    const at = lane * (SOLVER_PAIR_BYTES / 16);
    const s = add(v128.load(at, ANCHOR), v128.load(at, OFFSET));
    const y = bezier(field(pair, FIELD), field(pair, 3 * FIELD), s);
    const x = v128.load(lane, PROGRESS_AT);
    v128.store(lane, pick(v128.or(same(x, all(0)), same(x, all(1))), x, y), PROGRESS_AT);
    pair += stride;
    lane += 16;
  } while (lane < end);
}
