/** Turns rows into values in the game's columns: all of them in a step, or one on the scalar path. */
import { BY_FUNCTION, CURVE_MASK, LINEAR } from '../../../easing/src/curves/ids.js';
import { easeSafely } from '../../../easing/src/internal.js';
import { Mix } from '../clips/mixing.js';
import type { ClipNode, TrackNode } from '../clips/node.js';
import { type ErrorSink, scatter } from '../columns/scatter.js';
import { isFalling, landedProgressAt, timeAt } from '../kernel/fold.js';
import { type Kernel, rowAt } from '../kernel/kernel.js';
import { CLOCK, FIELD, MIXED, PARKED, QUIET } from '../kernel/layout.js';
import type { IntList } from '../support/int-list.js';
import type { Batch } from './batch.js';
import type { Rows } from './rows.js';

let rendering = false;
const mix = /* @__PURE__ */ new Mix();
/** A chunk's mixed values, field by field. */
let mixed = /* @__PURE__ */ new Float64Array(0);

/** True while an easing function or a setter of the game's may be running, with rows half done. */
export function isRendering(): boolean {
  return rendering;
}

export class Renderer {
  constructor(
    private readonly rows: Rows,
    private readonly nodes: readonly (ClipNode | undefined)[],
    private readonly errors: ErrorSink,
  ) {}

  /** Advances and writes every row that is not parked. Adds the slots of those that reached a boundary to `due`. */
  advanceAll(deltaMs: number, due: IntList): void {
    const { batches, heap, channels } = this.rows;
    const { kernel } = heap;
    for (let b = 0; b < batches.length; b++) {
      const batch = batches[b];
      const { chunks, chunkRows, pairCells, traits } = batch;
      if (traits & PARKED) continue;
      kernel.delta[0] = deltaMs * channels.scaleOf(traits);
      // A chunk goes through every stage while it is still in the cache.
      for (let c = 0; c < chunks.length; c++) {
        const count = Math.min(chunkRows, batch.count - c * chunkRows);
        const dueCount = kernel.tick(chunks[c], count, pairCells);
        for (let i = 0; i < dueCount; i++) due.push(kernel.due[i]);
        if (!batch.hasColumns || traits & QUIET) continue;
        kernel.fold(chunks[c], count, pairCells, traits);
        this.writeProgress(kernel, batch, chunks[c], count);
      }
    }
  }

  /** Writes one row as of a clock reading. Infinity gives exactly the end that the row is heading for. */
  write(slot: number, clock: number): void {
    const batch = this.rows.batchOf[slot];
    if (!batch.hasColumns) return;
    const { cells, scalar } = this.rows.heap;
    const { traits } = batch;
    const row = this.rows.address[slot];
    scalar.progress[0] = landedProgressAt(cells, row, traits, timeAt(cells, row, traits, clock));
    scalar.indices[0] = this.rows.indexOf(slot);
    this.writeProgress(scalar, batch, row, 1);
  }

  /** Writes the start values as they are, whatever the curve gives at 0. */
  writeStart(slot: number, columns: Batch['columns']): void {
    const { scalar } = this.rows.heap;
    scalar.progress[0] = 0;
    scalar.indices[0] = this.rows.indexOf(slot);
    rendering = true;
    try {
      this.writeEased(scalar, this.rows.batchOf[slot], columns, this.rows.address[slot], 1);
    } finally {
      rendering = false;
    }
  }

  private writeProgress(kernel: Kernel, batch: Batch, chunk: number, count: number): void {
    rendering = true;
    try {
      const curve = batch.traits & CURVE_MASK;
      if (curve === BY_FUNCTION) this.easeByFunction(kernel.progress, chunk, count, batch.pairCells);
      else if (curve !== LINEAR) kernel.ease(chunk, count, batch.pairCells, batch.traits);
      this.writeEased(kernel, batch, batch.columns, chunk, count);
    } finally {
      rendering = false;
    }
  }

  private writeEased(kernel: Kernel, batch: Batch, columns: Batch['columns'], chunk: number, count: number): void {
    if (batch.traits & MIXED) this.mixRows(kernel.progress, batch, chunk, count);
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      if (!column) continue;
      this.rows.columns.refresh(column);
      if (batch.traits & MIXED) for (let i = 0; i < count; i++) kernel.values[i] = mixed[field * count + i];
      else kernel.blend(chunk + batch.startOf(field), count, batch.pairCells);
      scatter(column, kernel.indices, kernel.values, count, this.errors);
    }
  }

  /** Where a mixer throws or gives NaN, the row shows its start value. */
  private mixRows(progress: Float64Array, batch: Batch, chunk: number, count: number): void {
    const { cells } = this.rows.heap;
    const { traits, pairCells } = batch;
    const fields = batch.columns.length;
    mix.reserve(fields);
    if (mixed.length < fields * count) mixed = new Float64Array(2 * fields * count);
    for (let i = 0; i < count; i++) {
      const row = rowAt(chunk, i, pairCells);
      const node = this.nodes[this.rows.slotAt(row)] as TrackNode;
      for (let field = 0; field < fields; field++) {
        mix.out[field] = mix.from[field] = cells[row + batch.startOf(field)];
        mix.to[field] = cells[row + batch.startOf(field) + FIELD];
      }
      mix.share = progress[i];
      if (node.frames) mix.isFalling = isFalling(cells, row, traits, timeAt(cells, row, traits, cells[row + CLOCK]));
      try {
        node.mixer?.(mix, 0, fields);
      } catch (error) {
        this.errors.fail(error);
      }
      for (let field = 0; field < fields; field++) {
        mixed[field * count + i] = Number.isNaN(mix.out[field]) ? mix.from[field] : mix.out[field];
      }
    }
  }

  private easeByFunction(progress: Float64Array, chunk: number, count: number, pairCells: number): void {
    for (let i = 0; i < count; i++) {
      easeSafely(
        (this.nodes[this.rows.slotAt(rowAt(chunk, i, pairCells))] as TrackNode).curve,
        progress,
        i,
        this.errors,
      );
    }
  }
}
