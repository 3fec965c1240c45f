/**
 * Mixes the poses by their weights, and writes each number once.
 *
 * A number that has a pose of layer 0 belongs to that pose's fader, as it would to a tween, and its ground stands still.
 * Any other is **open**: a tween or the game may write it, and that is its new ground.
 */

import type { Column } from '../../bind/targets/column.js';
import { type Interpolator, NUMBER } from '../../clips/motions/number.js';
import type { Overlays } from '../../compositor/overlays.js';
import type { Engine } from '../../core/engine/engine.js';
import { Cells, IDLE, ROTATION, STILL, WHOLE } from './cells.js';
import type { Pose } from './fader.js';
import { from, type MixKind, mixRotation, mixValues, share, to } from './kinds.js';
import { TargetAccess } from './target-access.js';

/** The kind of frames. It is never called: a pose shows its frame or does not. */
export const SWITCH: Interpolator = (_, frame) => frame;

/** Shares that are meant to come to 1 may miss by this. */
const ROUNDING = 1e-14;

export class Accumulator {
  readonly cells: Cells<Pose>;
  /** From the start of a step until its pass, which is going to write everything. */
  isPassDue = false;
  /** From a restore until the next pass: the columns may show anything. */
  isStale = false;
  readonly access: TargetAccess;
  private readonly overlays: Overlays;

  constructor(private readonly engine: Engine) {
    const { columns } = engine.rows.bindings;
    this.overlays = engine.writer.overlays;
    this.cells = new Cells(columns);
    this.access = new TargetAccess(this.cells, this.overlays, engine.rows.bindings, engine.events);
  }

  isOpen(target: number): boolean {
    return this.cells.inputs[this.cells.above[target]]?.layer !== 0;
  }

  /** The target for a row's index in a column, with its ground up to date. Give it a cell if it is new. */
  open(column: Column, index: number, eid: number): number {
    const { cells } = this;
    let target = cells.find(column, index);
    if (target !== 0) this.notice(target);
    else {
      target = cells.addTarget(column, index);
      cells.entities[target] = eid;
      this.takeGround(target);
    }
    return target;
  }

  /** Makes what the column holds the ground. */
  takeGround(target: number): void {
    this.access.read(target);
    this.cells.values[target] = this.cells.shown[target];
  }

  /** Takes in what others have written to an open number since the last look. */
  notice(target: number): void {
    if (!this.isOpen(target)) return;
    const { values, shown, homes, places } = this.cells;
    const before = shown[target];
    this.access.read(target);
    if (shown[target] !== before) values[target] = shown[target];
    else if (this.access.isInPass) {
      // A tween may have written the very value that was there.
      const owner = (homes[target] as Column).owners.get(places[target]);
      if (owner !== 0 && this.engine.rows.batchOf(owner).isRewritten) values[target] = shown[target];
    }
  }

  /** The step's pass. The poses must have been weighed. */
  writeAll(): void {
    const { cells, access } = this;
    this.isPassDue = false;
    if (cells.all.size === 0) return;
    cells.sort();
    cells.byHome.forEach(this.refresh);
    access.isInPass = true;
    try {
      cells.all.forEach(this.mixPose);
      cells.all.forEach(this.writePose);
    } finally {
      access.isInPass = this.isStale = false;
    }
  }

  /** Mixes and writes some targets now, unless the pass is going to. */
  show(targets: number[]): void {
    if (this.isPassDue) return;
    const heads = this.cells.around(targets);
    this.mixAgain(heads);
    this.write(heads);
  }

  /** Works out the results for some values, given from the bottom up, outside the pass. */
  mixAgain(heads: readonly number[]): void {
    this.noticeUnder(heads);
    this.mix(heads);
  }

  /**
   * Takes away some values, given from the bottom up. Those of layer 0 must be the lowest on their numbers, and stay
   * in the ground as they show. With `isUnchanged`, the caller knows that the columns show the right values already.
   */
  remove(heads: readonly number[], isUnchanged = false): void {
    const { cells, access } = this;
    const { values, results, above, homes, places } = cells;
    const lowest = heads.filter((head) => cells.inputs[head]?.layer === 0);
    const targets = cells.targetsOf(heads);
    if (lowest.length < heads.length) this.noticeUnder(heads);
    this.mix(lowest);
    const wereHeld = lowest.length < heads.length ? cells.targetsOf(lowest) : targets;
    for (const target of wereHeld) values[target] = results[target];
    const faders: number[] = [];
    for (const head of lowest) {
      const { id } = (cells.inputs[head] as Pose).fader;
      if (id !== faders[faders.length - 1]) faders.push(id);
    }
    for (const head of heads) cells.remove(head);
    for (const target of targets) cells.wake(target);

    for (const target of wereHeld) {
      const { owners } = homes[target] as Column;
      const isOpen = this.isOpen(target);
      if (isOpen && above[target] !== 0) access.read(target);
      if (faders.includes(owners.get(places[target])))
        owners.set(places[target], isOpen ? 0 : (cells.inputs[above[target]] as Pose).fader.id);
    }
    for (const target of targets) {
      const home = homes[target];
      if (!home || above[target] !== 0) continue;
      results[target] = values[target];
      if (!isUnchanged) access.write(target);
      if (home.owners.get(places[target]) === 0) this.overlays.settle(home, places[target]);
      cells.removeTarget(target);
    }
    if (!isUnchanged) this.show(targets.filter((target) => homes[target]));
  }

  private readonly refresh = (_: unknown, home: Column): void => this.engine.rows.bindings.columns.refresh(home);

  private readonly mixPose = ({ layer, cells, lowestCount }: Pose): void => {
    if (layer > 0 && lowestCount > 0) this.noticeUnder(cells);
    this.mix(cells, this.isStale ? 0 : IDLE);
  };

  private readonly writePose = ({ cells, lowestCount }: Pose): void => {
    if (lowestCount > 0) this.write(cells, this.isStale ? 0 : IDLE);
  };

  private noticeUnder(heads: readonly number[]): void {
    const { cells } = this;
    const { targets, above } = cells;
    for (let i = 0; i < heads.length; i++)
      for (let cell = heads[i], end = cell + cells.widthOf(cell); cell < end; cell++)
        if (above[targets[cell]] === cell) this.notice(targets[cell]);
  }

  /** Takes each result towards a value. What lies under that must have been mixed. `skipped` is a trait to pass over. */
  private mix(heads: readonly number[], skipped = 0): void {
    const { values, results, targets, above, inputs, kinds, traits } = this.cells;
    for (let i = 0; i < heads.length; i++) {
      const head = heads[i];
      if (traits[head] & skipped) continue;
      const pose = inputs[head] as Pose;
      let { weight } = pose;
      if (!pose.isTopOfPile && weight > 0) {
        // The rest of its pile is yet to come on top, and this is what that leaves.
        let left = 1;
        for (let cell = above[head]; cell !== 0 && (inputs[cell] as Pose).pile === pose.pile; cell = above[cell])
          left -= (inputs[cell] as Pose).weight;
        weight = weight + ROUNDING >= left ? 1 : weight / left;
      }
      const target = targets[head];
      if (traits[head] & ROTATION) {
        for (let cell = head; cell < head + 4; cell++) {
          const lane = targets[cell];
          if (weight === 1) results[lane] = values[cell];
          else if (above[lane] === cell) results[lane] = values[lane];
        }
        share[0] = weight;
        if (weight > 0 && weight < 1)
          mixRotation(results, target, targets[head + 1], targets[head + 2], targets[head + 3], values, head);
        continue;
      }
      const kind = kinds[head] as MixKind;
      const under = above[target] === head ? values[target] : results[target];
      const value = values[head];
      if (kind === NUMBER)
        results[target] =
          weight === 1 ? value : weight === 0 || under === value ? under : under * (1 - weight) + value * weight;
      else if (kind === SWITCH) results[target] = pose.showsFrames ? value : under;
      else {
        from[0] = under;
        to[0] = value;
        share[0] = weight;
        mixValues(kind, this.engine.events);
        results[target] = from[0];
      }
    }
  }

  /** A number is written for its lowest cell. */
  private write(heads: readonly number[], skipped = 0): void {
    const { cells, access } = this;
    const { targets, above, inputs, traits, results, shown } = cells;
    for (let i = 0; i < heads.length; i++) {
      const head = heads[i];
      if (traits[head] & skipped) continue;
      const end = head + (traits[head] & ROTATION ? 4 : 1);
      let cell = head;
      while (cell < end && above[targets[cell]] !== cell) cell++;
      if (cell === end) continue;
      if (traits[head] & STILL && !this.isStale) {
        for (cell = head; cell < end && results[targets[cell]] === shown[targets[cell]];) cell++;
        if (cell === end && (inputs[head] as Pose).layer === 0) cells.rest(head);
        if (cell === end) continue;
      }
      if (traits[head] & WHOLE) access.writeQuaternion(head);
      else {
        for (cell = head; cell < end; cell++) access.write(targets[cell]);
        // The column may have rounded it.
        if ((inputs[head] as Pose).layer > 0) for (cell = head; cell < end; cell++) access.read(targets[cell]);
      }
    }
  }
}
