/** Reads a blend: clips at places on a line or in a plane, and the columns that say where an entity is among them. */

import { type Container, isEntityArray, isObject } from '../../bind/targets/field.js';
import { isVector, numberKeysOf, readColumn } from '../../bind/targets/object-fields.js';
import { type Clip, type ClipNode, nodeOf, toClip } from '../../clips/clip.js';
import { readTiming } from '../../clips/timing.js';
import { checkOptions, isList, isRecord, numberRefusal, refusal } from '../../support/input.js';
import { BlendDriver } from './driver.js';
import { type BlendNode, type Parameter, passOf } from './node.js';

/** A clip, and the value or pair of values at which it shows alone. */
export interface BlendPoint {
  readonly at: number | readonly [x: number, y: number] | readonly number[];
  readonly clip: Clip;
}

/** What a blend goes by. */
export interface BlendOptions {
  /** One column. For pairs, two: a list of them, or a component that has just two. An object's properties will do too. */
  readonly by: object;
}

const MOST_CLIPS = 64;
/** Far below where a square would overflow. */
const LARGEST = 1e100;
/** The length of a pass until it is played, and of a blend that is only poses. */
const NOMINAL_PASS = 1000;

const POINT_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['at', 'clip']);
const BLEND_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['by']);

function readPlace(name: string, at: unknown, size: number): number[] {
  if (size === 2 && !(isList(at) && at.length === 2))
    throw refusal(`blend: ${name}`, 'a pair, as the first is', at, false);
  return (size === 2 ? Array.from(at as ArrayLike<unknown>) : [at]).map((value) => {
    if (typeof value === 'number' && Math.abs(value) <= LARGEST) return value + 0;
    throw numberRefusal(`blend: ${name}`, `${size === 2 ? 'two numbers' : 'a number'} within ±${LARGEST}`, value);
  });
}

function readLoop(name: string, clip: Clip): ClipNode {
  const node = nodeOf('blend', name, clip);
  if (node.type === 'blend' || passOf(node) === Infinity)
    throw new RangeError(
      `blend: ${name} has an endless pass, so it has no phase to share. Give a clip whose one pass ends. It may loop.`,
    );
  return node;
}

function readParameters(by: unknown, size: number): Parameter[] {
  if (size === 1) return [readColumn('blend', 'by', by)];
  if (Array.isArray(by) && by.length === 2 && by.every(isObject))
    return by.map((each, i) => readColumn('blend', `by[${i}]`, each));
  const sample: unknown = by instanceof Map ? (by.values().next().value ?? { x: 0, y: 0 }) : by;
  const keys = !isRecord(sample)
    ? []
    : isVector(sample as Container)
      ? numberKeysOf(sample as Container)
      : Object.entries(sample).flatMap(([key, part]) => (typeof part === 'number' || isEntityArray(part) ? key : []));
  if (keys.length === 2)
    return (keys.includes('x') && keys.includes('y') ? ['x', 'y'] : keys).map((key) =>
      readColumn('blend', 'by', [by, key]),
    );
  throw refusal(
    'blend: by',
    'two columns, as the places are pairs',
    by,
    false,
    "Give a component that has just two, or [[Velocity, 'x'], [Velocity, 'z']].",
  );
}

/**
 * An endless clip that mixes others by where an entity's column, or pair of columns, lies among them. They keep in step.
 * @example blend([{ at: 0, clip: idle }, { at: 6, clip: run }], { by: [Body, 'speed'] });
 */
export function blend(points: readonly BlendPoint[], options: BlendOptions): Clip {
  if (!Array.isArray(points) || points.length < 1 || points.length > MOST_CLIPS)
    throw refusal('blend: clips', `an array of 1 to ${MOST_CLIPS}, each { at, clip }`, points, Array.isArray(points));
  checkOptions('blend', 'options', options, BLEND_KEYS);
  const size = isList(points[0]?.at) ? 2 : 1;
  const places: number[][] = [];
  const clips = Array.from(points, (point, i) => {
    checkOptions('blend', `clips[${i}]`, point, POINT_KEYS);
    const place = readPlace(`clips[${i}].at`, point.at, size);
    const twin = places.findIndex(
      (other) => other.reduce((sum, value, axis) => sum + (value - place[axis]) * (value - place[axis]), 0) === 0,
    );
    if (twin >= 0)
      throw new RangeError(
        `blend: clips[${twin}] and clips[${i}] are both at ${place.join(', ')}. Give each its own place.`,
      );
    places.push(place);
    return readLoop(`clips[${i}].clip`, point.clip);
  });
  const node: BlendNode = {
    type: 'blend',
    timing: readTiming('blend', { loops: Infinity }, NOMINAL_PASS),
    clips,
    points: Float64Array.from(places.flat()),
    by: readParameters(options.by, size),
    driver: BlendDriver,
  };
  return toClip(node);
}
