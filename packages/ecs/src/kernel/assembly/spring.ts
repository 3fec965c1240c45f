/** `../spring.ts`, operation for operation. Change both or neither. */
import { DURATION, FIELD, LAST_LOOP, LEAST_EXPONENT, PARAMS, PROGRESS_AT, REACH_AT } from '../layout';
import { exp2, sinTurns } from './elementary';
import { add, all, atLeast, below, field, mul, pick, same, sub } from './lanes';

function decay(exponent: v128): v128 {
  return exp2(atLeast(mul(exponent, all(-Math.LOG2E)), all(LEAST_EXPONENT)));
}

/** Works out the rows at `pair`, whose scratch is at byte `lane`. */
export function springPair(pair: usize, lane: i32, creeps: bool): void {
  const one = all(1);
  const progress = v128.load(lane, PROGRESS_AT);
  const time = mul(progress, field(pair, DURATION));
  const first = field(pair, PARAMS);
  const second = field(pair, PARAMS + FIELD);
  let left = decay(mul(first, time));
  let carried: v128;
  if (creeps) carried = f64x2.div(sub(left, decay(mul(second, time))), sub(second, first));
  else {
    const turns = mul(mul(second, time), all(1 / (2 * Math.PI)));
    carried = f64x2.div(mul(left, sinTurns(turns)), second);
    left = mul(left, sinTurns(add(turns, all(0.25))));
  }
  left = add(left, mul(first, carried));
  const canLand = v128.or(below(all(0), first), below(field(pair, LAST_LOOP), all(Infinity)));
  const lands = v128.and(same(progress, one), canLand);
  v128.store(lane, pick(lands, one, sub(one, left)), PROGRESS_AT);
  v128.store(lane, v128.andnot(carried, lands), REACH_AT);
}
