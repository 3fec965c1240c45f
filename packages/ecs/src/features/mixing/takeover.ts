/**
 * How a row that begins comes by its numbers when the mixer has a part in that. Within one layer a number has one writer,
 * as it has outside the mixer, except that the animations which are cross-fading in one slot count as one.
 */

import { ownedAliases } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Engine } from '../../core/engine/engine.js';
import { writeRow } from '../../core/tracks/row.js';
import { clockAtMoment, showRival, yieldColumns } from '../../core/tracks/takeover.js';
import { WAITING } from '../../kernel/layout.js';
import { ROW } from '../../storage/records/records.js';
import { clockOf } from '../../storage/rows/clock.js';
import type { Accumulator } from './accumulator.js';
import type { Cells } from './cells.js';
import type { Diversions } from './diversions.js';
import type { ClockThen, FaderDriver } from './driver.js';
import type { Pose } from './fader.js';
import type { Inlet } from './inlet.js';
import { findStartValues } from './start-values.js';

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
    private readonly engine: Engine,
    private readonly accumulator: Accumulator,
    private readonly diversions: Diversions,
    private readonly faders: FaderDriver,
    private readonly inlet: Inlet,
  ) {
    this.cells = accumulator.cells;
  }

  /** `pose` is the one that the row writes, if it is in the mixer. Afterwards nothing else on its layer is in its way. */
  prepare(id: number, pose: Pose | undefined, moment: number): void {
    const { engine, diversions } = this;
    const begins = (engine.rows.traitsOf(id) & WAITING) !== 0;
    if (diversions.has(id)) diversions.restore(id);
    const rivals = this.findRivals(id, pose);
    const then: ClockThen | undefined = engine.events.isTimed
      ? (row) => clockAtMoment(engine, row, id, moment)
      : undefined;
    for (const peer of rivals.peers) {
      if (!showRival(engine, peer, id, moment)) continue;
      this.inlet.admitRunning(peer);
      if (then) writeRow(engine, peer, clockOf(engine.rows, peer));
    }
    const starts = pose && begins ? findStartValues(engine, this.accumulator, this.faders, id, pose, then) : undefined;
    const displaces = begins && !pose?.fader.isLeaving;
    if (displaces) this.displace(id, pose, rivals, moment, then);
    if (pose) this.inlet.admit(id, pose, displaces ? undefined : rivals.fields, starts);
  }

  private findRivals(id: number, pose: Pose | undefined): Rivals {
    const { rows } = this.engine;
    const { columns } = rows.batchOf(id).binding;
    const index = rows.indexOf(id);
    const rivals = new Rivals();
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      let isTaken = this.meet(rivals, pose, column.home, column.placeOf(index), pose?.fader.chain);
      // Values under different names cannot be mixed with each other.
      const aliases = ownedAliases(rows.bindings, column, index);
      for (let i = 0; i < aliases.length; i++)
        isTaken = this.meet(rivals, pose, aliases[i][0], aliases[i][1], undefined) || isTaken;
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
    const { rows, members } = this.engine;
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
    if (layer === 0 && owner === 0) return false;
    const target = this.cells.find(home, place);
    let cell = above[target];
    while (cell !== 0 && inputs[cell]?.layer !== layer) cell = above[cell];
    if (cell === 0 || inputs[cell]?.fader.chain === chain) return false;
    rivals.targets.push(target);
    return true;
  }

  /** On layer 0, what they showed at the moment stays in the column. */
  private displace(
    id: number,
    pose: Pose | undefined,
    rivals: Rivals,
    moment: number,
    then: ClockThen | undefined,
  ): void {
    const { engine, cells, faders } = this;
    const running = [...rivals.rows].filter((row) => showRival(engine, row, id, moment));
    for (const [home, place] of rivals.held) {
      home.owners.set(place, 0);
      engine.writer.overlays.settle(home, place);
    }
    for (const row of running) yieldColumns(engine, row, id);
    if (rivals.targets.length === 0) return;

    const layer = pose?.layer ?? 0;
    const heads = cells
      .around(rivals.targets)
      .filter((head) => cells.inputs[head]?.layer === layer && cells.inputs[head] !== pose);
    const writers = cells.writersOf(heads);
    faders.asOf(then, heads, writers, () => this.accumulator.remove(heads));
    for (const row of writers) if (engine.records.get(row, ROW) !== 0) yieldColumns(engine, row, id);
  }
}
