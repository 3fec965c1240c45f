/** Works out rows' values, from their progress on: the stages of the kernel, and those that need JavaScript. */
import { BY_FUNCTION, CURVE_MASK, LINEAR } from '../../../easing/src/curves/ids.js';
import { easeSafely } from '../../../easing/src/internal.js';
import { NUMBER } from '../clips/kinds.js';
import { Mix } from '../clips/mixing.js';
import type { SlotNode, TrackNode } from '../clips/node.js';
import type { ErrorSink } from '../columns/scatter.js';
import { isFalling, loopAt, progressAt, timeAt } from '../kernel/fold.js';
import { isSpring, type Kernel, rowAt } from '../kernel/kernel.js';
import { BENT, CLOCK, COLORS, FIELD, MIXED } from '../kernel/layout.js';
import type { Batch } from './batch.js';
import type { Rows } from './rows.js';
import type { Waypoint } from './waypoint.js';

const mix = /* @__PURE__ */ new Mix();
/** A chunk's mixed values, field by field. */
let mixed = /* @__PURE__ */ new Float64Array(0);

const needsMixer = (traits: number): boolean => (traits & BENT) !== 0 || (traits & (MIXED | COLORS)) === MIXED;

export class Evaluator {
  /** By slot, for the rows that are BENT. */
  readonly waypoints: Map<number, Waypoint> = new Map();
  /** The clock reading that a single row is to show. NaN while rows go by their own clocks. */
  clock = NaN;

  constructor(
    private readonly rows: Rows,
    private readonly nodes: readonly SlotNode[],
    private readonly errors: ErrorSink,
  ) {}

  /** Eases the kernel's `progress` in place. */
  ease(kernel: Kernel, { traits, pairCells }: Batch, chunk: number, count: number): void {
    const curve = traits & CURVE_MASK;
    if (curve === BY_FUNCTION) {
      for (let i = 0; i < count; i++)
        easeSafely(this.trackAt(rowAt(chunk, i, pairCells)).curve, kernel.progress, i, this.errors);
    } else if (isSpring(traits)) kernel.spring(chunk, count, pairCells, traits);
    else if (curve !== LINEAR) kernel.ease(chunk, count, pairCells, traits);
  }

  /** Comes between `ease` and `blend`. Where a mixer throws or gives NaN, the row shows its start value. */
  mix({ progress }: Kernel, batch: Batch, chunk: number, count: number): void {
    const { traits, pairCells } = batch;
    if (!needsMixer(traits)) return;
    const { cells } = this.rows.heap;
    const fields = batch.columns.length;
    mix.reserve(fields);
    if (mixed.length < fields * count) mixed = new Float64Array(2 * fields * count);
    for (let i = 0; i < count; i++) {
      const row = rowAt(chunk, i, pairCells);
      for (let field = 0; field < fields; field++) {
        mix.out[field] = mix.from[field] = cells[row + batch.startOf(field)];
        mix.to[field] = cells[row + batch.startOf(field) + FIELD];
      }
      mix.share = progress[i];
      try {
        if (traits & BENT) this.mixBent(row, traits, fields);
        else this.mixTrack(row, traits, fields);
      } catch (error) {
        this.errors.fail(error);
      }
      for (let field = 0; field < fields; field++) {
        mixed[field * count + i] = Number.isNaN(mix.out[field]) ? mix.from[field] : mix.out[field];
      }
    }
  }

  /** Fills the kernel's `values` for one field. */
  blend(kernel: Kernel, batch: Batch, chunk: number, count: number, field: number): void {
    const { traits, pairCells } = batch;
    if (needsMixer(traits)) for (let i = 0; i < count; i++) kernel.values[i] = mixed[field * count + i];
    else if (traits & COLORS) kernel.blendColors(chunk + batch.startOf(field), count, pairCells);
    else kernel.blend(chunk + batch.startOf(field), count, pairCells);
    if (isSpring(traits)) kernel.carry(chunk + batch.velocities + FIELD * field, count, pairCells);
  }

  private trackAt(row: number): TrackNode {
    return this.nodes[this.rows.slotAt(row)] as TrackNode;
  }

  private timeOf(row: number, traits: number): number {
    const { cells } = this.rows.heap;
    return timeAt(cells, row, traits, Number.isNaN(this.clock) ? cells[row + CLOCK] : this.clock);
  }

  private mixTrack(row: number, traits: number, fields: number): void {
    const { cells } = this.rows.heap;
    const node = this.trackAt(row);
    if (node.readsClock) {
      mix.isFalling = isFalling(cells, row, traits, timeAt(cells, row, traits, cells[row + CLOCK]));
      mix.loop = loopAt(cells, row, traits, this.timeOf(row, traits));
    }
    node.mixer?.(mix, 0, fields);
  }

  private mixBent(row: number, traits: number, fields: number): void {
    const { cells } = this.rows.heap;
    const kind = (traits & MIXED && this.trackAt(row).valueKind) || NUMBER;
    const waypoint = this.waypoints.get(this.rows.slotAt(row)) as Waypoint;
    const time = this.timeOf(row, traits);
    const pass = loopAt(cells, row, traits, time);
    if (pass < waypoint.firstPass || pass > waypoint.lastPass || this.clock === Infinity) kind.mixer(mix, 0, fields);
    else waypoint.mix(mix, kind, progressAt(cells, row, traits, time));
  }
}
