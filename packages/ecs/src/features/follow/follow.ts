/** Reads a follower: what moves, what it goes after, and how. */

import { checkEntityId } from '../../bind/bitecs/connect.js';
import { checkNames, partAt } from '../../bind/targets/by-field.js';
import { isLiteral, isObject, type Key, pathText } from '../../bind/targets/field.js';
import { numbersIn } from '../../bind/targets/object-fields.js';
import type { AnyTarget, ByField } from '../../bind/targets/types.js';
import { ValueReader, valueKeysOf } from '../../bind/targets/values.js';
import { type Clip, toClip } from '../../clips/clip.js';
import { readEase } from '../../clips/ease.js';
import { COLOR, COLOR_OR_NUMBER } from '../../clips/motions/color.js';
import { kindAt, readKinds, type ValueKind } from '../../clips/motions/kinds.js';
import { INTERPOLATED, type Interpolator, NUMBER } from '../../clips/motions/number.js';
import { type Spring, solveSpring } from '../../clips/motions/spring.js';
import { readTiming } from '../../clips/timing.js';
import { trackOf } from '../../clips/track.js';
import { type Kind, UNREAD } from '../../storage/rows/motion.js';
import { checkFinite, checkNonNegative, checkOptions, checkPositive, conflict, refusal } from '../../support/input.js';
import { FollowDriver, type FollowNode } from './driver.js';
import { followMotion, type Pursuit } from './motion.js';

/** What a follower goes after, and how. Give `halfLife` or `spring`, or `speed`, or one of the first two and `speed`. */
export interface FollowSpec<Target> {
  /** A target too. It is read in every step. */
  readonly goal: AnyTarget;
  /** The entity whose goal it is, or a role of the `cast`. The default is the follower's own. */
  readonly of?: number | string;
  /** The keys that move. The default is all that the goal has. */
  readonly fields?: readonly (string | number)[];
  /** The ms in which half of the gap closes. */
  readonly halfLife?: number;
  readonly spring?: Spring;
  /** At most so many units a second, over all the fields together. */
  readonly speed?: number;
  /** How far the goal may be before it pulls. */
  readonly deadZone?: ByField<Target, number>;
  /** Added to the goal. */
  readonly offset?: ByField<Target, number>;
  readonly as?: ByField<Target, Exclude<ValueKind, Interpolator>>;
}

const MOST_FIELDS = 256;
/** The length of a follower's pass. It means nothing, but `complete` needs an end to go to. */
const NOMINAL_PASS = 1000;

const FOLLOW_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'goal',
  'of',
  'fields',
  'halfLife',
  'spring',
  'speed',
  'deadZone',
  'offset',
  'as',
]);

type Path = readonly Key[];

/** Values with a 0 at the end of each path. */
function zerosAt(paths: readonly Path[]): unknown {
  if (paths[0].length === 0) return 0;
  const keys = [...new Set(paths.map(([key]) => key))];
  const within = (key: Key): Path[] => paths.filter((path) => path[0] === key).map((path) => path.slice(1));
  return Object.fromEntries(keys.map((key) => [key, zerosAt(within(key))]));
}

function readFields(call: string, target: unknown, as: unknown, values: unknown): ValueReader {
  const reader = new ValueReader().open(call, target, as);
  reader.read('fields', values, 0);
  return reader;
}

/** A sprite, a mesh or a camera of any renderer. */
const isDisplayObject = (goal: unknown): boolean => isObject(goal) && !isLiteral(goal) && 'visible' in goal;

/** The keys that lead to each of the goal's numbers. */
function readPaths({ goal, fields }: FollowSpec<never>): Key[][] {
  const isList = Array.isArray(fields) && fields.every((key) => ['string', 'number'].includes(typeof key));
  if (fields !== undefined && !(isList && fields.length > 0 && fields.length <= MOST_FIELDS))
    throw refusal('follow: fields', `1 to ${MOST_FIELDS} keys, such as ['x', 'y']`, fields, false);
  if (!isObject(goal)) throw refusal('follow: goal', 'a component, a column or an object', goal, false);
  if (!fields && isDisplayObject(goal instanceof Map ? goal.values().next().value : goal))
    throw new TypeError("follow: goal has many numbers that are no place. Name some, as in fields: ['x', 'y'].");
  const reader = readFields('follow: the goal', goal, undefined, fields ? zerosAt(fields.map((key) => [key])) : 0);
  const found = reader.fields.slice(0, reader.count).flatMap((field) => (reader.object ? field : numbersIn(field)));
  if (found.length > MOST_FIELDS)
    throw refusal('follow: the number of fields', `at most ${MOST_FIELDS}`, found.length, true);
  return found.map((field) => valueKeysOf(reader.target, field));
}

function readTarget(target: unknown, as: unknown, paths: readonly Path[]): ValueReader {
  const has = paths[0].length === 0 ? 'is one number' : `has ${paths.slice(0, 8).map(pathText).join(', ')}`;
  const complaint = `follow: goal is of another shape than the target. It ${has}.`;
  let reader: ValueReader;
  try {
    reader = readFields('follow', target, as, zerosAt(paths));
  } catch (error) {
    throw isObject(target) ? new TypeError(`${complaint} ${(error as Error).message}`) : error;
  }
  if (reader.count === paths.length) return reader;
  throw new TypeError(`${complaint} The target has ${reader.count} numbers there. Name one as [component, 'field'].`);
}

function readByField(name: 'deadZone' | 'offset', spec: FollowSpec<never>, paths: Key[][], kinds: Kind[]): number[] {
  const check = name === 'offset' ? checkFinite : checkNonNegative;
  checkNames(`follow: ${name}`, spec[name], paths, 'field that is animated');
  return paths.map((path, field) => {
    const given = partAt(spec[name], path);
    const argument = isObject(spec[name]) ? name + pathText(path) : name;
    const value = given === undefined ? 0 : check('follow', argument, given);
    if (value !== 0 && !kinds[field].change) throw conflict('follow', argument, 'a colour or a quaternion');
    return value;
  });
}

function readPursuit(spec: FollowSpec<never>, paths: Key[][], kinds: Kind[]): Pursuit {
  const { halfLife, spring, speed } = spec;
  if (halfLife !== undefined && spring !== undefined) throw conflict('follow', 'halfLife', 'spring');
  if (halfLife === undefined && spring === undefined && speed === undefined)
    throw new TypeError('follow: give a halfLife, a spring or a speed, as in { goal, halfLife: 100 }.');
  if (kinds.includes(INTERPOLATED)) throw refusal('follow: as', "a kind's name", spec.as, false);
  if (speed !== undefined && kinds.some(({ colorName }) => colorName)) throw conflict('follow', 'speed', 'a colour');
  return {
    halfLife: halfLife === undefined ? undefined : checkPositive('follow', 'halfLife', halfLife),
    spring: spring === undefined ? undefined : solveSpring('follow', spring),
    speed: speed === undefined ? undefined : checkPositive('follow', 'speed', speed),
    kinds,
    deadZones: readByField('deadZone', spec, paths, kinds),
    offsets: readByField('offset', spec, paths, kinds),
  };
}

/**
 * An endless clip that goes after a moving goal, in the same way at any frame rate.
 * @example play(world, camera, follow(Position, { goal: Position, of: hero, halfLife: 120 }));
 */
export function follow<Target extends AnyTarget>(target: Target, spec: FollowSpec<Target>): Clip {
  checkOptions('follow', 'spec', spec, FOLLOW_KEYS);
  const paths = readPaths(spec as FollowSpec<never>);
  const own = readTarget(target, spec.as, paths);
  const { motion } = readKinds('follow', spec.as, own);
  // A tween tells a colour from a number by its ends, which a follower does not have.
  const kinds = paths.map((_, field) => (kindAt(motion, field) === COLOR_OR_NUMBER ? COLOR : kindAt(motion, field)));
  const pursuit = readPursuit(spec as FollowSpec<never>, paths, kinds);

  const timing = readTiming('follow', { loops: Infinity }, NOMINAL_PASS);
  const ends = paths.flatMap(() => [UNREAD, UNREAD]);
  const curve = readEase('follow', 'ease', 'linear');
  const goal = trackOf(
    readFields('follow: the goal', spec.goal, undefined, zerosAt(paths)),
    NUMBER,
    ends,
    timing,
    curve,
  );
  goal.entity = spec.of === undefined || typeof spec.of === 'string' ? spec.of : checkEntityId('follow', spec.of, 'of');
  const track = trackOf(own, followMotion(goal.shape, pursuit), ends, timing, curve);
  const node: FollowNode = { type: 'follow', timing, track, goal, driver: FollowDriver };
  return toClip(node);
}
