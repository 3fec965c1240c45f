/**
 * The rows that mix a value into their columns. Each ends on whatever lies
 * under it, which is looked up anew every time.
 */
import { rowAt } from '../kernel/kernel.js';
import { FIELD, MIXES, WAITING } from '../kernel/layout.js';
import type { Batch } from '../rows/batch.js';
import { clockOf } from '../rows/clock.js';
import type { Evaluator } from '../rows/evaluator.js';
import type { Rows } from '../rows/rows.js';
import type { Column } from '../targets/column.js';
import type { Stack } from './stack.js';

export class Mixer {
  /**
   * For each entity index, its rows from the bottom up. A list is replaced
   * and never changed, so snapshots can share it.
   */
  readonly byIndex: Map<number, readonly number[]> = new Map();
  private readonly sorted: (Batch | undefined)[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly evaluator: Evaluator,
    private readonly stacks: ReadonlyMap<Column | undefined, Stack>,
  ) {}

  /** Returns the depth that the row's batch must have. */
  add(id: number, index: number): number {
    const under = this.byIndex.get(index) ?? [];
    this.byIndex.set(index, [...under, id]);
    const depth = under.length === 0 ? 0 : this.rows.batchOf(under[under.length - 1]).depth + 1;
    if (depth <= 2 * under.length) return depth;
    // An entity that is hit over and over would otherwise climb for ever, into batches of its own.
    for (const [place, other] of under.entries()) {
      const { traits, channel, motion, binding, columns } = this.rows.batchOf(other);
      this.rows.move(other, this.rows.batchFor(traits, channel, motion, binding, columns, place));
    }
    return under.length;
  }

  remove(id: number, index: number): void {
    const others = this.byIndex.get(index)?.filter((other) => other !== id) ?? [];
    if (others.length > 0) this.byIndex.set(index, others);
    else this.byIndex.delete(index);
  }

  /** Mixes every row into its stacks' `values`, one depth after another. */
  mixAll(): void {
    if (this.byIndex.size === 0) return;
    const { sorted } = this;
    const { batches } = this.rows;
    let count = 0;
    for (let number = 0; number < batches.length; number++) {
      const batch = batches[number];
      if (!batch || batch.count === 0 || (batch.traits & (MIXES | WAITING)) !== MIXES) continue;
      let place = count++;
      for (; place > 0 && (sorted[place - 1] as Batch).depth > batch.depth; place--) sorted[place] = sorted[place - 1];
      sorted[place] = batch;
    }
    for (let i = 0; i < count; i++) {
      const batch = sorted[i] as Batch;
      sorted[i] = undefined;
      for (let chunk = 0; chunk < batch.chunks.length; chunk++) {
        this.evaluator.loadChunk(batch, chunk);
        this.mixSpan(batch);
      }
    }
  }

  /** Writes all the columns that one entity's rows mix into. */
  mixAt(index: number): void {
    const { rows, evaluator } = this;
    const ids = this.byIndex.get(index) ?? [];
    const stacks = new Set(
      ids.flatMap((id) => rows.batchOf(id).columns.flatMap((column) => this.stacks.get(column) ?? [])),
    );
    for (const stack of stacks) {
      const entry = stack.find(index);
      stack.notice(entry, false);
      stack.addUp(entry, entry + 1, false);
    }
    for (const id of ids) {
      evaluator.clock = clockOf(rows, id);
      evaluator.loadRow(id);
      this.mixSpan(rows.batchOf(id));
    }
    for (const stack of stacks) stack.write(stack.find(index), evaluator.span.errors);
  }

  private mixSpan(batch: Batch): void {
    const { span } = this.evaluator;
    const { cells, first, count, stride } = span;
    const { indices, values } = span.kernel;
    const { columns, starts, motion } = batch;
    for (let field = 0; field < columns.length; field += motion.width) {
      for (let lane = 0; lane < motion.width; lane++) {
        const stack = this.stacks.get(columns[field + lane]);
        const end = first + starts[field + lane] + FIELD;
        if (stack) for (let i = 0; i < count; i++) cells[rowAt(end, i, stride)] = stack.values[stack.find(indices[i])];
      }
      if (motion.prepare)
        for (let i = 0; i < count; i++)
          motion.prepare(cells, rowAt(first + starts[field], i, stride), field, undefined);
      this.evaluator.evaluate(batch, field);
      for (let lane = 0; lane < motion.width; lane++) {
        const stack = this.stacks.get(columns[field + lane]);
        if (stack) for (let i = 0; i < count; i++) stack.values[stack.find(indices[i])] = values[lane][i];
      }
    }
  }
}
