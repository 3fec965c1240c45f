/**
 * Where an animation that is fading out goes on writing. For each number that a newer one has taken, it gets an underlay:
 * a cell with a value and an owner, which its rows reach as they would a column. So they need know nothing of the fade.
 * An underlay is known by its number, and 0 stands for none.
 */
import type { Stack } from '../layers/stack.js';
import type { Interpolator } from '../motions/number.js';
import type { Kind } from '../rows/motion.js';
import { grown, IntList } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import { SparseInts, saveSparseInts } from '../support/sparse-ints.js';
import { Column, IndirectColumn } from '../targets/column.js';
import { type EntityArray, Field } from '../targets/field.js';
import type { Fade } from './fade.js';

/** How a value mixes: by its kind, or by the game's function. */
export type Blend = Kind | Interpolator;

// An underlay's fields.
/** Where the number that it lies under is, in its stack's column. */
export const PLACE = 0;
export const CLAIMED_ENTITY = 1;
/** The first underlay of the same value, and the next. Only a quaternion has several. */
export const FIRST = 2;
export const NEXT = 3;
const LEVEL = 4;
const FIELDS = 5;

/** A number has an underlay for each fade that is under way on it. Each lies at another level of its column. */
class Level {
  /** By place in the column. */
  readonly underlays = new SparseInts();
  /** What stands in for each column that leads there. Batches tell them apart by identity. */
  readonly standIns = new WeakMap<Column, Column>();
}

const NO_LEVELS: readonly Level[] = [];

export class Underlays {
  /** This and the next four are by underlay. */
  values: Float64Array = new Float64Array(64);
  ints: Int32Array = new Int32Array(64 * FIELDS);
  readonly stacks: Stack[] = [undefined as never];
  readonly fades: Fade[] = [undefined as never];
  /** Undefined for one that no longer mixes, and only takes in writes. */
  readonly blends: (Blend | undefined)[] = [undefined];
  /** The values as a column, which has their owners. */
  readonly pool: Column = new Column(new Field({}, [], []), this.values as unknown as EntityArray);

  private readonly free = new IntList();
  private readonly levels = new Map<Column, readonly Level[]>();

  get(underlay: number, field: number): number {
    return this.ints[underlay * FIELDS + field];
  }

  /** Its entry in its stack. */
  entryOf(underlay: number): number {
    return this.stacks[underlay].find(this.ints[underlay * FIELDS + PLACE]);
  }

  /** `previous` is the one before it in its value, or 0. */
  add(fade: Fade, stack: Stack, place: number, eid: number, blend: Blend, previous: number): number {
    const levels = this.levels.get(stack.column) ?? NO_LEVELS;
    let depth = 0;
    while (depth < levels.length && levels[depth].underlays.get(place) !== 0) depth++;
    const level = levels[depth] ?? new Level();
    if (depth === levels.length) this.levels.set(stack.column, [...levels, level]);
    const underlay = this.free.length > 0 ? this.free.pop() : this.stacks.length;
    if (underlay === this.values.length) this.grow();
    level.underlays.set(place, underlay);
    this.stacks[underlay] = stack;
    this.fades[underlay] = fade;
    this.blends[underlay] = blend;

    const { ints } = this;
    const at = underlay * FIELDS;
    ints[at + PLACE] = place;
    ints[at + CLAIMED_ENTITY] = eid;
    ints[at + FIRST] = previous === 0 ? underlay : this.get(previous, FIRST);
    ints[at + NEXT] = 0;
    ints[at + LEVEL] = depth;
    if (previous !== 0) ints[previous * FIELDS + NEXT] = underlay;
    return underlay;
  }

  remove(underlay: number): void {
    this.levelOf(underlay).underlays.set(this.get(underlay, PLACE), 0);
    this.pool.owners.set(underlay, 0);
    this.stacks[underlay] = this.fades[underlay] = this.blends[underlay] = undefined as never;
    this.free.push(underlay);
  }

  /** Of a number's underlays that mix: the nearest to `serial` among the later fades (`way` 1) or the earlier (−1). */
  nextMixing(home: Column, place: number, serial: number, way: number): number {
    const levels = this.levels.get(home) ?? NO_LEVELS;
    let nearest = 0;
    for (let i = 0; i < levels.length; i++) {
      const other = levels[i].underlays.get(place);
      if (!this.blends[other] || way * (this.fades[other].serial - serial) <= 0) continue;
      if (nearest === 0 || way * (this.fades[other].serial - this.fades[nearest].serial) < 0) nearest = other;
    }
    return nearest;
  }

  /** Of a number's underlays for this fade and the later ones of its chain, the oldest. */
  oldestFrom({ chain, serial }: Fade, home: Column, place: number): number {
    const levels = this.levels.get(home) ?? NO_LEVELS;
    let oldest = 0;
    for (let i = 0; i < levels.length; i++) {
      const other = levels[i].underlays.get(place);
      if (other === 0 || this.fades[other].chain !== chain || this.fades[other].serial < serial) continue;
      if (oldest === 0 || this.fades[other].serial < this.fades[oldest].serial) oldest = other;
    }
    return oldest;
  }

  /** The column through which a row that is bound to `column` writes the underlay. */
  standInFor(column: Column, underlay: number): Column {
    const level = this.levelOf(underlay);
    return level.standIns.get(column) ?? this.createStandIn(column, level);
  }

  /** Lets go of the columns that nothing is bound to any more. */
  prune(): void {
    this.levels.forEach(this.dropIfUnused);
  }

  save(saved: SavedState): void {
    saved.contents(this.stacks, this.fades, this.blends, this.free, this.levels);
    saved.numbers(this, 'values', this.stacks.length);
    saved.numbers(this, 'ints', this.stacks.length * FIELDS);
    saveSparseInts(this.pool.owners as SparseInts, saved);
    for (const levels of this.levels.values()) for (const { underlays } of levels) saveSparseInts(underlays, saved);
  }

  reset(): void {
    this.stacks.length = this.fades.length = this.blends.length = 1;
    this.free.length = 0;
    this.levels.clear();
    (this.pool.owners as SparseInts).clear();
  }

  private levelOf(underlay: number): Level {
    return (this.levels.get(this.stacks[underlay].column) as Level[])[this.get(underlay, LEVEL)];
  }

  private grow(): void {
    this.values = grown(this.values, 2 * this.values.length);
    this.ints = grown(this.ints, 2 * this.ints.length);
    this.pool.moveTo(this.values as unknown as EntityArray);
  }

  private createStandIn(column: Column, { underlays, standIns }: Level): Column {
    const places =
      column.home === column ? underlays : { get: (index: number) => underlays.get(column.placeOf(index)) };
    const standIn = new IndirectColumn(column.field, this.pool, places);
    standIns.set(column, standIn);
    return standIn;
  }

  private readonly dropIfUnused = (_: unknown, home: Column): void => {
    if (home.users === 0) this.levels.delete(home);
  };
}
