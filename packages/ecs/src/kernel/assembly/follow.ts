/**
 * A step of followers of numbers and angles, in one loop. It gives the same bits as the passes of `features/follow/mover.ts`,
 * `spaces.ts` and `pull.ts`. Change both or neither. Every count is even.
 */
import * as Follow from '../follow-layout';
import * as Layout from '../layout';
import { add, address, all, atMost, below, bytes, field, mul, pick, same, sub } from './lanes';

// A value's run.
const SHOWN = 0;
const GOAL = Layout.FIELD;
const PLACE = 2 * Layout.FIELD;
const VELOCITY = 3 * Layout.FIELD;
const PEAK = 4 * Layout.FIELD;

const OWN_AT = Layout.VALUES_AT;
const GOALS_AT = Layout.VALUES_AT + Layout.LANE_BYTES;
/** Any bits at all for a row that has moved. */
const MOVED_AT = Layout.PROGRESS_AT;

function term(number: i32): v128 {
  return v128.load64_splat(bytes(number), Layout.OVERALL_AT);
}

function setField(pair: usize, cell: i32, value: v128): void {
  v128.store(pair + bytes(cell), value);
}

function areFinite(value: v128): v128 {
  return below(f64x2.abs(value), all(Infinity));
}

function stepOf(pair: usize): v128 {
  const rate = field(pair, Layout.RATE);
  const sinceSet = mul(sub(term(Follow.NOW), field(pair, Layout.ANCHOR)), rate);
  const ms = atMost(mul(sub(term(Follow.NOW), term(Follow.BEFORE)), rate), sinceSet);
  return atMost(ms, sub(add(field(pair, Layout.CLOCK), sinceSet), field(pair, Layout.ORIGIN)));
}

export function openFollowers(first: i32, count: i32, stride: i32, goalIndex: i32): bool {
  let pair = address(first);
  const ms = all(f64x2.extract_lane(stepOf(pair), 0));
  let agree = below(all(Follow.SHORTEST_STEP), ms);
  for (let at: usize = 0; at < bytes(count); at += 16, pair += bytes(stride)) {
    const ids = field(pair, Layout.IDS);
    agree = v128.and(agree, same(stepOf(pair), ms));
    v128.store64_lane(at >> 1, i32x4.shuffle(ids, ids, 0, 2, 0, 2), 0, Layout.INDICES_AT);
    v128.store64_lane(at >> 1, i32x4.trunc_sat_f64x2_s_zero(field(pair, goalIndex)), 0, Layout.LISTED_AT);
    v128.store(at, all(0), MOVED_AT);
  }
  store<f64>(bytes(Follow.STEP_MS), f64x2.extract_lane(ms, 0), Layout.OVERALL_AT);
  return i64x2.all_true(agree);
}

/** The equal of an angle that is nearest to `to`. Halves round up, as in JavaScript. */
function nearest(angle: v128, to: v128): v128 {
  const turns = f64x2.div(sub(angle, to), term(Follow.TURN));
  const above = f64x2.ceil(turns);
  return sub(angle, mul(term(Follow.TURN), pick(below(turns, sub(above, all(0.5))), sub(above, all(1)), above)));
}

/** Where a goal pulls a place to, through the dead zone. */
function edgeOf(goal: v128, place: v128): v128 {
  const low = sub(goal, term(Follow.DEAD_ZONE));
  const high = add(goal, term(Follow.DEAD_ZONE));
  return pick(below(place, low), low, pick(below(high, place), high, place));
}

function weigh(gains: i32, gap: v128, travel: v128, velocity: v128): v128 {
  return add(add(mul(term(gains), gap), mul(term(gains + 1), travel)), mul(term(gains + 2), velocity));
}

export function pullFollowers(run: i32, count: i32, stride: i32): void {
  const turns = f64x2.extract_lane(term(Follow.TURN), 0) > 0;
  const hasZone = f64x2.extract_lane(term(Follow.DEAD_ZONE), 0) > 0;
  for (let at: usize = 0, pair = address(run); at < bytes(count); at += 16, pair += bytes(stride)) {
    const own = v128.load(at, OWN_AT);
    const read = v128.load(at, GOALS_AT);
    let before = field(pair, GOAL);
    const goal = pick(areFinite(read), add(read, term(Follow.OFFSET)), before);
    let shown = field(pair, SHOWN);
    let place = field(pair, PLACE);
    const isKept = v128.and(same(own, shown), same(place, place));
    if (!i64x2.all_true(isKept)) {
      const isSet = v128.andnot(areFinite(own), same(own, shown));
      shown = pick(isSet, own, shown);
      place = pick(v128.andnot(same(place, place), isSet), place, shown);
    }

    let after = goal;
    if (turns) {
      before = nearest(before, place);
      after = nearest(goal, before);
    }
    if (hasZone) {
      before = edgeOf(before, place);
      after = edgeOf(after, place);
    }
    const gap = sub(before, place);
    const travel = sub(after, before);
    const move = weigh(Follow.MOVE, gap, travel, field(pair, VELOCITY));
    let velocity = weigh(Follow.NEW_VELOCITY, gap, travel, field(pair, VELOCITY));
    let peak = f64x2.pmax(field(pair, PEAK), add(f64x2.abs(gap), f64x2.abs(travel)));

    let next = add(place, move);
    let changes = f64x2.ne(travel, all(0));
    if (i64x2.all_true(changes)) shown = next;
    else {
      const left = add(f64x2.abs(sub(gap, move)), mul(all(Follow.COASTING_MS), f64x2.abs(velocity)));
      const isSeen = below(atMost(mul(all(Follow.UNSEEN_SHARE), peak), all(Follow.UNSEEN)), left);
      const moves = v128.or(changes, v128.and(isSeen, below(mul(all(Follow.ROUNDING), f64x2.abs(shown)), left)));
      const home = hasZone ? edgeOf(turns ? nearest(goal, place) : goal, place) : goal;
      changes = v128.or(moves, below(all(0), peak));
      next = pick(changes, pick(moves, next, home), place);
      shown = pick(changes, next, shown);
      velocity = v128.and(velocity, moves);
      peak = v128.and(peak, moves);
    }
    setField(pair, SHOWN, shown);
    setField(pair, GOAL, goal);
    setField(pair, PLACE, next);
    setField(pair, VELOCITY, velocity);
    setField(pair, PEAK, peak);
    v128.store(at, v128.or(v128.load(at, MOVED_AT), changes), MOVED_AT);
  }
}

export function countMoved(count: i32): i32 {
  let moved = 0;
  for (let at: usize = 0; at < bytes(count); at += 16) moved += popcnt(i64x2.bitmask(v128.load(at, MOVED_AT)));
  return moved;
}

export function loadShown(run: i32, count: i32, stride: i32, isSingle: bool): void {
  for (let at: usize = 0, pair = address(run); at < bytes(count); at += 16, pair += bytes(stride)) {
    const shown = field(pair, SHOWN);
    v128.store(at, shown, OWN_AT);
    if (!isSingle) continue;
    const rounded = f64x2.promote_low_f32x4(f32x4.demote_f64x2_zero(shown));
    setField(pair, SHOWN, pick(areFinite(rounded), rounded, shown));
  }
}
