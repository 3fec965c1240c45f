/** Reads the spec of a path. `route.ts` measures it, and `walk.ts` moves along it. */

import type { EasingInput } from '../../../../easing/src/index.js';
import { arrayOf, isProperty, isSameField, ONE_SORT } from '../../bind/targets/field.js';
import { readColumn } from '../../bind/targets/object-fields.js';
import { Shape } from '../../bind/targets/shape.js';
import type { AnyTarget, ColumnRef, Given, Values } from '../../bind/targets/types.js';
import { ValueReader } from '../../bind/targets/values.js';
import { LENGTH } from '../../kernel/route-layout.js';
import { UNREAD } from '../../storage/rows/motion.js';
import {
  checkFlag,
  checkNonNegative,
  checkOptions,
  checkPositive,
  conflict,
  isList,
  refusal,
} from '../../support/input.js';
import { type Clip, toClip } from '../clip.js';
import { readEase } from '../ease.js';
import type { Point } from '../motions/cubics.js';
import { measureRoute, type Route } from '../motions/route.js';
import { WALKS } from '../motions/walk.js';
import { DEFAULT_DURATION, readTiming, TIMING_KEYS, type TimingOptions } from '../timing.js';
import { trackOf } from '../track.js';
import { checkObjects } from './track-clip.js';

/** A path, and how to walk it. */
export interface PathSpec<Target> extends TimingOptions {
  /** Each in the target's shape, with the same two or three fields. `[x, y]` and `[x, y, z]` will do too. */
  readonly points: readonly (Values<Target> | readonly number[])[];
  /** One pass, in ms. The default is 250. */
  readonly duration?: number;
  /** Units a second along the path, in place of `duration`. */
  readonly speed?: number;
  /** Shapes the progress along the path. The default, `'linear'`, is a constant speed. */
  readonly ease?: EasingInput;
  /** A Catmull-Rom curve through the points, in place of straight lines. */
  readonly smooth?: boolean;
  /** Goes on from the last point to the first. */
  readonly closed?: boolean;
  /** A column that gets the path's heading in radians: 0 along x, and π/2 along y. */
  readonly facing?: ColumnRef;
  /** The entity to change, or a role for `cast` to fill, in place of the one that the clip is played on. */
  readonly entity?: number | string;
}

const MOST_POINTS = 100_000;
const AXES = ['x', 'y', 'z'];
const PATH_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  ...['points', 'duration', 'speed', 'ease', 'smooth', 'closed', 'facing', 'entity'],
  ...TIMING_KEYS,
]);

/** Leaves the axes in `list`, in the order of their names, so that `{ y, x }` faces the same way as `{ x, y }`. */
function readPoints(list: ValueReader, target: unknown, given: readonly unknown[]): Point[] {
  if (!Array.isArray(given) || given.length < 1 || given.length > MOST_POINTS) {
    throw refusal('along: points', `an array of 1 to ${MOST_POINTS} points`, given, Array.isArray(given));
  }
  const withAxes = (point: unknown): unknown =>
    isList(point) && point.length <= AXES.length
      ? Object.fromEntries(Array.from(point, (value, axis) => [AXES[axis], value]))
      : point;
  const first = new ValueReader().open('along', target);
  for (const reader of [list, first]) reader.aim(withAxes(given[0]));
  const named = (point: unknown): unknown => (arrayOf(list.target) ? point : withAxes(point));

  const { length } = first.readList('points[0]', named(given[0]));
  if (length !== 2 && length !== 3) throw refusal('along: the number of fields in points[0]', '2 or 3', length, true);
  for (const field of first.fields.sort((a, b) => (first.name(a) < first.name(b) ? -1 : 1))) list.add(field);

  return Array.from(given, (point, i): Point => {
    const values = list.readList(`points[${i}]`, named(point));
    if (values.length === length && !values.includes(NaN)) return [values[0], values[1], values[2] ?? 0];
    const names = list.fields.slice(0, length).map((field) => list.name(field));
    throw new TypeError(`along: points[${i}] must have the same fields as points[0]: ${names.join(', ')}.`);
  });
}

/** By the game's array of points. Entities on one patrol each get a clip of their own for their speed, and can share its route. */
const routes = /* @__PURE__ */ new WeakMap<object, { readonly key: readonly number[]; readonly route: Route }>();

function routeThrough(given: object, points: readonly Point[], isSmooth: boolean, isClosed: boolean): Route {
  // The game may have changed the array since.
  const key = [+isSmooth, +isClosed, ...points.flat()];
  const known = routes.get(given);
  if (known?.key.length === key.length && known.key.every((each, i) => Object.is(each, key[i]))) return known.route;
  const route = measureRoute(points, isSmooth, isClosed);
  routes.set(given, { key, route });
  return route;
}

/** A clip that moves along a path at a constant speed. It starts at the first point, wherever the entity is. */
export function along<Target extends AnyTarget>(target: Target, spec: Given<PathSpec<Target>>): Clip {
  const call = 'along';
  checkOptions(call, 'spec', spec, PATH_KEYS);
  const { duration = DEFAULT_DURATION, speed, ease = 'linear', facing } = spec;
  const list = new ValueReader().open(call, target);
  const points = readPoints(list, target, spec.points);
  const axes = list.fields.length;
  const heading = facing === undefined ? undefined : readColumn(call, 'facing', facing);
  if (heading) {
    if (isProperty(heading.field) !== isProperty(list.target))
      throw new TypeError(`along: facing does not go with the target. ${ONE_SORT}`);
    if (list.fields.some((field) => isSameField(field, heading.field)))
      throw refusal('along: facing', 'a column that the points do not move', facing, false);
  }

  const isClosed = checkFlag(call, 'closed', spec.closed, false);
  const route = routeThrough(spec.points, points, checkFlag(call, 'smooth', spec.smooth, false), isClosed);
  if (!Number.isFinite(route[LENGTH])) throw refusal('along: the length of the path', 'finite', route[LENGTH], true);
  if (speed !== undefined && spec.duration !== undefined) throw conflict(call, 'speed', 'duration');
  const timed = readTiming(call, spec, checkNonNegative(call, 'duration', duration));
  const timing = speed === undefined ? timed : timed.over(route[LENGTH], checkPositive(call, 'speed', speed));
  const last = points[isClosed ? 0 : points.length - 1];
  const ends = list.fields.flatMap((_, i) => [points[0][i], last[i]]);
  const motion = WALKS[axes - 2][+(facing !== undefined)];
  const track = trackOf(list, motion, ends, timing, readEase(call, 'ease', ease));
  track.table = route;
  if (heading) {
    track.shape = Shape.of(track.shape.target, [...track.shape.fields, heading.field]);
    track.objects &&= [...track.objects, heading.object as object];
    ends.push(UNREAD, UNREAD);
  }
  return toClip(checkObjects(call, track.setEntity(call, spec.entity)));
}
