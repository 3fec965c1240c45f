/** Gives a tween that is no spring new ends, by pinning it to its present values: `clips/motions/retargeted.ts` has the rest. */

import {
  coordinatesOf,
  FIELDS,
  FIRST_PASS,
  FITS_BACK,
  FITS_ON,
  FURTHEST_STRAY,
  LAST_PASS,
  locateOnLegs,
  PROGRESS,
  retargeted,
  SHARE,
  waypointOf,
} from '../../clips/motions/retargeted.js';
import { returning } from '../../kernel/fold.js';
import { FIELD, YOYO } from '../../kernel/layout.js';
import type { Batch } from '../../storage/rows/batch.js';
import { clockOf } from '../../storage/rows/clock.js';
import type { Evaluator } from '../../storage/rows/evaluator.js';
import { combine, type Kind, type Motion } from '../../storage/rows/motion.js';
import type { Rows } from '../../storage/rows/rows.js';
import type { Engine } from '../engine/engine.js';

/**
 * The places, along what is left of a curve, at which `fits` tries it. They are uneven, so that no wave can hide
 * between them.
 */
const TRIALS = [0.02, 0.07, 0.16, 0.29, 0.43, 0.61, 0.83];

/**
 * The part of a waypoint that is the same for all of a row's values: its pass, its progress, and whether the curve
 * fits.
 */
const pin = /* @__PURE__ */ new Float64Array(FITS_ON + FIELD);

/** Gives a row another motion. It keeps the start and end values, which are all that means the same in both. */
function setMotion(rows: Rows, id: number, motion: Motion): void {
  const old = rows.batchOf(id);
  const cells = rows.heap.cells.slice(rows.addressOf(id), rows.addressOf(id) + old.stride);
  rows.move(id, rows.batchFor(old.traits, old.channel, motion, old.binding, old.columns));
  const { starts, motionEnd, stride } = rows.batchOf(id);
  for (const [field, start] of starts.entries())
    for (const side of [0, FIELD]) rows.set(id, start + side, cells[old.starts[field] + side]);
  for (let cell = 0; motionEnd + cell < stride; cell += FIELD)
    rows.set(id, motionEnd + cell, cells[old.motionEnd + cell]);
  rows.prepare(id);
}

const kindsOf = ({ parts, kind }: Motion): Motion => (parts ? combine(parts.map(kindsOf)) : (kind as Kind));

/** Makes a track that was bent go straight from its start to its end again. */
export function straighten({ rows }: Engine, id: number): void {
  const { motion } = rows.batchOf(id);
  if (motion.kind && motion === retargeted(kindsOf(motion))) setMotion(rows, id, kindsOf(motion));
}

/** Whether `ends` gives another end to any of `count` fields from `first`. NaN is a field that keeps its end. */
export function changesEnds(rows: Rows, id: number, ends: Float64Array, first: number, count: number): boolean {
  const { starts } = rows.batchOf(id);
  for (let field = first; field < first + count; field++)
    if (!Number.isNaN(ends[field]) && ends[field] !== rows.get(id, starts[field] + FIELD)) return true;
  return false;
}

export function setEnds(rows: Rows, id: number, ends: Float64Array): void {
  const { starts } = rows.batchOf(id);
  for (let field = 0; field < starts.length; field++)
    if (!Number.isNaN(ends[field])) rows.set(id, starts[field] + FIELD, ends[field]);
}

/** For a track that has begun. It may call the game's easing function. */
export function bend({ rows, writer: { evaluator } }: Engine, id: number, ends: Float64Array): void {
  const { motion, motions } = rows.batchOf(id);
  const isNew = motions[0] === motion.kind;
  if (isNew) setMotion(rows, id, retargeted(motion));
  const batch = rows.batchOf(id);
  evaluator.clock = clockOf(rows, id);
  evaluator.loadRow(id);
  measurePin(evaluator, batch);

  evaluator.loadRow(id);
  const { span } = evaluator;
  const { cells, kernel } = span;
  for (let field = 0; field < batch.starts.length; field += motions[field].width) {
    const kind = motions[field].kind as Kind;
    const waypoint = span.first + batch.starts[field] + waypointOf(kind);
    if (isNew) cells[waypoint + FIRST_PASS] = NaN;
    const blend = locateOnLegs(span, kind, span.first + batch.starts[field], field);
    if (!changesEnds(rows, id, ends, field, kind.width)) continue;
    kind.locate(span, blend, field);
    for (let i = 0; i < kind.size; i++) cells[waypoint + coordinatesOf(kind) + i * FIELD] = kernel.values[i][0];
    kind.finish(span, blend);
    for (let i = 0; i < kind.width; i++) cells[waypoint + FIELDS + i * FIELD] = kernel.values[i][0];
    for (let cell = 0; cell < pin.length; cell += FIELD) cells[waypoint + cell] = pin[cell];
  }
  setEnds(rows, id, ends);
  rows.prepare(id);
}

/** Fills `pin` for the row that the evaluator has loaded. */
function measurePin(evaluator: Evaluator, batch: Batch): void {
  const { kernel, linear } = evaluator.span;
  pin[PROGRESS] = linear[0];
  pin[SHARE] = kernel.progress[0];
  // At the turn of a yoyo, the way back starts from here too.
  const isAtTurn = (batch.traits & YOYO) !== 0 && linear[0] === 1;
  pin[FIRST_PASS] = kernel.passes[0] - (isAtTurn ? returning(batch.traits, kernel.passes[0]) : 0);
  pin[LAST_PASS] = pin[FIRST_PASS] + +isAtTurn;
  pin[FITS_BACK] = +fits(evaluator, batch, 0);
  pin[FITS_ON] = +fits(evaluator, batch, 1);
}

/** Whether the curve goes from the pin to `goal`, 0 or 1, without straying far. */
function fits(evaluator: Evaluator, batch: Batch, goal: number): boolean {
  const { progress } = evaluator.span.kernel;
  for (let i = 0; i < TRIALS.length; i++) {
    progress[0] = pin[PROGRESS] + TRIALS[i] * (goal - pin[PROGRESS]);
    evaluator.ease(batch);
    const way = (progress[0] - pin[SHARE]) / (goal - pin[SHARE]);
    if (!(way >= 1 - FURTHEST_STRAY && way <= FURTHEST_STRAY)) return false;
  }
  return true;
}
