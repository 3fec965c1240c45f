/** Takes followers of one batch through a step: reads them and their goals, pulls them, and writes those that have moved. */

import type { ColumnList } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import { whileWriting } from '../../compositor/writer.js';
import type { Engine } from '../../core/engine/engine.js';
import { SHORTEST_STEP, STEP_MS } from '../../kernel/follow-layout.js';
import { ANCHOR, BACKWARD, CHUNK_ROWS, CLOCK, FIELD, FROZEN, IDS, ORIGIN, RATE } from '../../kernel/layout.js';
import type { Batch } from '../../storage/rows/batch.js';
import { ENDS, UNREAD } from '../../storage/rows/motion.js';
import type { FollowerColumns } from './columns.js';
import { gains, solveStep } from './law.js';
import type { FollowMotion } from './motion.js';
import { capMoves, decideFates, pull } from './pull.js';
import { Followed, type FollowedValue } from './spaces.js';

let shared: Followed | undefined;
const indices = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const goalIndices = /* @__PURE__ */ new Int32Array(CHUNK_ROWS);
const numbers = /* @__PURE__ */ new Float64Array(CHUNK_ROWS);
const hasMoved = /* @__PURE__ */ new Uint8Array(CHUNK_ROWS);
const NO_CELLS = /* @__PURE__ */ new Float64Array(0);

function spanFor({ axes }: FollowMotion): Followed {
  shared ??= new Followed();
  for (let i = shared.gaps.length; i < axes; i++)
    for (const list of [shared.gaps, shared.travels, shared.moves]) list.push(new Float64Array(CHUNK_ROWS));
  return shared;
}

function holds(columns: ColumnList, { field, kind }: FollowedValue): boolean {
  for (let lane = 0; lane < kind.width; lane++) if (!columns[field + lane]) return false;
  return true;
}

export class Mover {
  private batch: Batch | undefined = undefined;
  private goals: ColumnList = [];
  private span: Followed | undefined = undefined;
  /** How long the step is for the rows of the span. */
  private stepMs = NaN;

  constructor(
    private readonly engine: Engine,
    private readonly columns: FollowerColumns,
  ) {}

  /** Moves the rows so far, unless they are of this batch. */
  open(batch: Batch, goals: ColumnList): void {
    if (batch === this.batch) return;
    this.flush();
    this.batch = batch;
    this.goals = goals;
    this.span = spanFor(batch.motion as FollowMotion);
    this.span.cells = this.engine.rows.heap.cells;
  }

  /** Adds a row of the open batch, by its first cell. The rows of one span must not follow each other. */
  add(row: number): void {
    const { traits, channel } = this.batch as Batch;
    const span = this.span as Followed;
    const { cells } = span;
    const rate = traits & FROZEN ? 0 : cells[row + RATE];
    const sinceSet = (channel.now - cells[row + ANCHOR]) * rate;
    let ms = Math.min((channel.now - channel.before) * rate, sinceSet);
    // Its delay may have ended within the step.
    if (!(traits & BACKWARD)) ms = Math.min(ms, cells[row + CLOCK] + sinceSet - cells[row + ORIGIN]);
    if (!(ms > SHORTEST_STEP)) ms = 0;
    if (span.count === CHUNK_ROWS || ms !== this.stepMs) this.flush();
    this.stepMs = ms;
    span.rows[span.count++] = row;
  }

  flush(): void {
    const { span } = this;
    if (!span || span.count === 0) return;
    try {
      this.columns.open(this.batch as Batch, span.count);
      whileWriting(this.moveSpan);
      this.columns.writeMoved(this.batch as Batch);
    } finally {
      span.count = 0;
    }
  }

  /** Moves the last rows, and lets go of the game's arrays. */
  close(): void {
    this.flush();
    if (this.span) this.span.cells = NO_CELLS;
    this.batch = this.span = undefined;
  }

  /** For a row that is about to begin: it starts from what its columns hold, and its goal from where that is now. */
  aim(id: number, goals: ColumnList): void {
    const { rows } = this.engine;
    const { starts, motion } = rows.batchOf(id);
    const { goalIndex, pursuit } = motion as FollowMotion;
    goalIndices[0] = rows.get(id, starts[0] + goalIndex);
    for (let field = 0; field < starts.length; field++) {
      this.columns.readGoals(goals[field], goalIndices, numbers, 1);
      rows.set(id, starts[field], UNREAD);
      rows.set(id, starts[field] + FIELD, Number.isFinite(numbers[0]) ? numbers[0] + pursuit.offsets[field] : UNREAD);
    }
  }

  private readonly moveSpan = (): void => {
    const batch = this.batch as Batch;
    const span = this.span as Followed;
    const { columns, starts } = batch;
    const { pursuit, values, goalIndex } = batch.motion as FollowMotion;
    const { cells, rows, count, fates } = span;
    const { ints } = this.engine.rows.heap;
    for (let i = 0, at = starts[0] + goalIndex; i < count; i++) {
      indices[i] = ints[2 * (rows[i] + IDS)];
      goalIndices[i] = cells[rows[i] + at];
      hasMoved[i] = 0;
    }
    gains[STEP_MS] = this.stepMs;
    solveStep(pursuit);
    for (let number = 0; number < values.length; number++) {
      const value = values[number];
      if (holds(columns, value)) this.measure(value);
      else for (let axis = 0; axis < value.space.axes; axis++) span.moves[value.axis + axis].fill(0);
    }
    if (gains[STEP_MS] === 0) return;
    if (pursuit.speed !== undefined) capMoves(span, values, starts, pursuit.speed);
    for (let number = 0; number < values.length; number++) {
      const value = values[number];
      if (!holds(columns, value)) continue;
      decideFates(span, value, starts[value.field]);
      value.space.move(span, value, starts[value.field]);
      for (let i = 0; i < count; i++) hasMoved[i] |= fates[i];
    }
    for (let i = 0; i < count; i++) if (hasMoved[i]) this.columns.noteMoved(i, rows[i]);
  };

  /** What the game has written to a follower is its new place. A goal that is no number is where it was last seen. */
  private measure(value: FollowedValue): void {
    const { columns, starts, motion } = this.batch as Batch;
    const span = this.span as Followed;
    const { cells, rows, count, goals } = span;
    const { field, kind } = value;
    const at = starts[field];
    for (let lane = 0; lane < kind.width; lane++) {
      const goal = goals[lane];
      const offset = (motion as FollowMotion).pursuit.offsets[field + lane];
      this.columns.readOwn(columns[field + lane] as Column, indices, numbers, count);
      this.columns.readGoals(this.goals[field + lane], goalIndices, goal, count);
      for (let i = 0, cell = at + lane * ENDS, place = at + value.place; i < count; i++) {
        const row = rows[i];
        goal[i] = Number.isFinite(goal[i]) ? goal[i] + offset : cells[row + cell + FIELD];
        if (numbers[i] === cells[row + cell] || !Number.isFinite(numbers[i])) continue;
        cells[row + cell] = numbers[i];
        cells[row + place] = NaN;
      }
    }
    value.space.measure(span, value, at);
    for (let lane = 0; lane < kind.width; lane++)
      for (let i = 0, goal = goals[lane], cell = at + lane * ENDS + FIELD; i < count; i++)
        cells[rows[i] + cell] = goal[i];
    pull(span, value, at);
  }
}
