/**
 * `placeRows` of `clips/motions/walk.ts`, operation for operation. Each row reads
 * its own part of the route, so this is not SIMD.
 */
import * as Layout from '../layout';
import * as Route from '../route-layout';
import { bytes } from './lanes';

function cell(at: usize, offset: i32): f64 {
  return load<f64>(at + <usize>(Layout.ROUTE_AT + 8 * offset));
}

/** A whole number of cells, in bytes. Adding 2⁵² leaves it in the low bits, which is far quicker than converting it. */
function toBytes(cells: f64): usize {
  return bytes(<i32>reinterpret<i64>(cells + 4503599627370496));
}

/** Leaves each row's stretch in the list, and its distance in the waves. Short loops let more rows be in flight at once. */
function findStretches(first: i32, end: i32): void {
  const index = toBytes(cell(0, Route.INDEX));
  const length = cell(0, Route.LENGTH);
  const partsPerUnit = cell(0, Route.PARTS_PER_UNIT);
  let i = first;
  do {
    let share = load<f64>(bytes(i), Layout.PROGRESS_AT);
    if (!(share >= 0 && share <= 1)) {
      share = cell(0, Route.IS_CLOSED) > 0 ? share - floor(share) : <f64>(share > 1);
      if (!(share >= 0)) share = 0;
    }
    const gone = share * length;
    let at = toBytes(cell(index + toBytes(floor(gone * partsPerUnit)), 0));
    at += bytes(Route.STRETCH) * <usize>(cell(at, Route.STRETCH + Route.START) <= gone);
    while (cell(at, Route.STRETCH + Route.START) <= gone) at += bytes(Route.STRETCH);
    store<f64>(bytes(i), gone, Layout.WAVES_AT);
    store<usize>(i << 2, at, Layout.LISTED_AT);
  } while (++i < end);
}

/** Replaces those by its piece and its u. */
function followFits(first: i32, end: i32): void {
  let i = first;
  do {
    const at = load<usize>(i << 2, Layout.LISTED_AT);
    const t = (load<f64>(bytes(i), Layout.WAVES_AT) - cell(at, Route.START)) * cell(at, Route.PER_UNIT);
    const upper = cell(at, Route.FIT + 3) + t * (cell(at, Route.FIT + 4) + t * cell(at, Route.FIT + 5));
    const u = cell(at, Route.FIT) + t * (cell(at, Route.FIT + 1) + t * (cell(at, Route.FIT + 2) + t * upper));
    store<f64>(bytes(i), u, Layout.WAVES_AT);
    store<usize>(i << 2, toBytes(cell(at, Route.TERMS)) >> 3, Layout.LISTED_AT);
  } while (++i < end);
}

function followPieces(first: i32, end: i32, axis: i32): void {
  const out = <usize>(axis * Layout.LANE_BYTES);
  let i = first;
  do {
    const at = bytes(load<i32>(i << 2, Layout.LISTED_AT) + 4 * axis);
    const u = load<f64>(bytes(i), Layout.WAVES_AT);
    store<f64>(out + bytes(i), cell(at, 0) + u * (cell(at, 1) + u * (cell(at, 2) + u * cell(at, 3))), Layout.VALUES_AT);
  } while (++i < end);
}

export function place(first: i32, end: i32, axes: i32): void {
  findStretches(first, end);
  followFits(first, end);
  for (let axis = 0; axis < axes; axis++) followPieces(first, end, axis);
}
