/** Moves a world's followers, after the step has written everything else, so that each sees its goal where that has come to. */

import type { Binding, ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Shape } from '../../bind/targets/shape.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { rowAt } from '../../kernel/kernel.js';
import { IDS, WAITING } from '../../kernel/layout.js';
import type { Batch } from '../../storage/rows/batch.js';
import type { SavedState } from '../../support/saved-state.js';
import { isDiverted } from '../mixing/diversions.js';
import { Mixer } from '../mixing/mixer.js';
import { FollowerColumns } from './columns.js';
import { type FollowMotion, isFollow } from './motion.js';
import { Mover } from './mover.js';
import { BARRIER, Order } from './order.js';
import { SimdMover } from './simd-mover.js';

const isRunning = (batch: Batch | undefined): batch is Batch =>
  batch !== undefined && batch.count > 0 && !(batch.traits & WAITING) && isFollow(batch.motion);

export class Followers implements Plugin {
  private readonly mover: Mover;
  private readonly simdMover: SimdMover;
  private readonly order: Order;
  /** For each column, the last pass in which followers had it. */
  private readonly written = new WeakMap<Column, number>();
  /** The bindings of goals, which no batch need have. For each, the last pass that used it. */
  private readonly held = new Map<Binding, number>();
  private pass = 0;
  /** The mixer's cells, in a pass in which any follower writes those. */
  private mixed: Mixer['cells'] | undefined = undefined;

  constructor(private readonly engine: Engine) {
    const columns = new FollowerColumns(engine);
    this.mover = new Mover(engine, columns);
    this.simdMover = new SimdMover(engine, columns);
    this.order = new Order(engine.records);
  }

  beforeTaking(id: number): void {
    const { motion } = this.engine.rows.batchOf(id);
    if (isFollow(motion)) whileWriting(this.aim, id, motion);
  }

  afterWrites(): void {
    const { mover, order } = this;
    const { rows } = this.engine;
    const { batches } = rows;
    this.mixed = undefined;
    this.pass = (this.pass + 1) & 0xfffffff;
    for (let i = 0; i < batches.length; i++) if (isRunning(batches[i])) this.noteColumns(batches[i] as Batch);
    order.clear();
    for (let i = 0; i < batches.length; i++) if (isRunning(batches[i])) this.moveOrPutOff(batches[i] as Batch);
    mover.flush();
    order.sort();
    let batch: Batch | undefined;
    for (let i = 0; i < order.sorted.length; i++) {
      const id = order.sorted.items[i];
      if (id === BARRIER) {
        mover.flush();
        continue;
      }
      if (rows.batchOf(id) !== batch) {
        batch = rows.batchOf(id);
        mover.open(batch, this.columnsOf((batch.motion as FollowMotion).goal));
      }
      mover.add(rows.addressOf(id));
    }
    mover.close();
    this.held.forEach(this.releaseIfUnused);
  }

  save(saved: SavedState): void {
    saved.contents(this.held);
    for (const binding of this.held.keys()) saved.fields(binding, 'users');
  }

  private readonly aim = (id: number, { goal }: FollowMotion): void => this.mover.aim(id, this.columnsOf(goal));

  /** Holds the shape's binding until a pass goes by that has no use for it. */
  private columnsOf(shape: Shape): ColumnList {
    const binding = this.engine.rows.bindings.of(shape);
    if (!this.held.has(binding)) binding.users++;
    this.held.set(binding, this.pass);
    return binding.columns;
  }

  private readonly releaseIfUnused = (pass: number, binding: Binding): void => {
    if (pass === this.pass) return;
    this.held.delete(binding);
    this.engine.rows.bindings.release(binding);
  };

  private noteColumns(batch: Batch): void {
    if (isDiverted(batch)) this.mixed = this.engine.use(Mixer).cells;
    const columns = isDiverted(batch) ? this.columnsOf(batch.binding.shape as Shape) : batch.columns;
    for (let field = 0; field < columns.length; field++)
      if (columns[field]) this.written.set((columns[field] as Column).home, this.pass);
  }

  /**
   * Moves a batch's followers, but for those whose goal is another follower. These go into `order`, to move after their
   * leaders.
   */
  private moveOrPutOff(batch: Batch): void {
    const { mover } = this;
    const { chunks, chunkRows, stride } = batch;
    const goals = this.columnsOf((batch.motion as FollowMotion).goal);
    let mayWait = false;
    for (let field = 0; field < goals.length; field++)
      mayWait ||= this.written.get(goals[field]?.home as Column) === this.pass;
    mover.open(batch, goals);
    for (let chunk = 0; chunk < chunks.length; chunk++) {
      const first = chunks[chunk];
      const count = Math.min(chunkRows, batch.count - chunk * chunkRows);
      // The rows before the first that is put off lie together, as the SIMD stages need.
      let free = mayWait ? 0 : count;
      while (free < count && !this.putOff(batch, rowAt(first, free, stride), goals)) free++;
      for (let i = this.simdMover.move(batch, goals, first, free); i < free; i++) mover.add(rowAt(first, i, stride));
      for (let i = free + 1; i < count; i++) {
        const row = rowAt(first, i, stride);
        if (!this.putOff(batch, row, goals)) mover.add(row);
      }
    }
  }

  /**
   * Puts a row into `order` if another follower writes its goal, directly or through the mixer. Returns whether one
   * does.
   */
  private putOff({ starts, motion }: Batch, row: number, goals: ColumnList): boolean {
    const { cells, ints } = this.engine.rows.heap;
    const { mixed } = this;
    const id = ints[2 * (row + IDS) + 1];
    const index = cells[row + starts[0] + (motion as FollowMotion).goalIndex] | 0;
    let last = 0;
    for (let field = 0; field < goals.length; field++) {
      const goal = goals[field];
      if (!goal) continue;
      last = this.waitFor(id, goal.owners.get(index), last);
      for (let cell = mixed?.above[mixed.find(goal, index)] ?? 0; mixed && cell !== 0; cell = mixed.above[cell])
        last = this.waitFor(id, mixed.column.owners.get(cell), last);
    }
    return last !== 0;
  }

  /** Returns the writer if that is another follower, and otherwise `last`. */
  private waitFor(id: number, writer: number, last: number): number {
    if (writer === 0 || writer === id || writer === last || !isFollow(this.engine.rows.batchOf(writer).motion))
      return last;
    this.order.add(id, writer);
    return writer;
  }
}
