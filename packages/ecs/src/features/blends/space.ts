/** Shares a weight of 1 among points, by how near each is to a place. */

/** Sets a share for each point. `points` has their coordinates one after another. */
export type ShareRule = (points: Float64Array, place: Float64Array, shares: Float64Array) => void;

/** On a line, the two neighbours share it, and past an end the last has it all. */
export const shareOnLine: ShareRule = (points, place, shares) => {
  let below = -1;
  let above = -1;
  for (let i = 0; i < points.length; i++) {
    shares[i] = 0;
    if (points[i] <= place[0]) below = below < 0 || points[i] > points[below] ? i : below;
    else above = above < 0 || points[i] < points[above] ? i : above;
  }
  if (below < 0 || above < 0) shares[Math.max(below, above)] = 1;
  else {
    shares[above] = (place[0] - points[below]) / (points[above] - points[below]);
    shares[below] = 1 - shares[above];
  }
};

/** Far beyond any point, and far below where a product would overflow. */
const FARTHEST = 1e150;

/** In a plane, by gradient bands: a point counts for the least that is left of it on the way to any other. */
export const shareInPlane: ShareRule = (points, place, shares) => {
  const x = Math.min(Math.max(place[0], -FARTHEST), FARTHEST);
  const y = Math.min(Math.max(place[1], -FARTHEST), FARTHEST);
  const count = points.length / 2;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    let least = count === 1 ? 1 : Infinity;
    for (let j = 0; j < count && least > 0; j++) {
      if (j === i) continue;
      const across = points[2 * j] - points[2 * i];
      const down = points[2 * j + 1] - points[2 * i + 1];
      const gone = ((x - points[2 * i]) * across + (y - points[2 * i + 1]) * down) / (across * across + down * down);
      least = Math.min(least, 1 - gone);
    }
    shares[i] = least > 0 ? Math.min(least, FARTHEST) : 0;
    sum += shares[i];
  }
  // The nearest point has at least a half, unless rounding far from them all has taken it.
  for (let i = 0; i < count; i++) shares[i] = sum > 0 ? shares[i] / sum : 1 / count;
};
