/** Short names for arithmetic on two doubles at once. The compiler inlines them all. */
import { SCRATCH_BYTES } from '../layout';

export function all(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function below(a: v128, b: v128): v128 {
  return f64x2.lt(a, b);
}

export function same(a: v128, b: v128): v128 {
  return f64x2.eq(a, b);
}

/** `mask ? a : b`, lane by lane. */
export function pick(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, mask);
}

/** `value > floor ? value : floor`, so NaN gives `floor`. */
export function atLeast(value: v128, floor: v128): v128 {
  return f64x2.pmax(floor, value);
}

/** `value < ceiling ? value : ceiling`, so NaN gives `ceiling`. */
export function atMost(value: v128, ceiling: v128): v128 {
  return f64x2.pmin(ceiling, value);
}

export function bytes(cells: i32): usize {
  return (<usize>cells) << 3;
}

/** One field of the pair of rows at byte address `pair`. */
export function field(pair: usize, cell: i32): v128 {
  return v128.load(pair + <usize>(cell << 3));
}

/** Rows lie after the scratch, and count their cells from there. */
export function address(cell: i32): usize {
  return SCRATCH_BYTES + bytes(cell);
}
