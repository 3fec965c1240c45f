/** A column has one writer for each entity. This is how a track that begins takes its columns from those that have them. */

import { ownedAliases } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Track } from '../../clips/track.js';
import { whileWriting } from '../../compositor/writer.js';
import { clockAt, isDue } from '../../kernel/fold.js';
import { isSpring } from '../../kernel/kernel.js';
import { ADDS, FIELD, OVERLAID, WAITING } from '../../kernel/layout.js';
import { AT_REST, MUTED, PAUSED } from '../../storage/records/flags.js';
import { SERIAL } from '../../storage/records/records.js';
import { clockOf, isBackward, onChannel } from '../../storage/rows/clock.js';
import { IntList } from '../../support/int-list.js';
import { SparseInts } from '../../support/sparse-ints.js';
import { COMPLETED, OVERTAKEN } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import { endRun } from '../runs/end.js';
import { loseCell, losesCellByCell, showCells, showsCellByCell } from './long-rows.js';
import { type ColumnSharing, hasUnreadEnd, readEnds, writeRow } from './row.js';
import { inheritVelocities } from './velocity.js';

const rivals = /* @__PURE__ */ new IntList();
/** By id, where a record last was among the rivals. A list of objects can have thousands of them. */
const placesOfRivals = /* @__PURE__ */ new SparseInts();
const listsByLength: (Column | undefined)[][] = [];

/**
 * A reused list of this length, so that a takeover makes no garbage. Empty it after use, or it keeps the game's arrays
 * alive.
 */
function scratchList(length: number): (Column | undefined)[] {
  listsByLength[length] ??= new Array(length);
  return listsByLength[length];
}

const joinOverlays = (engine: Engine, id: number): void => engine.writer.overlays.join(id);

/** Begins a waiting track at the reading `moment` of its clock. It is left to the caller to write it. */
export function beginTrack(engine: Engine, id: number, moment: number, sharing?: ColumnSharing): void {
  const { rows } = engine;
  const { traits, offsets, columns } = rows.batchOf(id);
  if (!(traits & OVERLAID)) {
    takeColumns(engine, id, moment, sharing);
    return;
  }
  for (let field = 0; traits & ADDS && field < columns.length; field++)
    if (Number.isNaN(rows.get(id, offsets + FIELD * field))) rows.set(id, offsets + FIELD * field, 0);
  rows.prepare(id);
  whileWriting(joinOverlays, engine, id);
}

/** Takes its columns, or as many as `sharing` allows, and reads its start values. */
export function takeColumns(engine: Engine, id: number, moment: number, sharing?: ColumnSharing): void {
  const { rows, plugins } = engine;
  const { overlays } = engine.writer;
  for (let i = 0; i < plugins.beforeTaking.length; i++) plugins.beforeTaking[i].beforeTaking(id, moment);
  const { columns } = rows.batchOf(id).binding;
  const index = rows.indexOf(id);
  const taken = scratchList(columns.length);
  rivals.length = 0;
  for (let field = 0; field < columns.length; field++) {
    // An indirect column may lead nowhere for this row.
    let mayTake =
      columns[field]?.placeOf(index) !== -1 && meetOwner(id, columns[field]?.owners.get(index) ?? 0, sharing);
    const aliases = ownedAliases(rows.bindings, columns[field], index);
    for (let i = 0; i < aliases.length; i++)
      if (!meetOwner(id, aliases[i][0].owners.get(aliases[i][1]), sharing)) mayTake = false;
    taken[field] = mayTake ? columns[field] : undefined;
  }
  for (let i = 0; i < rivals.length; i++) if (!showRival(engine, rivals.items[i], id, moment)) rivals.items[i] = 0;

  const track = rows.clipOf(id) as Track | undefined;
  const measures = track !== undefined && track.speed > 0 && hasUnreadEnds(engine, id);
  let hasAll = true;
  for (let field = 0; field < columns.length; field++) {
    if (taken[field]?.owners.get(index) !== id) overlays.settle(taken[field], index);
    readEnds(engine, id, field, columns[field], sharing);
    const column = taken[field];
    if (column && rivals.length > 0) takeFromRivals(engine, id, column, index);
    else column?.owners.set(index, id);
    hasAll &&= taken[field] === columns[field];
  }
  if (measures) keepSpeed(engine, id, track);
  rows.change(id, 0, WAITING, hasAll ? columns : taken);
  rows.prepare(id);
  for (let field = 0; field < columns.length; field++) taken[field] = undefined;
  for (let i = 0; i < rivals.length; i++) {
    const rival = rivals.items[i];
    if (rival === 0) continue;
    const hasColumns = rows.batchOf(rival).heldCount > 0;
    if (!losesCellByCell(engine, rival, columns.length)) yieldColumns(engine, rival, id);
    else if (!hasColumns || !showsCellByCell(engine, rival, id)) goOnOrCancel(engine, rival, id, hasColumns);
  }
}

/** Lists a column's owner among the rivals, and returns whether `id` may take the column from it. */
function meetOwner(id: number, owner: number, sharing: ColumnSharing | undefined): boolean {
  if (owner === 0 || owner === id) return true;
  // Even a rival that keeps the column must show this moment, for the start value to be read.
  const place = placesOfRivals.get(owner);
  if (place >= rivals.length || rivals.items[place] !== owner) {
    placesOfRivals.set(owner, rivals.length);
    rivals.push(owner);
  }
  return !sharing || sharing.mayTake(id, owner);
}

/** Takes a column, also from those that write it as a property under its other names. */
function takeFromRivals(engine: Engine, id: number, column: Column, index: number): void {
  setOwner(engine, id, column.home, column.placeOf(index), id);
  const aliases = ownedAliases(engine.rows.bindings, column, index);
  for (let i = 0; i < aliases.length; i++) {
    const [home, place] = aliases[i];
    if (home.owners.get(place) === id) continue;
    setOwner(engine, id, home, place, 0);
    engine.writer.overlays.settle(home, place);
  }
}

function setOwner(engine: Engine, taker: number, home: Column, place: number, owner: number): void {
  const rival = home.owners.get(place);
  home.owners.set(place, owner);
  if (rival !== 0 && rival !== taker && losesCellByCell(engine, rival, engine.rows.batchOf(taker).columns.length))
    loseCell(engine, rival, home, place);
}

function hasUnreadEnds({ rows }: Engine, id: number): boolean {
  return rows.batchOf(id).starts.some((start) => hasUnreadEnd(rows.heap.cells, rows.addressOf(id) + start));
}

/**
 * Gives a lone track with a speed the duration for the distance that it has just read. A group's track keeps the one
 * that it was laid out with.
 */
function keepSpeed(engine: Engine, id: number, track: Track): void {
  const { rows } = engine;
  if (engine.members.rootOf(id) !== id || isBackward(rows, id)) return;
  const ends = rows.batchOf(id).starts.map((start) => [rows.get(id, start), rows.get(id, start + FIELD)]);
  track.timingBetween(ends).write(rows.heap.cells, rows.addressOf(id));
}

/** Whether the rival must be written again before `id` reads its start values, since it last showed another moment. */
function isOutOfStep(engine: Engine, rival: number, id: number): boolean {
  const root = engine.members.rootOf(rival);
  return root === engine.members.rootOf(id) || (engine.events.isTimed && !engine.records.has(root, AT_REST));
}

/** What the rival's clock read when that of `id` read `moment`, in this step. */
export function clockAtMoment({ rows }: Engine, rival: number, id: number, moment: number): number {
  const own = rows.batchOf(id).channel;
  const { traits, channel } = rows.batchOf(rival);
  // On one channel this is the same however time was split into steps.
  let reading = Math.min(Math.max(onChannel(rows, id, moment), own.before), own.now);
  if (channel !== own) reading = channel.readingAt(own.msAt(reading));
  return clockAt(rows.heap.cells, rows.addressOf(rival), traits, reading);
}

/**
 * Shows a rival as it was when `id` began, which may be in the middle of this step.
 * Returns false if it is a tween that had reached its end by then, and so has completed.
 */
export function showRival(engine: Engine, rival: number, id: number, moment: number): boolean {
  const { rows, records, events } = engine;
  const exit = engine.drivers.of(rival).exitOf(rival);
  let clock = clockOf(rows, rival);
  if (isOutOfStep(engine, rival, id)) {
    clock =
      engine.members.rootOf(rival) === engine.members.rootOf(id) ? moment : clockAtMoment(engine, rival, id, moment);
    if (showsCellByCell(engine, rival, id) && !isDue(clock, exit)) showCells(engine, rival, id, clock);
    else writeRow(engine, rival, clock);
  }
  if (engine.members.rootOf(rival) !== rival || records.has(rival, PAUSED | MUTED) || !isDue(clock, exit)) {
    if (isSpring(rows.traitsOf(id))) inheritVelocities(engine, id, rival, clock);
    return true;
  }
  const { moment: takenAt, rank } = events;
  if (events.isTimed) {
    events.moment = Math.min(takenAt, rows.batchOf(rival).channel.momentOf(onChannel(rows, rival, exit)));
    events.rank = records.getFloat(rival, SERIAL);
  }
  endRun(engine, rival, COMPLETED);
  events.moment = takenAt;
  events.rank = rank;
  return false;
}

/** Stops a track from writing the columns that it has lost to `id`. A tween with none left is cancelled. */
export function yieldColumns(engine: Engine, rival: number, id: number): void {
  const { rows } = engine;
  const { columns } = rows.batchOf(rival).binding;
  const index = rows.indexOf(rival);
  const kept = scratchList(columns.length);
  let keepsAny = false;
  for (let field = 0; field < columns.length; field++) {
    kept[field] = columns[field]?.owners.get(index) === rival ? columns[field] : undefined;
    keepsAny ||= kept[field] !== undefined;
  }
  const goesOn = keepsAny || columns.length === 0;
  if (goesOn || engine.members.rootOf(rival) !== rival) rows.change(rival, 0, 0, kept);
  for (let field = 0; field < columns.length; field++) kept[field] = undefined;
  goOnOrCancel(engine, rival, id, goesOn);
}

/** A member of a group goes on even with no columns. */
function goOnOrCancel(engine: Engine, rival: number, id: number, hasColumns: boolean): void {
  if (!hasColumns && engine.members.rootOf(rival) === rival) endRun(engine, rival, OVERTAKEN);
  else if (isOutOfStep(engine, rival, id)) writeRow(engine, rival, clockOf(engine.rows, rival));
}
