/** Turns rows into values in the game's columns: all of them in a step, or one on the scalar path. */
import type { SlotNode } from '../clips/node.js';
import { type ErrorSink, scatter } from '../columns/scatter.js';
import { landedProgressAt, timeAt } from '../kernel/fold.js';
import { type Kernel, rowAt } from '../kernel/kernel.js';
import { ADDS, CLOCK, FIELD, PARKED, QUIET } from '../kernel/layout.js';
import type { IntList } from '../support/int-list.js';
import type { Batch, Claims } from './batch.js';
import { Evaluator } from './evaluator.js';
import { Overlays } from './overlays.js';
import type { Rows } from './rows.js';

let rendering = false;
let sampled = /* @__PURE__ */ new Float64Array(4);

/** True while an easing function or a setter of the game's may be running, with rows half done. */
export function isRendering(): boolean {
  return rendering;
}

export class Renderer {
  readonly evaluator: Evaluator;
  readonly overlays: Overlays;

  constructor(
    private readonly rows: Rows,
    nodes: readonly SlotNode[],
    private readonly errors: ErrorSink,
  ) {
    this.evaluator = new Evaluator(rows, nodes, errors);
    this.overlays = new Overlays(rows, errors);
  }

  /** Advances and writes every row that is not parked. Adds the slots of those that reached a boundary to `due`. */
  advanceAll(deltaMs: number, due: IntList): void {
    const { batches, heap, channels } = this.rows;
    this.evaluator.clock = NaN;
    rendering = true;
    try {
      this.overlays.noticeAll();
      for (let b = 0; b < batches.length; b++) {
        if (batches[b].traits & PARKED) continue;
        heap.kernel.delta[0] = deltaMs * channels.scaleOf(batches[b].traits);
        this.advance(heap.kernel, batches[b], due);
      }
      this.overlays.layAll();
    } finally {
      rendering = false;
    }
  }

  /** Writes one row as of a clock reading. Infinity gives exactly the end that the row is heading for. */
  write(slot: number, clock: number): void {
    const { columns, hasColumns } = this.rows.batchOf[slot];
    if (!hasColumns) return;
    this.evaluator.clock = clock;
    this.writeOne(slot, columns, true);
  }

  /** Writes the start values as they are, whatever the curve gives at 0. */
  writeStart(slot: number, columns: Claims): void {
    this.evaluator.clock = NaN;
    this.rows.heap.scalar.progress[0] = this.rows.heap.scalar.reach[0] = 0;
    this.writeOne(slot, columns, false);
  }

  /** Shows an additive row's offsets as they are in its cells. */
  writeOffsets(slot: number): void {
    rendering = true;
    try {
      this.layOverlays(slot, this.rows.batchOf[slot].columns);
    } finally {
      rendering = false;
    }
  }

  /**
   * A row's values `aheadMs` from its clock, by field, with nothing written. They last until
   * the next call, as do the eased progress and the reach in the scalar kernel's scratch.
   */
  sample(slot: number, aheadMs: number): Float64Array {
    const { evaluator, rows } = this;
    const { scalar } = rows.heap;
    const batch = rows.batchOf[slot];
    if (sampled.length < batch.columns.length) sampled = new Float64Array(batch.columns.length);
    evaluator.clock = rows.get(slot, CLOCK) + aheadMs;
    rendering = true;
    try {
      this.easeOne(slot);
      evaluator.mix(scalar, batch, rows.address[slot], 1);
      for (let field = 0; field < batch.columns.length; field++) {
        evaluator.blend(scalar, batch, rows.address[slot], 1, field);
        sampled[field] = scalar.values[0];
      }
    } finally {
      rendering = false;
    }
    return sampled;
  }

  /** Eases the first of the scalar kernel's `progress` by a row's curve. */
  easeProgress(slot: number): void {
    rendering = true;
    try {
      this.evaluator.ease(this.rows.heap.scalar, this.rows.batchOf[slot], this.rows.address[slot], 1);
    } finally {
      rendering = false;
    }
  }

  /** A chunk goes through every stage while it is still in the cache. */
  private advance(kernel: Kernel, batch: Batch, due: IntList): void {
    const { chunks, chunkRows, pairCells } = batch;
    const traits = batch.hasColumns ? batch.traits : QUIET;
    for (let c = 0; c < chunks.length; c++) {
      const count = Math.min(chunkRows, batch.count - c * chunkRows);
      const dueCount = kernel.tick(chunks[c], count, pairCells, traits);
      for (let i = 0; i < dueCount; i++) due.push(kernel.due[i]);
      if (traits & QUIET) continue;
      this.evaluator.ease(kernel, batch, chunks[c], count);
      this.writeEased(kernel, batch, batch.columns, chunks[c], count);
    }
  }

  private easeOne(slot: number): void {
    const { cells, scalar } = this.rows.heap;
    const batch = this.rows.batchOf[slot];
    const row = this.rows.address[slot];
    const time = timeAt(cells, row, batch.traits, this.evaluator.clock);
    scalar.progress[0] = landedProgressAt(cells, row, batch.traits, time);
    this.evaluator.ease(scalar, batch, row, 1);
  }

  private writeOne(slot: number, columns: Claims, eases: boolean): void {
    const { rows } = this;
    rendering = true;
    try {
      if (eases) this.easeOne(slot);
      rows.heap.scalar.indices[0] = rows.indexOf(slot);
      this.writeEased(rows.heap.scalar, rows.batchOf[slot], columns, rows.address[slot], 1);
      if (this.overlays.all.length > 0) this.layOverlays(slot, columns);
    } finally {
      rendering = false;
    }
  }

  private layOverlays(slot: number, columns: Claims): void {
    const { overlays, rows } = this;
    const adds = (rows.batchOf[slot].traits & ADDS) !== 0;
    for (let field = 0; field < columns.length; field++) {
      const overlay = overlays.find(columns[field], rows.indexOf(slot));
      if (!overlay) continue;
      if (adds) overlays.notice(overlay);
      overlays.lay(overlay, !adds);
    }
  }

  private writeEased(kernel: Kernel, batch: Batch, columns: Claims, chunk: number, count: number): void {
    const { evaluator, rows } = this;
    evaluator.mix(kernel, batch, chunk, count);
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      evaluator.blend(kernel, batch, chunk, count, field);
      if (batch.traits & ADDS) {
        const offsets = chunk + batch.offsets + FIELD * field;
        for (let i = 0; i < count; i++) rows.heap.cells[rowAt(offsets, i, batch.pairCells)] = kernel.values[i];
      } else {
        rows.columns.refresh(column);
        scatter(column, kernel.indices, kernel.values, count, this.errors);
      }
    }
  }
}
