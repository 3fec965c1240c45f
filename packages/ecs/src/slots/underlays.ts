/**
 * Where an animation that is fading out goes on writing. For each number that a newer one has taken, it gets an underlay:
 * a cell with a value and an owner, which its rows reach as they would a column. So they need know nothing of the fade.
 */
import type { Stack } from '../layers/stack.js';
import { grown, IntList, setAt } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import { SparseInts, saveSparseInts } from '../support/sparse-ints.js';
import { Column, IndirectColumn } from '../targets/column.js';
import { type EntityArray, Field } from '../targets/field.js';

/** A number has an underlay for each fade that is under way on it. Each lies at another level of its column. */
class Level {
  /** By place in the column: the cell, or 0. */
  readonly cells = new SparseInts();
  /** What stands in for each column that leads there. Batches tell them apart by identity. */
  readonly standIns = new WeakMap<Column, Column>();
}

export interface Underlay<Claim> {
  readonly cell: number;
  readonly claim: Claim;
  /** The number that it lies under: the stack of its column, and its place there. */
  readonly stack: Stack;
  readonly place: number;
  readonly level: Level;
}

const NO_LEVELS: readonly Level[] = [];

export class Underlays<Claim> {
  /** By cell, from 1. */
  values: Float64Array = new Float64Array(64);
  /** All the cells as one column, which has their owners. */
  readonly pool: Column = new Column(new Field({}, [], []), this.values as unknown as EntityArray);

  private readonly all: (Underlay<Claim> | undefined)[] = [undefined];
  private readonly freeCells = new IntList();
  private readonly levels = new Map<Column, readonly Level[]>();

  levelsOf(home: Column): readonly Level[] {
    return this.levels.get(home) ?? NO_LEVELS;
  }

  at(level: Level, place: number): Underlay<Claim> | undefined {
    return this.all[level.cells.get(place)];
  }

  add(claim: Claim, stack: Stack, place: number): Underlay<Claim> {
    const levels = this.levelsOf(stack.column);
    let depth = 0;
    while (depth < levels.length && levels[depth].cells.get(place) !== 0) depth++;
    const level = levels[depth] ?? new Level();
    if (depth === levels.length) this.levels.set(stack.column, [...levels, level]);
    const cell = this.freeCells.length > 0 ? this.freeCells.pop() : this.all.length;
    if (cell === this.values.length) {
      this.values = grown(this.values, 2 * cell);
      this.pool.moveTo(this.values as unknown as EntityArray);
    }
    const underlay = { cell, claim, stack, place, level };
    level.cells.set(place, cell);
    setAt(this.all, cell, underlay);
    return underlay;
  }

  remove({ cell, level, place }: Underlay<Claim>): void {
    level.cells.set(place, 0);
    this.pool.owners.set(cell, 0);
    this.all[cell] = undefined;
    this.freeCells.push(cell);
  }

  /** The column through which a row that is bound to `column` writes the underlay. */
  standInFor(column: Column, { level }: Underlay<Claim>): Column {
    return level.standIns.get(column) ?? this.createStandIn(column, level);
  }

  /** Lets go of the columns that nothing is bound to any more. */
  prune(): void {
    this.levels.forEach(this.dropIfUnused);
  }

  save(saved: SavedState): void {
    saved.contents(this.all, this.freeCells, this.levels);
    saved.numbers(this, 'values', this.all.length);
    saveSparseInts(this.pool.owners as SparseInts, saved);
    for (const levels of this.levels.values()) for (const { cells } of levels) saveSparseInts(cells, saved);
  }

  reset(): void {
    this.all.length = 1;
    this.freeCells.length = 0;
    this.levels.clear();
    (this.pool.owners as SparseInts).clear();
  }

  private createStandIn(column: Column, { cells, standIns }: Level): Column {
    const standIn = new IndirectColumn(column.field, this.pool, { get: (index) => cells.get(column.placeOf(index)) });
    standIns.set(column, standIn);
    return standIn;
  }

  private readonly dropIfUnused = (_: unknown, home: Column): void => {
    if (home.users === 0) this.levels.delete(home);
  };
}
