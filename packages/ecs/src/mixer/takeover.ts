/**
 * How a row that begins comes by its numbers when the mixer has a part in that. Within one layer a number has one writer,
 * as it has outside the mixer, except that the animations which are cross-fading in one slot count as one.
 */

import type { Track } from '../clips/track.js';
import { entityOfField } from '../groups/merging.js';
import { FIELD, WAITING } from '../kernel/layout.js';
import { whileWriting } from '../layers/writer.js';
import { NUMBER } from '../motions/number.js';
import { QUATERNION } from '../motions/quaternion.js';
import { AT_REST } from '../records/flags.js';
import { ROW } from '../records/records.js';
import { clockOf } from '../rows/clock.js';
import { ownedAliases } from '../targets/aliases.js';
import type { Column } from '../targets/column.js';
import { shareReference } from '../targets/objects.js';
import type { TrackParts } from '../tracks/parts.js';
import { writeRow } from '../tracks/row.js';
import { clockAtMoment, showRival, yieldColumns } from '../tracks/takeover.js';
import type { Accumulator } from './accumulator.js';
import { SWITCH } from './accumulator.js';
import type { Cells } from './cells.js';
import type { Diversions } from './diversions.js';
import type { ClockThen, FaderDriver } from './driver.js';
import type { Pose } from './fader.js';
import type { MixKind } from './kinds.js';
import { mixKindOf } from './kinds.js';

/** What a row finds on its layer. */
class Rivals {
  /** Rows that write straight to the game's columns: those of the same cross-fade, and the others. */
  readonly peers: Set<number> = new Set();
  readonly rows: Set<number> = new Set();
  /** The numbers that those others hold. */
  readonly held: [home: Column, place: number][] = [];
  /** The numbers that other poses hold. */
  readonly targets: number[] = [];
  /** The row's fields that are among either. */
  readonly fields: Set<number> = new Set();
}

export class Takeover {
  private readonly cells: Cells<Pose>;

  constructor(
    private readonly parts: TrackParts,
    private readonly accumulator: Accumulator,
    private readonly diversions: Diversions,
    private readonly faders: FaderDriver,
  ) {
    this.cells = accumulator.cells;
  }

  /** `pose` is the one that the row writes, if it is in the mixer. Afterwards nothing else on its layer is in its way. */
  prepare(id: number, pose: Pose | undefined, moment: number): void {
    const { parts, diversions } = this;
    const begins = (parts.rows.traitsOf(id) & WAITING) !== 0;
    if (diversions.has(id)) diversions.restore(id);
    const rivals = this.findRivals(id, pose);
    const then: ClockThen | undefined = parts.events.isTimed
      ? (row) => clockAtMoment(parts, row, id, moment)
      : undefined;
    for (const peer of rivals.peers) {
      if (!showRival(parts, peer, id, moment)) continue;
      this.divertRunning(peer);
      if (then) writeRow(parts, peer, clockOf(parts.rows, peer));
    }
    const displaces = begins && !pose?.fader.isLeaving;
    const starts = displaces ? this.displace(id, pose, rivals, moment, then) : undefined;
    if (!pose) return;
    const cells = this.cellsFor(id, pose, (field) => displaces || !rivals.fields.has(field), then, starts);
    if (!begins)
      parts.rows.change(
        id,
        0,
        0,
        cells.map(() => undefined),
      );
    diversions.divert(id, cells);
  }

  /** For a row of an animation in the mixer that holds the game's own columns. They go on showing the same. */
  divertRunning(id: number): void {
    const { rows, members } = this.parts;
    const { cells } = this;
    const { columns, offsets } = rows.batchOf(id);
    const pose = this.faders.poses.get(members.rootOf(id)) as Pose;
    const own = this.cellsFor(id, pose, (field) => columns[field] !== undefined);
    for (const [field, cell] of own.entries())
      if (cell > 0 && cells.above[cells.targets[cell]] === cell)
        cells.values[cells.targets[cell]] = rows.get(id, offsets + FIELD * field);
    this.diversions.divert(id, own);
  }

  private findRivals(id: number, pose: Pose | undefined): Rivals {
    const { rows } = this.parts;
    const { columns } = rows.batchOf(id).binding;
    const index = rows.indexOf(id);
    const rivals = new Rivals();
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      let isTaken = this.meet(rivals, pose, column.home, column.placeOf(index), pose?.fader.chain);
      // Values under different names cannot be mixed with each other.
      for (const [home, place] of ownedAliases(rows.bindings, column, index))
        isTaken = this.meet(rivals, pose, home, place, undefined) || isTaken;
      if (isTaken) rivals.fields.add(field);
    }
    return rivals;
  }

  /** Returns whether any but the faders of `chain` have the number. */
  private meet(
    rivals: Rivals,
    pose: Pose | undefined,
    home: Column,
    place: number,
    chain: number | undefined,
  ): boolean {
    const { rows, members } = this.parts;
    const { above, inputs } = this.cells;
    const layer = pose?.layer ?? 0;
    const owner = layer === 0 ? home.owners.get(place) : 0;
    if (owner !== 0 && rows.batchOf(owner).columns.length > 0) {
      // A row outside the mixer deals with its like by itself.
      if (!pose) return false;
      const isPeer = chain !== undefined && this.faders.poses.get(members.rootOf(owner))?.fader.chain === chain;
      (isPeer ? rivals.peers : rivals.rows).add(owner);
      if (!isPeer) rivals.held.push([home, place]);
      return !isPeer;
    }
    const target = this.cells.find(home, place);
    let cell = above[target];
    while (cell !== 0 && inputs[cell]?.layer !== layer) cell = above[cell];
    if (cell === 0 || inputs[cell]?.fader.chain === chain) return false;
    rivals.targets.push(target);
    return true;
  }

  /** Returns, by column and place, the values that it has taken from poses above layer 0. On layer 0 they stay in the ground. */
  private displace(
    id: number,
    pose: Pose | undefined,
    rivals: Rivals,
    moment: number,
    then: ClockThen | undefined,
  ): number[] | undefined {
    const { parts, cells, faders } = this;
    const running = [...rivals.rows].filter((row) => showRival(parts, row, id, moment));
    for (const [home, place] of rivals.held) {
      home.owners.set(place, 0);
      parts.writer.layers.settle(home, place);
    }
    for (const row of running) yieldColumns(parts, row, id);
    if (rivals.targets.length === 0) return undefined;

    const layer = pose?.layer ?? 0;
    const heads = cells
      .around(rivals.targets)
      .filter((head) => cells.inputs[head]?.layer === layer && cells.inputs[head] !== pose);
    const writers = new Set(
      heads.flatMap((head) =>
        Array.from({ length: cells.widthOf(head) }, (_, lane) => cells.column.owners.get(head + lane)),
      ),
    );
    const losers = new Set(heads.map((head) => (cells.inputs[head] as Pose).fader));
    writers.delete(0);
    if (then) for (const row of writers) writeRow(parts, row, then(row));
    for (const fader of losers) faders.weigh(fader, then);
    const starts = pose && layer > 0 ? this.valuesUnder(id, pose) : undefined;
    whileWriting(() => this.accumulator.remove(heads));
    for (const fader of losers) faders.weigh(fader);
    for (const row of writers) if (parts.records.get(row, ROW) !== 0) yieldColumns(parts, row, id);
    return starts;
  }

  /** By field: the value that the pose would lie on, or NaN if that is the ground. */
  private valuesUnder(id: number, pose: Pose): number[] {
    const { cells } = this;
    const { rows } = this.parts;
    return rows.batchOf(id).binding.columns.map((column) => {
      const under = cells.under(pose, column ? cells.find(column, rows.indexOf(id)) : 0);
      return cells.inputs[under] ? cells.values[under] : NaN;
    });
  }

  /** The pose's cell for each field of a row, or −1. One that is new starts with `starts`, or else with the value under it. */
  private cellsFor(
    id: number,
    pose: Pose,
    mayHave: (field: number) => boolean,
    then?: ClockThen,
    starts?: readonly number[],
  ): number[] {
    const { parts, cells, faders } = this;
    const { rows } = parts;
    const { binding, motions } = rows.batchOf(id);
    const index = rows.indexOf(id);
    const rewound = then && this.rewindUnder(id, pose, then);
    const targets: number[] = [];
    whileWriting(() => {
      for (const [field, column] of binding.columns.entries()) {
        const eid = entityOfField(parts, id, index, field);
        const isThere = column && column.placeOf(index) >= 0 && mayHave(field);
        targets.push(isThere ? this.accumulator.open(column, index, eid) : 0);
        if (isThere) faders.watch(pose.fader, eid);
      }
    });

    const count = pose.cells.length;
    const isNew = (target: number): boolean => target !== 0 && cells.cellOf(pose, target) === 0;
    const hasFrames = (rows.clipOf(id) as Track | undefined)?.frames !== undefined;
    for (let first = 0; first < targets.length; first += motions[first].width) {
      const { width, mixesAs } = motions[first];
      const kind = hasFrames ? SWITCH : mixKindOf(rows, id, first);
      let isWhole = kind !== undefined;
      for (let field = first; field < first + width; field++) isWhole &&= isNew(targets[field]);
      if (isWhole) this.addValue(pose, kind as MixKind, targets, first, starts);
      else
        for (let field = first; field < first + width; field++)
          if (isNew(targets[field])) this.addValue(pose, mixesAs?.[field - first] ?? NUMBER, targets, field, starts);
    }
    if (pose.cells.length > count && binding.columns[0]?.home.objects)
      shareReference(parts.objects, index, pose.fader.id);
    for (const row of rewound ?? []) writeRow(parts, row, clockOf(rows, row));
    return targets.map((target) => (target === 0 ? -1 : cells.cellOf(pose, target)));
  }

  /** Writes the rows from which the pose may get start values as of the moment, and returns them. */
  private rewindUnder(id: number, pose: Pose, then: ClockThen): Set<number> {
    const { parts, cells } = this;
    const index = parts.rows.indexOf(id);
    const writers = new Set<number>();
    for (const column of parts.rows.batchOf(id).binding.columns) {
      const target = column ? cells.find(column, index) : 0;
      if (!column || cells.cellOf(pose, target) !== 0) continue;
      const under = cells.under(pose, target);
      const row = under === target ? column.owners.get(index) : cells.column.owners.get(under);
      if (row !== 0 && !parts.records.has(parts.members.rootOf(row), AT_REST)) writers.add(row);
    }
    for (const row of writers) writeRow(parts, row, then(row));
    return writers;
  }

  private addValue(
    pose: Pose,
    kind: MixKind,
    targets: readonly number[],
    first: number,
    starts: readonly number[] | undefined,
  ): void {
    const { cells } = this;
    const followsFrames = kind !== QUATERNION && cells.kinds[cells.under(pose, targets[first])] === SWITCH;
    const head = cells.add(pose, followsFrames ? SWITCH : kind, targets, first);
    for (let lane = 0; lane < cells.widthOf(head); lane++) {
      const target = targets[first + lane];
      const start = starts?.[first + lane] ?? NaN;
      cells.values[head + lane] = Number.isNaN(start) ? cells.values[cells.under(pose, target)] : start;
      if (pose.layer > 0) continue;
      const home = cells.homes[target] as Column;
      home.owners.set(cells.places[target], pose.fader.id);
      if (pose.fader.fadeIn) this.parts.writer.layers.settle(home, cells.places[target]);
    }
  }
}
