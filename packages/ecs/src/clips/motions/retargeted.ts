/**
 * A tween that has been given a new end in mid-flight. For that pass it goes from its start to a waypoint, where it was
 * then, and from there to its end. That is a function of time alone, so it holds for any step, for seeks, and backward.
 */
import { rowAt } from '../../kernel/kernel.js';
import { FIELD, LANES } from '../../kernel/layout.js';
import { ENDS, type Kind, type Motion, type Span, wrapperOf } from '../../storage/rows/motion.js';

/** A curve that strays further than this, in lengths of the way that is left, cannot be stretched to fit. */
export const FURTHEST_STRAY = 1.5;

// The waypoint's cells, which come after the value's ends.

/** The passes that go through it. NaN for a value that has kept its end. */
export const FIRST_PASS = 0;
export const LAST_PASS = FIELD;
/** The progress there, before and after easing. */
export const PROGRESS = 2 * FIELD;
export const SHARE = 3 * FIELD;
/**
 * Whether the curve can be stretched over the way to the start, and to the end: 1 or 0. An overshooting
 * curve that is just crossing its end cannot, as the rest of it would be magnified without bound.
 */
export const FITS_BACK = 4 * FIELD;
export const FITS_ON = 5 * FIELD;
/** Which leg is laid out in the blend that ends the run. */
const LEG = 6 * FIELD;
/** The value's fields there, and then its coordinates. */
export const FIELDS = 7 * FIELD;

const STRAIGHT = 0;
const TO_WAYPOINT = 1;
const FROM_WAYPOINT = 2;

export const waypointOf = (kind: Kind): number => kind.width * ENDS;
export const coordinatesOf = (kind: Kind): number => FIELDS + kind.width * FIELD;
const blendOf = (kind: Kind): number => waypointOf(kind) + coordinatesOf(kind) + kind.size * FIELD;

const coordinates = /* @__PURE__ */ new Float64Array(LANES);

function layOutLeg(span: Span, kind: Kind, at: number, field: number, i: number, leg: number): void {
  const { cells } = span;
  const waypoint = at + waypointOf(kind);
  const blend = at + blendOf(kind);
  const side = leg === TO_WAYPOINT ? 1 : 0;
  cells[waypoint + LEG] = leg;
  for (let part = 0; part < kind.width; part++) {
    cells[blend + part * ENDS] = cells[at + part * ENDS];
    cells[blend + part * ENDS + FIELD] = cells[at + part * ENDS + FIELD];
    if (leg !== STRAIGHT) cells[blend + part * ENDS + side * FIELD] = cells[waypoint + FIELDS + part * FIELD];
  }
  kind.prepare?.(cells, blend, field, span.dataOf(i));
  if (leg === STRAIGHT || !kind.refine) return;
  for (let part = 0; part < kind.size; part++) coordinates[part] = cells[waypoint + coordinatesOf(kind) + part * FIELD];
  kind.refine(cells, blend, side, coordinates);
}

/** Sets each row's progress to how far it is along its leg. Returns where the legs are laid out. */
export function locateOnLegs(span: Span, kind: Kind, first: number, field: number): number {
  const { cells, count, stride, linear } = span;
  const { progress, passes } = span.kernel;
  const eased = span.overallProgress(field);
  for (let i = 0; i < count; i++) {
    const at = rowAt(first, i, stride);
    const waypoint = at + waypointOf(kind);
    let leg = STRAIGHT;
    progress[i] = eased[i];
    if (passes[i] >= cells[waypoint + FIRST_PASS] && passes[i] <= cells[waypoint + LAST_PASS] && !span.isAtEnd) {
      const pinned = cells[waypoint + PROGRESS];
      const goal = +(linear[i] > pinned || (linear[i] === pinned && pinned < 1));
      const gone = (linear[i] - pinned) / (goal - pinned);
      const stretched = (eased[i] - cells[waypoint + SHARE]) / (goal - cells[waypoint + SHARE]);
      const fits = cells[waypoint + (goal === 1 ? FITS_ON : FITS_BACK)] === 1;
      const way = fits ? Math.min(Math.max(stretched, 1 - FURTHEST_STRAY), FURTHEST_STRAY) : gone * (2 - gone);
      progress[i] = goal === 1 ? way : 1 - way;
      leg = goal === 1 ? FROM_WAYPOINT : TO_WAYPOINT;
    }
    if (cells[waypoint + LEG] !== leg) layOutLeg(span, kind, at, field, i, leg);
  }
  return first + blendOf(kind);
}

export const retargeted: (kinds: Motion) => Motion = /* @__PURE__ */ wrapperOf((kind: Kind) => ({
  width: kind.width,
  cells: blendOf(kind) + kind.cells,
  kind,
  isStraight: true,
  needsLinear: true,
  prepare(cells, at) {
    cells[at + waypointOf(kind) + LEG] = NaN;
  },
  evaluate: (span, at, field) => kind.evaluate(span, locateOnLegs(span, kind, at, field), field),
}));
