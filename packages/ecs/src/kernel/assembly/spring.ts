/** `../spring.ts`, operation for operation. Change both or neither. */
import { DURATION, FIELD, LAST_LOOP, LEAST_EXPONENT, PROGRESS_AT, REACH_AT, VALUES_AT } from '../layout';
import { exp2, sinTurns } from './elementary';
import { add, all, atLeast, below, field, mul, pick, same, sub } from './lanes';

/** Free until `blend`. */
const DECAY_AT = VALUES_AT;

function timeOf(pair: usize, lane: usize): v128 {
  return mul(v128.load(lane, PROGRESS_AT), field(pair, DURATION));
}

/** Stores at `out` how far the rate in the field `rate` has died down. */
function decays(pair: usize, end: usize, stride: usize, rate: i32, out: usize): void {
  let lane: usize = 0;
  do {
    const exponent = mul(mul(field(pair, rate), timeOf(pair, lane)), all(-Math.LOG2E));
    v128.store(out + lane, exp2(atLeast(exponent, all(LEAST_EXPONENT))));
    pair += stride;
    lane += 16;
  } while (lane < end);
}

/** Stores at `out` the first decay times the wave, `lead` turns on. `out` may be that decay. */
function waves(pair: usize, end: usize, stride: usize, frequency: i32, lead: f64, out: usize): void {
  let lane: usize = 0;
  do {
    const turns = mul(mul(field(pair, frequency), timeOf(pair, lane)), all(1 / (2 * Math.PI)));
    v128.store(out + lane, mul(v128.load(lane, DECAY_AT), sinTurns(add(turns, all(lead)))));
    pair += stride;
    lane += 16;
  } while (lane < end);
}

/** Each series has a loop of its own. Short loops let the processor work on several pairs at once. */
export function springSpan(pair: usize, params: i32, end: usize, stride: usize, creeps: bool): void {
  decays(pair, end, stride, params, DECAY_AT);
  if (creeps) decays(pair, end, stride, params + FIELD, REACH_AT);
  else {
    waves(pair, end, stride, params + FIELD, 0, REACH_AT);
    waves(pair, end, stride, params + FIELD, 0.25, DECAY_AT);
  }
  const one = all(1);
  let lane: usize = 0;
  do {
    const first = field(pair, params);
    const second = field(pair, params + FIELD);
    const decay = v128.load(lane, DECAY_AT);
    const other = v128.load(lane, REACH_AT);
    const carried = creeps ? f64x2.div(sub(decay, other), sub(second, first)) : f64x2.div(other, second);
    // Only an undamped spring needs its last loop, and its row is never a plain one.
    const canLand = v128.or(below(all(0), first), below(field(pair, LAST_LOOP), all(Infinity)));
    const lands = v128.and(same(v128.load(lane, PROGRESS_AT), one), canLand);
    v128.store(lane, pick(lands, one, sub(one, add(decay, mul(first, carried)))), PROGRESS_AT);
    v128.store(lane, v128.andnot(carried, lands), REACH_AT);
    pair += stride;
    lane += 16;
  } while (lane < end);
}
