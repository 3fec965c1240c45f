/** The motion of a path. A row's `table` is its route. A field after the axes is the heading. */

import { findStretch } from '../../../../easing/src/internal.js';
import { pointsToAngles, trig } from '../../../../math/src/trig.js';
import { type Kernel, rowAt } from '../../kernel/kernel.js';
import { FIELD } from '../../kernel/layout.js';
import { pathBinary } from '../../kernel/path-binary.js';
import {
  FIT,
  ID,
  INDEX,
  IS_CLOSED,
  LENGTH,
  PARTS_PER_UNIT,
  PER_UNIT,
  START,
  STRETCH,
  STRETCHES,
  TERMS,
} from '../../kernel/route-layout.js';
import { ENDS, type Motion, newMotionId } from '../../storage/rows/motion.js';
import { ANGLE } from './angle.js';
import { speedAt, tangent } from './cubics.js';
import { NUMBER } from './number.js';
import type { Route } from './route.js';

/** Copying this many cells to the SIMD kernel costs about what that saves on one row. */
const CELLS_FOR_A_ROW = 32;

/**
 * Sets the lanes of the rows from `first` up to `end` to their places. Beyond an end that is the end or, if the route is
 * closed, round again. It leaves each row's piece in the kernel's list, and its u in the waves.
 */
function placeRows(
  { progress, listed, waves, values }: Kernel,
  route: Route,
  first: number,
  end: number,
  axes: number,
): void {
  const index = route[INDEX] | 0;
  const stretches = route[STRETCHES] | 0;
  for (let i = first; i < end; i++) {
    let share = progress[i];
    if (!(share >= 0 && share <= 1)) share = route[IS_CLOSED] ? share - Math.floor(share) || 0 : +(share > 1);
    const gone = share * route[LENGTH];
    let at = route[index + ((gone * route[PARTS_PER_UNIT]) | 0)] | 0;
    // With no branch, which would be mispredicted. Only very short stretches need the search.
    at += STRETCH * +(route[at + STRETCH + START] <= gone);
    if (route[at + STRETCH + START] <= gone)
      at = stretches + STRETCH * findStretch(route, STRETCH, ((index - stretches) / STRETCH) | 0, gone, stretches);
    const t = (gone - route[at + START]) * route[at + PER_UNIT];
    const upper = route[at + FIT + 3] + t * (route[at + FIT + 4] + t * route[at + FIT + 5]);
    waves[i] = route[at + FIT] + t * (route[at + FIT + 1] + t * (route[at + FIT + 2] + t * upper));
    listed[i] = route[at + TERMS];
  }
  for (let axis = 0; axis < axes; axis++) {
    const out = values[axis];
    for (let i = first; i < end; i++) {
      const at = listed[i] + 4 * axis;
      const u = waves[i];
      out[i] = route[at] + u * (route[at + 1] + u * (route[at + 2] + u * route[at + 3]));
    }
  }
}

function place(kernel: Kernel, route: Route, first: number, end: number, axes: number): void {
  const simd = kernel.extension(pathBinary);
  const copy = simd && kernel.route;
  const isWorthCopying = route.length <= Math.min(copy?.length ?? 0, CELLS_FOR_A_ROW * (end - first));
  if (isWorthCopying && copy?.[ID] !== route[ID]) copy?.set(route);
  if (copy?.[ID] === route[ID]) simd?.place(first, end, axes);
  else placeRows(kernel, route, first, end, axes);
}

/** After `place`: a row that its curve has taken past an open end carries straight on. */
function overshoot(
  { progress, listed, waves, values }: Kernel,
  route: Route,
  first: number,
  end: number,
  axes: number,
): void {
  for (let i = first; i < end; i++) {
    if (progress[i] >= 0 && progress[i] <= 1) continue;
    const beyond = ((progress[i] - +(progress[i] > 1)) * route[LENGTH]) / speedAt(route, listed[i], waves[i]) || 0;
    for (let axis = 0; axis < axes; axis++) values[axis][i] += beyond * tangent[axis];
  }
}

/** After `place`. It gives NaN where the path has no heading. */
function findHeadings({ listed, waves }: Kernel, route: Route, first: number, end: number, out: Float64Array): void {
  for (let i = first; i < end; i++) {
    speedAt(route, listed[i], waves[i]);
    trig[0] = tangent[1];
    trig[1] = tangent[0];
    pointsToAngles(1);
    out[i] = tangent[0] !== 0 || tangent[1] !== 0 ? trig[0] : NaN;
  }
}

function walk(axes: number, hasHeading: boolean): Motion {
  const width = axes + +hasHeading;
  const routeId = width * ENDS;
  return {
    id: newMotionId(),
    width,
    cells: routeId + FIELD,
    mixesAs: Array.from({ length: width }, (_, lane) => (lane < axes ? NUMBER : ANGLE)),
    fill(cells, at, _, { table }) {
      cells[at + routeId] = (table as Route)[ID];
    },
    evaluate(span, at) {
      const { cells, kernel, count, stride } = span;
      const headings = kernel.values[axes];
      // Neighbours that are on the same route are placed together.
      for (let first = 0, end = 1; first < count; first = end++) {
        const route = span.dataOf(first)?.table as Route;
        const id = route[ID];
        while (end < count && cells[rowAt(at + routeId, end, stride)] === id) end++;
        if (route[LENGTH] === 0) {
          for (let lane = 0; lane < width; lane++) kernel.values[lane].fill(NaN, first, end);
          continue;
        }
        place(kernel, route, first, end, axes);
        if (!route[IS_CLOSED]) overshoot(kernel, route, first, end, axes);
        if (hasHeading) findHeadings(kernel, route, first, end, headings);
      }
      for (let axis = 0; axis < axes; axis++) kernel.land(at + axis * ENDS, count, stride, axis);
      // Where the path has no heading, the entity keeps its own.
      for (let i = 0; hasHeading && i < count; i++)
        if (Number.isNaN(headings[i])) headings[i] = cells[rowAt(at + axes * ENDS, i, stride)];
    },
  };
}

/** By the number of axes less 2, and then without and with a heading. */
export const WALKS: readonly (readonly Motion[])[] = /* @__PURE__ */ [2, 3].map((axes) => [
  walk(axes, false),
  walk(axes, true),
]);
