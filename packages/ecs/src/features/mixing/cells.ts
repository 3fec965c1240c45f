/**
 * The mixer's flat buffer. Each number of the game's that is being mixed has a cell, its **target**, and above that a cell
 * for each input that has a value for it, from the bottom up. A cell is known by its number, and 0 stands for none.
 */

import { Column, type Columns } from '../../bind/targets/column.js';
import { type EntityArray, Field } from '../../bind/targets/field.js';
import { QUATERNION } from '../../clips/motions/quaternion.js';
import { grown, IntList } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { SparseInts } from '../../support/sparse-ints.js';
import type { MixKind } from './kinds.js';

/** One source of values. Those with a higher `layer`, then `pile`, then `order` go on top. */
export interface Input {
  readonly layer: number;
  readonly pile: number;
  readonly order: number;
  /** The first cell of each of its values. */
  readonly cells: number[];
  /** How many of its cells lie right on their targets. */
  lowestCount: number;
}

export const compare = (a: Input, b: Input): number => a.layer - b.layer || a.pile - b.pile || a.order - b.order;

/** A rotation has this many cells in a row, from a multiple of it. Any other value has one. */
const BLOCK = 4;

// A cell's traits.
export const ROTATION = 1;
/** For the first of a rotation's: its targets are the x, y, z and w of one three.js quaternion. */
export const WHOLE = 2;
/** Its row never changes it. */
export const STILL = 4;
/** For a value's first: all that is on its targets is still and the same, so that no weight makes a difference. */
export const IDLE = 8;

const INTS = ['targets', 'above', 'places', 'entities', 'positions', 'traits'] as const;
const FLOATS = ['values', 'shown'] as const;

export class Cells<Source extends Input> {
  /** An input's value or, in a target, the **ground**: what lies under all its inputs. */
  values: Float64Array = new Float64Array(64);
  /** The next cell up. */
  above: Int32Array = new Int32Array(64);

  /** These five are for an input's cells. */
  targets: Int32Array = new Int32Array(64);
  readonly inputs: (Source | undefined)[] = new Array(BLOCK).fill(undefined);
  readonly kinds: (MixKind | undefined)[] = new Array(BLOCK).fill(undefined);
  traits: Int32Array = new Int32Array(64);
  /** Where it is in its input's `cells`. */
  positions: Int32Array = new Int32Array(64);

  /** These five are for targets: the number's column, its place there and its entity. */
  readonly homes: (Column | undefined)[] = new Array(BLOCK).fill(undefined);
  places: Int32Array = new Int32Array(64);
  entities: Int32Array = new Int32Array(64);
  /** What the inputs so far come to. */
  results: Float64Array = new Float64Array(64);
  /** What the column held when it was last looked at. A difference is another writer's doing. */
  shown: Float64Array = new Float64Array(64);

  /** The inputs' values as a column, for their rows to write and to own. */
  readonly column: Column = new Column(new Field({}, [], []), this.values as unknown as EntityArray);
  /** For each of the game's columns: its targets by place, and how many it has. */
  readonly byHome: Map<Column, { readonly targets: SparseInts; count: number }> = new Map();
  /** The inputs that have cells, or have had. Call `sort` first for their order. */
  readonly all: Set<Source> = new Set();

  private isSorted = true;
  private readonly freeSingles = new IntList();
  private readonly freeBlocks = new IntList();
  /** Scratch for `around`. */
  private isSeen = new Uint8Array(64);

  constructor(private readonly columns: Columns) {
    this.column.users = Infinity;
  }

  widthOf(cell: number): number {
    return this.traits[cell] & ROTATION ? BLOCK : 1;
  }

  /** The target for a row's index in a column, or 0. */
  find(column: Column, index: number): number {
    return this.byHome.get(column.home)?.targets.get(column.placeOf(index)) ?? 0;
  }

  /** The input's cell above a target, or 0. */
  cellOf(input: Source, target: number): number {
    let cell = this.above[target];
    while (cell !== 0 && this.inputs[cell] !== input) cell = this.above[cell];
    return cell;
  }

  /** The cell, or else the target, that a cell of the input lies on or would. */
  under(input: Source, target: number): number {
    const { above, inputs } = this;
    let cell = target;
    while (above[cell] !== 0 && compare(inputs[above[cell]] as Source, input) < 0) cell = above[cell];
    return cell;
  }

  addTarget(column: Column, index: number): number {
    const { home } = column;
    const target = this.allocate(1);
    const known = this.byHome.get(home) ?? { targets: new SparseInts(), count: 0 };
    if (known.count++ === 0) {
      this.byHome.set(home, known);
      // It may outlast every row that is bound to the column.
      home.users++;
    }
    this.homes[target] = home;
    this.places[target] = column.placeOf(index);
    this.above[target] = 0;
    known.targets.set(this.places[target], target);
    return target;
  }

  removeTarget(target: number): void {
    const home = this.homes[target] as Column;
    const known = this.byHome.get(home) as { targets: SparseInts; count: number };
    known.targets.set(this.places[target], 0);
    this.homes[target] = undefined;
    this.freeSingles.push(target);
    if (--known.count > 0) return;
    this.byHome.delete(home);
    this.columns.release(home);
  }

  /** Gives an input a value, whose targets lie in `targets` from `first` on. Returns its first cell. */
  add(input: Source, kind: MixKind, targets: readonly number[], first: number): number {
    const width = kind === QUATERNION ? BLOCK : 1;
    const head = this.allocate(width);
    for (let lane = 0; lane < width; lane++) {
      const cell = head + lane;
      const under = this.under(input, targets[first + lane]);
      this.above[cell] = this.above[under];
      this.above[under] = cell;
      if (under === targets[first + lane]) this.countLowest(input, cell, 1);
      this.targets[cell] = targets[first + lane];
      this.wake(targets[first + lane]);
      this.inputs[cell] = input;
      this.kinds[cell] = kind;
      this.traits[cell] = kind === QUATERNION ? ROTATION : 0;
    }
    if (input.cells.length === 0) {
      this.all.add(input);
      this.isSorted = false;
    }
    this.positions[head] = input.cells.push(head) - 1;
    return head;
  }

  /** Takes a value away, by its first cell. Its targets stay. */
  remove(head: number): void {
    const { above } = this;
    const input = this.inputs[head] as Source;
    const width = this.widthOf(head);
    for (let cell = head; cell < head + width; cell++) {
      let under = this.targets[cell];
      while (above[under] !== cell) under = above[under];
      above[under] = above[cell];
      if (under === this.targets[cell]) this.countLowest(input, cell, -1);
      this.inputs[cell] = this.kinds[cell] = undefined;
      this.column.owners.set(cell, 0);
    }
    const last = input.cells.pop() as number;
    if (last !== head) input.cells[this.positions[head]] = last;
    this.positions[last] = this.positions[head];
    if (input.cells.length === 0) this.all.delete(input);
    (width === 1 ? this.freeSingles : this.freeBlocks).push(head);
  }

  /** For a target whose values may change. */
  wake(target: number): void {
    for (let cell = this.above[target]; cell !== 0; cell = this.above[cell]) this.traits[cell] &= ~IDLE;
  }

  /** Marks the values on the targets of a lowest one as idle, if they are. */
  rest(head: number): void {
    const { above, traits, values, targets } = this;
    for (let lane = 0; lane < this.widthOf(head); lane++)
      for (let cell = above[targets[head + lane]]; cell !== 0; cell = above[cell])
        if (
          !(traits[cell] & STILL) ||
          (traits[cell] ^ traits[head]) & ROTATION ||
          values[cell] !== values[targets[cell]]
        )
          return;
    for (let cell = head; cell !== 0; cell = above[cell]) traits[cell] |= IDLE;
  }

  sort(): void {
    if (this.isSorted) return;
    const sorted = [...this.all].sort(compare);
    this.all.clear();
    for (const input of sorted) this.all.add(input);
    this.isSorted = true;
  }

  /** From the bottom up, the values that it takes to work out some targets. It adds those of the same rotations to `targets`. */
  around(targets: number[]): number[] {
    const { above, isSeen } = this;
    const heads: number[] = [];
    for (let i = 0; i < targets.length; i++) {
      for (let cell = above[targets[i]]; cell !== 0; cell = above[cell]) {
        const width = this.widthOf(cell);
        const head = cell - (cell % width);
        if (isSeen[head]) continue;
        isSeen[head] = 1;
        heads.push(head);
        for (let other = head; other < head + width; other++) if (other !== cell) targets.push(this.targets[other]);
      }
    }
    for (const head of heads) isSeen[head] = 0;
    return heads.sort((a, b) => compare(this.inputs[a] as Source, this.inputs[b] as Source));
  }

  /** The targets of some values, with repeats. */
  targetsOf(heads: readonly number[]): number[] {
    const targets: number[] = [];
    for (const head of heads)
      for (let lane = 0; lane < this.widthOf(head); lane++) targets.push(this.targets[head + lane]);
    return targets;
  }

  /** The rows that write some values. */
  writersOf(heads: readonly number[]): Set<number> {
    const ids = new Set<number>();
    for (const head of heads)
      for (let lane = 0; lane < this.widthOf(head); lane++) ids.add(this.column.owners.get(head + lane));
    ids.delete(0);
    return ids;
  }

  save(saved: SavedState): void {
    saved.contents(this.inputs, this.kinds, this.homes, this.byHome, this.all, this.freeSingles, this.freeBlocks);
    saved.fields(this as unknown as { isSorted: boolean }, 'isSorted');
    for (const key of [...INTS, ...FLOATS]) saved.numbers(this, key, this.inputs.length);
    (this.column.owners as SparseInts).save(saved);
    for (const input of this.all) {
      saved.contents(input.cells);
      saved.fields(input, 'lowestCount');
    }
    for (const known of this.byHome.values()) {
      saved.fields(known, 'count');
      known.targets.save(saved);
    }
  }

  /** An input that has cells now may have had none at the snapshot, which then does not know it. */
  beforeRestore(): void {
    for (const input of this.all) input.cells.length = input.lowestCount = 0;
  }

  /** A cell has come under all the others on its target (`way` 1), or has left from there (−1). */
  private countLowest(input: Source, cell: number, way: number): void {
    const next = this.inputs[this.above[cell]];
    input.lowestCount += way;
    if (next) next.lowestCount -= way;
  }

  private allocate(width: number): number {
    const free = width === 1 ? this.freeSingles : this.freeBlocks;
    if (free.length > 0) return free.pop();
    const first = this.inputs.length;
    if (first === this.values.length) this.grow(2 * first);
    for (let lane = BLOCK - 1; lane >= 0; lane--) {
      for (const list of [this.inputs, this.kinds, this.homes]) list.push(undefined);
      if (lane >= width) free.push(first + lane);
    }
    return first;
  }

  private grow(length: number): void {
    for (const key of INTS) this[key] = grown(this[key], length);
    for (const key of [...FLOATS, 'results'] as const) this[key] = grown(this[key], length);
    this.isSeen = new Uint8Array(length);
    this.column.moveTo(this.values as unknown as EntityArray);
  }
}
