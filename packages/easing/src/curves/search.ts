/**
 * Which stretch holds `x`: the last `i` below `stretches` whose start,
 * `starts[first + i * stride]`, is at most `x`, or 0 if there is none.
 */
export function findStretch(
  starts: ArrayLike<number>,
  stride: number,
  stretches: number,
  x: number,
  first = 0,
): number {
  let low = 0;
  let high = stretches - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[first + middle * stride] <= x) low = middle;
    else high = middle - 1;
  }
  return low;
}
