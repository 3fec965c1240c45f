/**
 * The rows that mix a value into their columns. Each ends on whatever lies
 * under it, which is looked up anew every time.
 */

import { rowAt } from '../kernel/kernel.js';
import { FIELD, MIXES, WAITING } from '../kernel/layout.js';
import type { Batch } from '../rows/batch.js';
import { clockOf } from '../rows/clock.js';
import type { Evaluator } from '../rows/evaluator.js';
import type { Span } from '../rows/motion.js';
import type { Rows } from '../rows/rows.js';
import type { Column } from '../targets/column.js';
import type { Stack } from './stack.js';

export class Mixer {
  /**
   * For each place in the columns' homes, the rows that mix there. A list is replaced and never changed, so snapshots
   * can share it. All of a row's columns have one place, unless it animates several objects.
   */
  readonly byIndex: Map<number, readonly number[]> = new Map();
  private readonly sorted: (Batch | undefined)[] = [];

  constructor(
    private readonly rows: Rows,
    private readonly evaluator: Evaluator,
    private readonly stacks: ReadonlyMap<Column | undefined, Stack>,
    /** May move a span's progress on, towards what lies under it. */
    private readonly weigh: (span: Span) => void,
  ) {}

  /** Returns the depth that the row's batch must have. */
  add(id: number): number {
    const { rows, byIndex } = this;
    const places = this.placesOf(id);
    const under = this.rowsAt(places);
    for (const place of places) byIndex.set(place, [...(byIndex.get(place) ?? []), id]);
    const depth = under.length === 0 ? 0 : rows.batchOf(under[under.length - 1]).depth + 1;
    if (depth <= 2 * under.length) return depth;
    // An entity that is hit over and over would otherwise climb for ever, into batches of its own.
    for (const [place, other] of under.entries()) rows.change(other, 0, 0, undefined, undefined, place);
    return under.length;
  }

  remove(id: number): void {
    for (const place of this.placesOf(id)) {
      const others = this.byIndex.get(place)?.filter((other) => other !== id) ?? [];
      if (others.length > 0) this.byIndex.set(place, others);
      else this.byIndex.delete(place);
    }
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

  /** Writes all the columns that the rows at one place mix into. */
  mixAt(place: number): void {
    const { rows, evaluator } = this;
    const ids = this.rowsAt(new Set([place]));
    const entries = ids.flatMap((id) =>
      rows.batchOf(id).columns.flatMap((column) => {
        const stack = this.stacks.get(column?.home);
        return stack ? { stack, entry: stack.entryOf(column, rows.indexOf(id)) } : [];
      }),
    );
    for (const { stack, entry } of entries) {
      stack.notice(entry, false);
      stack.addUp(entry, entry + 1, false);
    }
    for (const id of ids) {
      evaluator.clock = clockOf(rows, id);
      evaluator.loadRow(id);
      this.mixSpan(rows.batchOf(id));
    }
    for (const { stack, entry } of entries) stack.write(entry, evaluator.span.errors);
  }

  private placesOf(id: number): Set<number> {
    const index = this.rows.indexOf(id);
    return new Set(this.rows.batchOf(id).columns.flatMap((column) => column?.placeOf(index) ?? []));
  }

  /** From the bottom up: the rows at these places, and those that share any other place with them. */
  private rowsAt(places: ReadonlySet<number>): number[] {
    const all = new Set(places);
    const ids = new Set<number>();
    for (const place of all) {
      for (const id of this.byIndex.get(place) ?? []) {
        if (!ids.has(id)) for (const other of this.placesOf(id)) all.add(other);
        ids.add(id);
      }
    }
    return [...ids].sort((a, b) => this.rows.batchOf(a).depth - this.rows.batchOf(b).depth);
  }

  private mixSpan(batch: Batch): void {
    const { span } = this.evaluator;
    const { cells, first, count, stride } = span;
    const { indices, values } = span.kernel;
    const { columns, starts, motions } = batch;
    this.weigh(span);
    for (let field = 0; field < columns.length; field += motions[field].width) {
      const { width, prepare } = motions[field];
      for (let lane = 0; lane < width; lane++) {
        const column = columns[field + lane];
        const stack = this.stacks.get(column?.home);
        const end = first + starts[field + lane] + FIELD;
        if (stack)
          for (let i = 0; i < count; i++)
            cells[rowAt(end, i, stride)] = stack.values[stack.entryOf(column, indices[i])];
      }
      if (prepare)
        for (let i = 0; i < count; i++) prepare(cells, rowAt(first + starts[field], i, stride), field, undefined);
      this.evaluator.evaluate(batch, field);
      for (let lane = 0; lane < width; lane++) {
        const column = columns[field + lane];
        const stack = this.stacks.get(column?.home);
        if (stack) for (let i = 0; i < count; i++) stack.values[stack.entryOf(column, indices[i])] = values[lane][i];
      }
    }
  }
}
