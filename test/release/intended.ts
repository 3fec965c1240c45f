/** The messages that the working tree words otherwise than the release does. `now` takes the place of `was`. */
export const INTENDED = [
  {
    was: /a loop takes 0 ms\./,
    now: 'a loop takes 0 ms, so no step could get past it.',
    reason: 'The refusal of an endless loop of no length says why.',
  },
  {
    was: /must be an entity that exists, got (-?\d+)\./,
    now: 'must be an entity that exists in this world, got $1. It was removed, or it belongs to another world.',
    reason: "Interpolation refuses an entity in the engine's words.",
  },
];
