/** The mixer's place in writing a column: after the tweens, and under the offsets. */

import type { ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { ENTITY_OF_REFERENCE } from '../../bind/targets/objects.js';
import type { BaseStage } from '../../compositor/stages.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Span } from '../../storage/rows/motion.js';
import { type Accumulator, SWITCH } from './accumulator.js';
import type { FaderDriver } from './driver.js';
import type { Fader, Pose } from './fader.js';

export class PoseStage implements BaseStage {
  constructor(
    private readonly engine: Engine,
    private readonly accumulator: Accumulator,
    private readonly faders: FaderDriver,
  ) {}

  readBase(column: Column, index: number, out: Float64Array): boolean {
    const { accumulator } = this;
    const target = accumulator.cells.byHome.size === 0 ? 0 : accumulator.cells.find(column, index);
    if (target === 0 || !accumulator.isOpen(target)) return false;
    accumulator.notice(target);
    out[0] = accumulator.cells.values[target];
    return true;
  }

  afterWrite(columns: ColumnList, index: number): void {
    const { accumulator } = this;
    const { cells } = accumulator;
    if (cells.byHome.size === 0) return;
    const isDiverted = columns.some((column) => column?.home === cells.column);
    if (isDiverted && (accumulator.isPassDue || !this.mayShow(this.engine.objects.ints[index + ENTITY_OF_REFERENCE])))
      return;
    const targets: number[] = [];
    for (const column of columns) {
      const target = !column ? 0 : isDiverted ? cells.targets[column.placeOf(index)] : cells.find(column, index);
      if (target === 0) continue;
      if (!isDiverted && accumulator.isOpen(target)) accumulator.takeGround(target);
      targets.push(target);
    }
    if (targets.length > 0) accumulator.show(targets);
  }

  writeAll(): void {
    const { byId, readClock } = this.faders;
    byId.forEach(readClock);
    byId.forEach(weigh);
    this.accumulator.writeAll();
  }

  /** An offset that is going to stay makes no jump when its animation starts or ends, so no cross-fade scales it. */
  weighOffsets(span: Span, field: number): void {
    const offsets = span.kernel.values[0];
    for (let i = 0; this.faders.poses.size > 0 && i < span.count; i++) {
      const pose = this.poseOf(span.idOf(i));
      if (!pose) continue;
      const presence = this.engine.writer.overlays.returnsToRest(span.idOf(i), field) ? pose.fader.presence : 1;
      offsets[i] *= pose.fader.level * presence * pose.part.share;
    }
  }

  weightOf(id: number): number {
    const pose = this.poseOf(id);
    return pose ? pose.fader.level * pose.fader.presence * pose.part.share : 1;
  }

  /** The pose of a row's animation, freshly weighed. */
  private poseOf(id: number): Pose | undefined {
    const pose = this.faders.poses.get(this.engine.members.rootOf(id));
    if (pose) this.faders.weigh(pose.fader);
    return pose;
  }

  /** False for a diverted row that did not show, and still does not, as at the start of a cross-fade. */
  private mayShow(id: number): boolean {
    const before = this.faders.poses.get(this.engine.members.rootOf(id))?.weight;
    const pose = this.poseOf(id);
    const hasFrames = (): boolean => pose?.cells.some((head) => this.accumulator.cells.kinds[head] === SWITCH) === true;
    return pose !== undefined && (before !== 0 || pose.weight !== 0 || hasFrames());
  }
}

const weigh = (fader: Fader): void => fader.weigh();
