/** Turns rows into values in the game's columns: all of them in a step, or one at a time. */

import { scatter } from '../bind/targets/access.js';
import type { ColumnList } from '../bind/targets/binding.js';
import { OVERLAID, WAITING } from '../kernel/layout.js';
import { Evaluator } from '../storage/rows/evaluator.js';
import type { Rows } from '../storage/rows/rows.js';
import type { ErrorSink } from '../support/errors.js';
import { IntList } from '../support/int-list.js';
import { Overlays } from './overlays.js';

let writing = false;

/** True while an easing function or a setter of the game's may be running, with rows half done. */
export const isWriting = (): boolean => writing;

/** Runs anything else that may call the game's easing functions or setters. Passing arguments on saves a closure. */
export function whileWriting(act: () => void): void;
export function whileWriting<A>(act: (a: A) => void, a: A): void;
export function whileWriting<A, B>(act: (a: A, b: B) => void, a: A, b: B): void;
export function whileWriting<A, B, C>(act: (a: A, b: B, c: C) => void, a: A, b: B, c: C): void;
export function whileWriting(
  act: (a?: unknown, b?: unknown, c?: unknown) => void,
  a?: unknown,
  b?: unknown,
  c?: unknown,
): void {
  writing = true;
  try {
    act(a, b, c);
  } finally {
    writing = false;
  }
}

export class Writer {
  readonly evaluator: Evaluator;
  readonly overlays: Overlays;
  /** Gets the ids of the plain rows that `writeAll` finds to be over. */
  readonly ended: IntList = new IntList();

  constructor(
    private readonly rows: Rows,
    private readonly errors: ErrorSink,
  ) {
    this.evaluator = new Evaluator(rows, errors);
    this.overlays = new Overlays(rows, this.evaluator);
  }

  /** Before a step changes anything. */
  startStep(): void {
    whileWriting(this.noticeWrites);
  }

  /** Writes every running row as of its channel's clock. */
  writeAll(): void {
    whileWriting(this.writeBatches);
  }

  /** Writes one row as of a reading of its clock. Infinity gives exactly the end that it is heading for. */
  write(id: number, clock: number): void {
    this.evaluator.clock = clock;
    if (!(this.rows.traitsOf(id) & WAITING)) whileWriting(this.writeRow, id);
  }

  /** Writes one field of a row, whose motion must be straight and one field wide, to a column that has no overlay. */
  writeField(id: number, clock: number, field: number): void {
    this.evaluator.clock = clock;
    whileWriting(this.writeOneField, id, field);
  }

  /** Writes numbers as they are, by field, for one entity. NaN is a field to leave alone. */
  put(columns: ColumnList, index: number, numbers: Float64Array): void {
    whileWriting(this.putNumbers, columns, index, numbers);
  }

  private readonly putNumbers = (columns: ColumnList, index: number, numbers: Float64Array): void => {
    const { indices, values } = this.rows.heap.scalar;
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column || Number.isNaN(numbers[field])) continue;
      indices[0] = index;
      values[0][0] = numbers[field];
      this.rows.bindings.columns.refresh(column);
      scatter(column, indices, values[0], 1, this.errors);
      if (this.overlays.stacks.length > 0) this.overlays.rebase([column], index);
    }
    this.overlays.base?.afterWrite(columns, index);
  };

  private readonly writeOneField = (id: number, field: number): void => {
    const { rows, evaluator } = this;
    const batch = rows.batchOf(id);
    const column = batch.columns[field];
    if (!column) return;
    evaluator.loadRow(id);
    evaluator.evaluate(batch, field);
    const { indices, values } = evaluator.span.kernel;
    rows.bindings.columns.refresh(column);
    scatter(column, indices, values[0], 1, this.errors);
  };

  private readonly noticeWrites = (): void => this.overlays.startStep();

  /** A chunk goes through every stage while it is still in the cache. */
  private readonly writeBatches = (): void => {
    const { evaluator, ended } = this;
    const { batches } = this.rows;
    const { kernel } = this.rows.heap;
    for (let number = 0; number < batches.length; number++) {
      const batch = batches[number];
      if (!batch?.isActive || batch.traits & OVERLAID) continue;
      if (batch.count > 0) this.overlays.noteWritten(batch.columns);
      for (let chunk = 0; chunk < batch.chunks.length; chunk++) {
        const endedCount = evaluator.loadChunk(batch, chunk);
        for (let i = 0; i < endedCount; i++) ended.push(kernel.listed[i]);
        evaluator.write(batch);
      }
    }
    this.overlays.layAll();
  };

  private readonly writeRow = (id: number): void => {
    const { rows, evaluator, overlays } = this;
    const batch = rows.batchOf(id);
    evaluator.loadRow(id);
    if (batch.traits & OVERLAID) overlays.showRow(batch, id);
    else {
      evaluator.write(batch);
      if (overlays.stacks.length > 0) overlays.rebase(batch.columns, rows.indexOf(id));
      overlays.base?.afterWrite(batch.columns, rows.indexOf(id));
    }
  };
}
