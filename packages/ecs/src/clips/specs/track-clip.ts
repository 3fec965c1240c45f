/** Makes a clip of a track. Some targets show what they are only when the clip is played, and their specs are read again then. */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { isPair } from '../../bind/targets/field.js';
import { checkProperty, copyOf, ObjectList } from '../../bind/targets/object-fields.js';
import { isRecord, refusal } from '../../support/input.js';
import type { Clip } from '../clip.js';
import { toClip } from '../clip.js';
import type { Track } from '../track.js';

const MOST_OBJECTS = 10_000;

const OF_PLAY = /^(on(Start|Update|Loop|Complete|Cancel)|keep|autoplay|channel|slot)$/;

export const isArrayOfObjects = (target: unknown): target is readonly object[] =>
  Array.isArray(target) && isRecord(target[0]) && !isPair(target);

/** With no entity to index it, an array of objects is a list of them. */
export function targetFor<Target>(call: string, eid: number, target: Target): Target {
  if (eid !== NO_ENTITY || !isArrayOfObjects(target)) return target;
  if (target.length > MOST_OBJECTS)
    throw refusal(
      `${call}: target`,
      `a list of at most ${MOST_OBJECTS} objects`,
      target,
      true,
      'Use stagger for more.',
    );
  const stray = target.findIndex((item) => !isRecord(item));
  if (stray >= 0) throw refusal(`${call}: target[${stray}]`, 'an object', target[stray], false);
  return new ObjectList([...target]) as Target;
}

/** Refuses a track of objects that are known already, and cannot take it. */
export function checkObjects(call: string, track: Track): Track {
  const { objects, shape } = track;
  for (let i = 0; objects && i < objects.length; i++)
    if (!(objects[i] instanceof Map)) checkProperty(call, objects[i], shape.fields[i], 0);
  return track;
}

/** A clip is played many times, so callbacks and the like go to each play. */
function refusePlayOptions(call: string, spec: unknown): void {
  const key = isRecord(spec) && Object.keys(spec).find((each) => OF_PLAY.test(each));
  if (key)
    throw new TypeError(
      `${call}: spec has an unknown option '${key}'. It is one of play's: play(world, eid, clip, { ${key} }).`,
    );
}

export function trackClip<Target, Spec>(
  call: string,
  target: Target,
  spec: Spec,
  read: (call: string, target: Target, spec: Spec) => Track,
): Clip {
  refusePlayOptions(call, spec);
  const track = checkObjects(call, read(call, target, spec));
  const holder = isPair(target) ? target[0] : target;
  const isUnknownMap = holder instanceof Map && holder.size === 0 && !isPointOfAnything(track);
  if (!isUnknownMap && (track.objects || !Array.isArray(target) || isPair(target) || typeof target[0] === 'number'))
    return toClip(track);
  const kept = copyOf(spec) as Spec;
  let remade: Track | undefined;
  track.adapt = (eid) => {
    if (!isUnknownMap)
      return eid === NO_ENTITY && isArrayOfObjects(target) ? read(call, targetFor(call, eid, target), kept) : track;
    if (holder.size > 0) remade ??= read(call, target, kept);
    return remade ?? track;
  };
  return toClip(track);
}

/**
 * Whether the fields are just `x` and `y`. Those mean the same in every class, so the spec need not be read again once
 * the Map has objects.
 */
const isPointOfAnything = ({ shape }: Track): boolean => shape.fields.map(({ inner }) => inner).join(' ') === 'x y';
