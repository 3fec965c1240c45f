/**
 * The ways in which the working tree is meant to differ from the release. `amend` is given an entry of the release's
 * trace and the tree's, and returns what the release should have had, or nothing if this difference is not in them.
 * It returns `PARTED` for a difference after which the two games go their own ways.
 */

import { ORIGIN } from '../../packages/ecs/src/kernel/layout.js';

export const PARTED = {};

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
    reason: 'retarget names the first key that leads to no field. The release went on if any tween had used that key.',
    amend(old, now) {
      const [was, is] = [old, now].map(({ error }) => /does not animate (\S+)\. (It animates .*)/.exec(error));
      return (
        was && is && was[1] !== is[1] && was[1].startsWith(is[1]) && was[2] === is[2] && { ...old, error: now.error }
      );
    },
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
      old.args?.[0] >= 0 &&
      now.args?.[0] === -1 && { ...old, args: [-1, ...old.args.slice(1)] },
  },
  {
    reason: 'In the same case, an onUpdate that was still owed is dropped. The release ran it for the new entity.',
    amend: ({ callback }, now, { bitecs, source }) =>
      bitecs === 'bitecs03' &&
      /take\(e\[\d\], Tween\)/.test(source) &&
      source.includes('respawn') &&
      source.includes(`onUpdate: callback(${callback},`) &&
      now.callback !== callback &&
      PARTED,
  },
];

/**
 * Faults of the release that show in too many ways to amend. Each is mended in its build, before the two are compared:
 * `code` goes in before the text `before`.
 */
export const MENDED = [
  {
    reason: 'A call in a nested group, on which a start or a seek had landed, could be lost or run late.',
    file: 'ecs/src/groups/driver.js',
    before: 'return Math.min(tree.clockAt(parent,',
    code: `if (tree.typeOf(id) === 'call') return tree.rows.get(id, ${ORIGIN});`,
  },
];
