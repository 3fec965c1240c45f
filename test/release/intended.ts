/**
 * The ways in which the working tree is meant to differ from the release. `amend` is given an entry of the release's
 * trace and the tree's, and returns what the release should have had, or nothing if this difference is not in them.
 */

const reworded = (was, now) => (old) => was.test(old.error) && { ...old, error: old.error.replace(was, now) };

export const INTENDED = [
  {
    reason: 'The refusal of an endless loop of no length says why.',
    amend: reworded(/a loop takes 0 ms\./, 'a loop takes 0 ms, so no step could get past it.'),
  },
  {
    reason: "Interpolation refuses an entity in the engine's words.",
    amend: reworded(
      /must be an entity that exists, got (-?\d+)\./,
      'must be an entity that exists in this world, got $1. It was removed, or it belongs to another world.',
    ),
  },
  {
    reason:
      'On bitECS 0.3, completedEntities leaves out a new entity with the id of one that completed, also if only a ' +
      'fade group, a follower or the like saw the removal. The release listed it.',
    amend: ({ completed = [], ...rest }, now, { bitecs, source }) =>
      bitecs === 'bitecs03' &&
      source.includes('respawn') &&
      now.completed?.length < completed.length && {
        ...rest,
        completed: completed.filter((eid) => now.completed.includes(eid)),
      },
  },
  {
    reason: 'In the same case, a callback gets NO_ENTITY. The release gave it the id, which was by then the new one.',
    amend: (old, now, { bitecs, source }) =>
      bitecs === 'bitecs03' &&
      source.includes('respawn') &&
      now.args?.[0] === -1 && { ...old, args: [-1, ...old.args.slice(1)] },
  },
];
