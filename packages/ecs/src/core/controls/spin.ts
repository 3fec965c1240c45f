import { sinTurns, TAU } from '../../../../math/src/elementary.js';

const turn = /* @__PURE__ */ new Float64Array(3);

/**
 * A quaternion's coordinates are measured from its end rotation, so their rate of change means nothing once that is changed.
 * This converts it to half the angular velocity (`way` 1), or back (−1). The two differ only across the axis.
 */
export function convertVelocity(velocity: Float64Array, coordinates: Float64Array, way: number): void {
  const half = Math.sqrt(
    coordinates[0] * coordinates[0] + coordinates[1] * coordinates[1] + coordinates[2] * coordinates[2],
  );
  const sinc = sinTurns(half / TAU) / half;
  if (!(sinc > 0)) return;
  const cosine = sinTurns(0.25 - half / TAU);
  const across = way > 0 ? sinc * cosine : cosine / sinc;
  const sideways = way > 0 ? sinc * sinc : -1;
  const along =
    (coordinates[0] * velocity[0] + coordinates[1] * velocity[1] + coordinates[2] * velocity[2]) / half / half;
  for (let i = 0; i < 3; i++) {
    const j = (i + 1) % 3;
    const k = (i + 2) % 3;
    const cross = coordinates[j] * velocity[k] - coordinates[k] * velocity[j];
    turn[i] = along * coordinates[i] + across * (velocity[i] - along * coordinates[i]) + sideways * cross;
  }
  for (let i = 0; i < 3; i++) velocity[i] = turn[i];
}
