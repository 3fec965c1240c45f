/** Lets a row into the mixer: gives its pose a cell for each of its numbers, and diverts it to those. */

import { type ColumnList, SEVERAL } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { NUMBER } from '../../clips/motions/number.js';
import { QUATERNION } from '../../clips/motions/quaternion.js';
import type { Track } from '../../clips/track.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Engine } from '../../core/engine/engine.js';
import { dropLostColumns } from '../../core/tracks/row.js';
import { FIELD, WAITING } from '../../kernel/layout.js';
import { type Accumulator, SWITCH } from './accumulator.js';
import { type Cells, STILL, WHOLE } from './cells.js';
import type { Diversions } from './diversions.js';
import type { FaderDriver } from './driver.js';
import type { Pose } from './fader.js';
import { type MixKind, mixKindOf } from './kinds.js';

export class Inlet {
  private readonly cells: Cells<Pose>;

  constructor(
    private readonly engine: Engine,
    private readonly accumulator: Accumulator,
    private readonly diversions: Diversions,
    private readonly faders: FaderDriver,
  ) {
    this.cells = accumulator.cells;
  }

  /** For a row that is about to take its columns, but for the fields in `denied`. New cells begin with `starts`, or else the ground. */
  admit(id: number, pose: Pose, denied: ReadonlySet<number> | undefined, starts: readonly number[] | undefined): void {
    const { rows } = this.engine;
    const { traits, binding } = rows.batchOf(id);
    const columns = denied
      ? binding.columns.map((column, field) => (denied.has(field) ? undefined : column))
      : binding.columns;
    const own = this.cellsFor(id, pose, columns, starts);
    if (!(traits & WAITING)) dropLostColumns(this.engine, id);
    this.diversions.divert(id, own);
  }

  /** For a row that holds the game's own columns. They go on showing the same, over what the row found in them. */
  admitRunning(id: number): void {
    const { rows, members } = this.engine;
    const { columns, priors } = rows.batchOf(id);
    const own = this.cellsFor(id, this.faders.poses.get(members.rootOf(id)) as Pose, columns, undefined);
    const { values, targets, above } = this.cells;
    for (let field = 0; field < own.length; field++)
      if (own[field] > 0 && above[targets[own[field]]] === own[field])
        values[targets[own[field]]] = rows.get(id, priors + FIELD * field);
    this.diversions.divert(id, own);
  }

  /** By field, the pose's cell or −1. */
  private cellsFor(id: number, pose: Pose, columns: ColumnList, starts: readonly number[] | undefined): number[] {
    const { engine, cells } = this;
    const { rows } = engine;
    const { motion, motions } = rows.batchOf(id);
    const targets: number[] = new Array(columns.length).fill(0);
    whileWriting(() => this.openTargets(id, pose, columns, targets));

    const count = pose.cells.length;
    const hasFrames = (rows.clipOf(id) as Track | undefined)?.frames !== undefined;
    const own: number[] = new Array(columns.length).fill(-1);
    for (let first = 0; first < columns.length; first += motions[first].width) {
      const { width, mixesAs } = motions[first];
      const kind = hasFrames ? SWITCH : mixKindOf(rows, id, first);
      let newCount = 0;
      for (let field = first; field < first + width; field++) {
        if (targets[field] !== 0) cells.wake(targets[field]);
        if (targets[field] !== 0) own[field] = cells.cellOf(pose, targets[field]);
        if (own[field] === 0) newCount++;
      }
      if (kind && newCount === width) this.addValue(pose, kind, targets, own, first, starts);
      for (let field = first; field < first + width; field++) {
        if (own[field] === 0) this.addValue(pose, mixesAs?.[field - first] ?? NUMBER, targets, own, field, starts);
        if (own[field] > 0)
          cells.traits[own[field]] =
            (cells.traits[own[field]] & ~STILL) | (field >= (motion.stillFrom ?? field + 1) ? STILL : 0);
      }
    }
    if (pose.cells.length > count && columns.some((column) => column?.home.objects))
      engine.objects.share(rows.indexOf(id), pose.fader.id);
    return own;
  }

  private openTargets(id: number, pose: Pose, columns: ColumnList, targets: number[]): void {
    const { engine } = this;
    const index = engine.rows.indexOf(id);
    const isMerged = engine.rows.batchOf(id).binding.shape?.target === SEVERAL;
    for (let field = 0, last = NaN, eid = engine.members.entityOf(id); field < columns.length; field++) {
      const column = columns[field];
      if (!column || column.placeOf(index) < 0) continue;
      if (isMerged) eid = engine.objects.entityAt(index, field);
      targets[field] = this.accumulator.open(column, index, eid);
      if (eid !== last) this.faders.watch(pose.fader, eid);
      last = eid;
    }
  }

  private addValue(
    pose: Pose,
    kind: MixKind,
    targets: readonly number[],
    own: number[],
    first: number,
    starts: readonly number[] | undefined,
  ): void {
    const { cells } = this;
    const followsFrames = kind !== QUATERNION && cells.kinds[cells.under(pose, targets[first])] === SWITCH;
    const head = cells.add(pose, followsFrames ? SWITCH : kind, targets, first);
    if (kind === QUATERNION && this.accumulator.access.isQuaternion(head)) cells.traits[head] |= WHOLE;
    for (let lane = 0, width = cells.widthOf(head); lane < width; lane++) {
      const target = targets[first + lane];
      const home = cells.homes[target] as Column;
      own[first + lane] = head + lane;
      cells.values[head + lane] =
        starts && !Number.isNaN(starts[first + lane]) ? starts[first + lane] : cells.values[target];
      if (pose.layer > 0) continue;
      home.owners.set(cells.places[target], pose.fader.id);
      if (pose.fader.fadeIn) this.engine.writer.overlays.settle(home, cells.places[target]);
    }
  }
}
