/** A follower's row. It only shows what its cells hold: `Mover` changes those, after the step has written all else. */

import type { Shape } from '../../bind/targets/shape.js';
import { rowAt } from '../../kernel/kernel.js';
import { FIELD } from '../../kernel/layout.js';
import { ENDS, type Kind, type Motion, newMotionId } from '../../storage/rows/motion.js';
import type { Law } from './law.js';
import { type FollowedValue, spaceOf } from './spaces.js';

/** All that the rows of a batch have in common. The lists are by field. */
export interface Pursuit extends Law {
  /** In units a second. */
  readonly speed: number | undefined;
  readonly kinds: readonly Kind[];
  readonly deadZones: readonly number[];
  readonly offsets: readonly number[];
}

export interface FollowMotion extends Motion {
  readonly pursuit: Pursuit;
  readonly goal: Shape;
  readonly values: readonly FollowedValue[];
  readonly axes: number;
  /** Where in the first value's run a row keeps its index in the goal's columns. */
  readonly goalIndex: number;
  /** Whether the SIMD stages serve it: it moves only numbers and angles, and has no top speed. */
  readonly hasStages: boolean;
}

export const isFollow = (motion: Motion): motion is FollowMotion => (motion as FollowMotion).pursuit !== undefined;

/** A game makes a clip for each leader. The bound keeps generated settings from piling up. */
const MOST_REMEMBERED = 1024;

const remembered = /* @__PURE__ */ new WeakMap<Shape, Map<string, FollowMotion>>();

/** There is one for each way of following, so that followers of different leaders share a batch. */
export function followMotion(goal: Shape, pursuit: Pursuit): FollowMotion {
  const key = JSON.stringify({ ...pursuit, kinds: pursuit.kinds.map(({ id }) => id) });
  const known = remembered.get(goal) ?? new Map<string, FollowMotion>();
  const motion = known.get(key) ?? createMotion(goal, pursuit);
  if (known.size === MOST_REMEMBERED) known.clear();
  remembered.set(goal, known.set(key, motion));
  return motion;
}

function createMotion(goal: Shape, pursuit: Pursuit): FollowMotion {
  const { kinds, deadZones } = pursuit;
  const values: FollowedValue[] = [];
  const parts: Motion[] = [];
  let axes = 0;
  while (parts.length < kinds.length) {
    const field = parts.length;
    const kind = kinds[field];
    const space = spaceOf(kind);
    const place = kind.width * ENDS;
    const velocity = place + space.size * FIELD;
    const peak = velocity + space.axes * FIELD;
    const value = { kind, space, field, axis: axes, deadZone: deadZones[field], place, velocity, peak };
    values.push(value);
    parts.push(...Array<Motion>(kind.width).fill(partFor(value, peak + (field === 0 ? 2 : 1) * FIELD)));
    axes += space.axes;
  }
  const goalIndex = values[0].peak + FIELD;
  const hasStages = pursuit.speed === undefined && values.every(({ space }) => space.turn !== undefined);
  return {
    ...parts[0],
    id: newMotionId(),
    parts,
    isIterative: true,
    pursuit,
    goal,
    values,
    axes,
    goalIndex,
    hasStages,
  };
}

function partFor({ kind, place, velocity, peak }: FollowedValue, length: number): Motion {
  return {
    id: newMotionId(),
    width: kind.width,
    cells: length,
    kind,
    prepare(cells, at) {
      cells[at + place] = NaN;
      for (let cell = velocity; cell <= peak; cell += FIELD) cells[at + cell] = 0;
    },
    evaluate({ cells, kernel, count, stride, isAtEnd }, at) {
      for (let lane = 0; lane < kind.width; lane++)
        for (let i = 0; i < count; i++)
          kernel.values[lane][i] = cells[rowAt(at + lane * ENDS + (isAtEnd ? FIELD : 0), i, stride)];
    },
  };
}
