/** Takes the first rows of a chunk of followers through a step on the SIMD kernel. It serves the usual kind, and leaves the rest to `Mover`. */

import { scatter } from '../../bind/targets/access.js';
import type { ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Engine } from '../../core/engine/engine.js';
import type { FollowStages } from '../../kernel/extensions.js';
import { followBinary } from '../../kernel/follow-binary.js';
import { BEFORE, DEAD_ZONE, NOW, OFFSET, STEP_MS, TURN } from '../../kernel/follow-layout.js';
import { rowAt } from '../../kernel/kernel.js';
import { BACKWARD, FROZEN } from '../../kernel/layout.js';
import type { Batch } from '../../storage/rows/batch.js';
import type { FollowerColumns } from './columns.js';
import { gains, solveStep } from './law.js';
import type { FollowMotion } from './motion.js';

/** Whether a column is of floats. How those round a number is known, so it need not be read back after a write. */
const holdsFloats = (column: Column | undefined): boolean =>
  !column || (column.home === column && (column.kind === 'Float32Array' || column.kind === 'Float64Array'));

export class SimdMover {
  private first = 0;
  private count = 0;

  constructor(
    private readonly engine: Engine,
    private readonly columns: FollowerColumns,
  ) {}

  /** Returns how many rows it has moved, from the first: all the pairs, or none. */
  move(batch: Batch, goals: ColumnList, first: number, count: number): number {
    const { traits, channel, starts, stride } = batch;
    const { pursuit, goalIndex, hasStages } = batch.motion as FollowMotion;
    const { kernel } = this.engine.rows.heap;
    const stages = hasStages && count > 1 && !(traits & (FROZEN | BACKWARD)) && kernel.extension(followBinary);
    if (!stages) return 0;
    const terms = kernel.overall;
    this.first = first;
    this.count = count & ~1;
    terms[NOW] = channel.now;
    terms[BEFORE] = channel.before;
    if (!stages.openFollowers(first, this.count, stride, starts[0] + goalIndex)) return 0;
    gains[STEP_MS] = terms[STEP_MS];
    solveStep(pursuit);
    terms.set(gains);
    this.columns.open(batch, this.count);
    whileWriting(this.pull, stages, batch, goals);
    this.columns.writeMoved(batch);
    return this.count;
  }

  private readonly pull = (stages: FollowStages, batch: Batch, goals: ColumnList): void => {
    const { first, count, columns } = this;
    const { starts, stride } = batch;
    const { pursuit, values } = batch.motion as FollowMotion;
    const { indices, listed, values: lanes, overall: terms, progress } = this.engine.rows.heap.kernel;
    for (let field = 0; field < values.length; field++) {
      const column = batch.columns[field];
      if (!column) continue;
      columns.readOwn(column, indices, lanes[0], count);
      columns.readGoals(goals[field], listed, lanes[1], count);
      terms[OFFSET] = pursuit.offsets[field];
      terms[DEAD_ZONE] = values[field].deadZone;
      terms[TURN] = values[field].space.turn as number;
      stages.pullFollowers(first + starts[field], count, stride);
    }
    const moved = stages.countMoved(count);
    if (moved === count && !columns.hasCovered && batch.columns.every(holdsFloats)) this.writeAll(stages, batch);
    else
      for (let i = 0; moved > 0 && i < count; i++) if (progress[i] !== 0) columns.noteMoved(i, rowAt(first, i, stride));
  };

  private writeAll(stages: FollowStages, { columns, starts, stride }: Batch): void {
    const { first, count } = this;
    const { indices, values } = this.engine.rows.heap.kernel;
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      stages.loadShown(first + starts[field], count, stride, column.kind === 'Float32Array');
      scatter(column, indices, values[0], count, this.engine.events);
    }
  }
}
