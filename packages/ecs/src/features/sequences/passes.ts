/**
 * How a group goes through its passes, and through its children in each. Every moment is worked out from the clip and
 * the number of the pass, never from the last moment, so steps of any size find the same ones.
 */

import type { Engine } from '../../core/engine/engine.js';
import { isDue, timeAt } from '../../kernel/fold.js';
import { BACKWARD, DURATION, LAST_LOOP, PERIOD, UNBOUNDED, YOYO } from '../../kernel/layout.js';
import { EVERY_PASS } from '../../storage/records/flags.js';
import { clockInPass, clockOf, isBackward, loopOf } from '../../storage/rows/clock.js';
import type { Rows } from '../../storage/rows/rows.js';
import type { Placement } from './nodes.js';
import { CURSOR, MEMORY, PASS, type Tree, TURNED_AT } from './tree.js';

/** The most passes of one loop whose calls a step runs. */
const MOST_REPLAYS = 1000;
/** Clips that play at once may take columns from each other in any pass, so a step plays this many before it skips. */
const MOST_CONTESTED_REPLAYS = 32;

// A looping group's memory. The first cell is unread until it has finished a pass.
const LAST_LOOPING_STEP = 0;
const PASSES_IN_THAT_STEP = 1;

export class Passes {
  stepCount = 0;
  /** True while a jump is running the calls that it passes. */
  isPlayingOut = false;

  constructor(
    private readonly tree: Tree,
    private readonly rows: Rows,
    private readonly engine: Engine,
  ) {}

  isAtEndOfPass(group: number): boolean {
    return this.tree.get(group, CURSOR) === this.tree.groupOf(group).forward.length;
  }

  /** When the group next has a child to enter or a pass to start. */
  nextEdge(group: number): number {
    const { tree } = this;
    if (tree.groupOf(group).forward.length === 0 || this.rows.get(group, LAST_LOOP) < 0) return Infinity;
    if (!this.isAtEndOfPass(group)) return this.entryOf(group, this.childrenOf(group)[tree.get(group, CURSOR)]);
    const next = tree.getFloat(group, PASS) + this.wayOf(group);
    return this.hasPass(group, next) ? this.startOf(group, next) : Infinity;
  }

  takeNextChild(group: number): Placement {
    const cursor = this.tree.get(group, CURSOR);
    this.tree.set(group, CURSOR, cursor + 1);
    return this.childrenOf(group)[cursor];
  }

  /** Puts a group at the start of the first pass that it meets. */
  rewind(group: number): void {
    const { tree, rows } = this;
    const lastLoop = rows.get(group, LAST_LOOP);
    tree.setFloat(group, PASS, !isBackward(rows, group) ? 0 : lastLoop < Infinity ? lastLoop : loopOf(rows, group));
    tree.set(group, CURSOR, 0);
    if (lastLoop > 0 && !Number.isNaN(rows.heap.cells[tree.get(group, MEMORY) + LAST_LOOPING_STEP])) this.skip(group);
  }

  startNextPass(group: number): void {
    const { tree, rows } = this;
    const pass = tree.getFloat(group, PASS) + this.wayOf(group);
    tree.setFloat(group, PASS, pass);
    tree.set(group, CURSOR, 0);
    this.skip(group);
    const turnsAtOnce = rows.traitsOf(group) & YOYO && rows.get(group, PERIOD) === rows.get(group, DURATION);
    if (turnsAtOnce && tree.getFloat(group, PASS) === pass) tree.setFloat(group, TURNED_AT, this.startOf(group, pass));
  }

  /** Finds a group's place among its children when it has just turned round. */
  findCursor(group: number): void {
    const children = this.childrenOf(group);
    const clock = clockOf(this.rows, group);
    let low = 0;
    let high = children.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (isDue(this.entryOf(group, children[middle]), clock)) high = middle;
      else low = middle + 1;
    }
    this.tree.set(group, CURSOR, low);
  }

  /**
   * Of the passes that the clock has wholly gone by, only the last can leave a mark on the columns, once
   * a first pass has read the start values. The others matter only to calls, and to offsets that stay.
   */
  private skip(group: number): void {
    const { tree, stepCount } = this;
    const { cells } = this.rows.heap;
    const memory = tree.get(group, MEMORY);
    const passesSoFar = cells[memory + LAST_LOOPING_STEP] === stepCount ? cells[memory + PASSES_IN_THAT_STEP] : 1;
    cells[memory + LAST_LOOPING_STEP] = stepCount;
    cells[memory + PASSES_IN_THAT_STEP] = passesSoFar + 1;
    if (passesSoFar < MOST_REPLAYS && this.engine.records.has(tree.members.rootOf(group), EVERY_PASS)) return;

    const way = this.wayOf(group);
    const pass = tree.getFloat(group, PASS);
    const last = this.lastPassGoneBy(group);
    const { hasCall, accumulates } = tree.groupOf(group);
    const eachCounts = accumulates || (hasCall && (this.engine.events.isTimed || this.isPlayingOut));
    const allowed = eachCounts
      ? MOST_REPLAYS
      : tree.groupOf(tree.members.rootOf(group)).hasOverlap
        ? MOST_CONTESTED_REPLAYS
        : 0;
    const left = allowed - passesSoFar - +this.hasPass(group, last + way);
    // A step of exactly the most passes ends where one more begins, and must skip none.
    if (way * (last - pass) <= left) return;
    const kept = eachCounts ? Math.max(left, 1) : 1;
    const first = last - way * (kept - 1);
    if (way * (first - pass) > 0) tree.setFloat(group, PASS, first);
  }

  private lastPassGoneBy(group: number): number {
    const { rows } = this;
    const traits = rows.traitsOf(group);
    const time = timeAt(rows.heap.cells, rows.addressOf(group), traits, clockOf(rows, group));
    const period = rows.get(group, PERIOD);
    const most = Number.MAX_SAFE_INTEGER;
    if (traits & BACKWARD) return Math.max(period > 0 ? Math.ceil(time / period) : 0, traits & UNBOUNDED ? -most : 0);
    return Math.min(
      period > 0 ? Math.floor((time - rows.get(group, DURATION)) / period) : most,
      rows.get(group, LAST_LOOP),
      most,
    );
  }

  private wayOf(group: number): number {
    return isBackward(this.rows, group) ? -1 : 1;
  }

  private childrenOf(group: number): readonly Placement[] {
    const { forward, backward } = this.tree.groupOf(group);
    return this.tree.meetsChildrenBackward(group) ? backward : forward;
  }

  private entryOf(group: number, child: Placement): number {
    return this.tree.clockAt(group, this.tree.meetsChildrenBackward(group) ? child.end : child.begin);
  }

  private startOf(group: number, pass: number): number {
    return clockInPass(this.rows, group, pass, isBackward(this.rows, group) ? this.rows.get(group, DURATION) : 0);
  }

  private hasPass(group: number, pass: number): boolean {
    const isCountable = Math.abs(pass) < Number.MAX_SAFE_INTEGER;
    return (
      isCountable &&
      pass <= this.rows.get(group, LAST_LOOP) &&
      (pass >= 0 || (this.rows.traitsOf(group) & UNBOUNDED) !== 0)
    );
  }
}
