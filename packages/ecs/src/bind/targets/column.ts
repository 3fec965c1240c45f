import type { SavedState } from '../../support/saved-state.js';
import { SparseInts } from '../../support/sparse-ints.js';
import { arrayOf, type EntityArray, type Field, type Key } from './field.js';
import { HOLDER, type Objects } from './objects.js';

/** A typed array's kind. Unlike `instanceof`, it holds for arrays from another realm. */
export const kindOf = (array: object): string => (array as Int8Array)[Symbol.toStringTag] ?? 'Array';

/** For each index in a column, the id of the track that is writing there, or 0. */
type Owners = Pick<SparseInts, 'get' | 'set'>;

/** One number of every entity in one world, whichever way a target reaches it. */
export class Column {
  owners: Owners = new SparseInts();
  /** The column that really holds the numbers: this one, unless it is an `IndirectColumn`. */
  home: Column = this;
  /** How many bindings lead here. */
  users = 0;
  kind: string;
  /**
   * Set if this column is one property, such as `x`, of all the objects that a world animates: the table of those
   * objects.
   */
  objects: Objects | undefined = undefined;

  constructor(
    public field: Field,
    public array: EntityArray,
  ) {
    this.kind = kindOf(array);
  }

  /** Where a row's index lies in `home`. */
  placeOf(index: number): number {
    return index;
  }

  /** `placeOf` for `count` indices. The result is valid until the next call. */
  placesOf(indices: Int32Array, _count: number): Int32Array {
    return indices;
  }

  /** The array that the game has put in the place of this one, if it has. */
  findReplacement(): EntityArray | undefined {
    const array = this.objects ? undefined : arrayOf(this.field);
    return array === this.array ? undefined : array;
  }

  /** Moves to the replacement, if there is one. A column among a world's `Columns` is refreshed there instead. */
  refreshed(): this {
    const replacement = this.findReplacement();
    if (replacement) this.moveTo(replacement);
    return this;
  }

  moveTo(array: EntityArray): void {
    this.array = array;
    this.kind = kindOf(array);
  }
}

let places = /* @__PURE__ */ new Int32Array(0);

class IndirectOwners implements Owners {
  constructor(
    private readonly owners: Owners,
    private readonly column: Column,
  ) {}

  get(index: number): number {
    return this.owners.get(this.column.placeOf(index));
  }

  set(index: number, id: number): void {
    this.owners.set(this.column.placeOf(index), id);
  }
}

/**
 * A field whose place differs from the row's index, as a field of objects does. The index is then a reference in
 * `Objects`, which holds the field's place in the `home` column, or −1 for none.
 */
export class IndirectColumn extends Column {
  private readonly at: number;

  constructor(
    field: Field,
    home: Column,
    private readonly references: Objects,
    number: number,
  ) {
    super(field, home.array);
    this.home = home;
    this.owners = new IndirectOwners(home.owners, this);
    this.at = HOLDER + 2 * number;
  }

  override placeOf(index: number): number {
    return this.references.ints[index + this.at];
  }

  override placesOf(indices: Int32Array, count: number): Int32Array {
    const { ints } = this.references;
    if (places.length < count) places = new Int32Array(2 * count);
    for (let i = 0, { at } = this; i < count; i++) places[i] = ints[indices[i] + at];
    return places;
  }
}

const innerKey = (field: Field): Key => (field.inner.length === 0 ? '' : JSON.stringify(field.inner));

/**
 * A world's columns, known by their arrays. `Position`, `Position.x` and
 * `[Position, 'x']` therefore all lead to one column, and to one writer.
 */
export class Columns {
  readonly all: Set<Column> = new Set();
  readonly byArray: Map<EntityArray, Map<Key, Column>> = new Map();
  /** By key, the columns that are one property of all the objects. */
  readonly properties: Map<Key, Column> = new Map();
  /** The columns whose array the game can replace. */
  readonly replaceable: Set<Column> = new Set();

  /** Undefined if the game has taken the field's array away. */
  get(field: Field): Column | undefined {
    const array = arrayOf(field);
    if (!array) return undefined;
    const key = innerKey(field);
    const known = this.byArray.get(array)?.get(key);
    if (known?.field === field) return known;
    // An array that is new to us may have replaced one that we know.
    if (known ? arrayOf(known.field) !== array : !this.byArray.has(array)) {
      for (const column of this.replaceable) this.refresh(column);
    }
    const column = this.byArray.get(array)?.get(key) ?? this.file(new Column(field, array));
    if (field.outer.length > 0 && !this.replaceable.has(column)) {
      column.field = field;
      this.replaceable.add(column);
    }
    return column;
  }

  addProperty(objects: Objects, field: Field): Column {
    const column = new Column(field, objects.holders as unknown as EntityArray);
    column.objects = objects;
    this.all.add(column);
    this.properties.set(field.key, column);
    return column;
  }

  /** Follows the column to its new array, if the game has replaced it. */
  refresh({ home: column }: Column): void {
    const array = column.findReplacement();
    if (!array) return;
    this.unfile(column);
    column.moveTo(array);
    this.file(column);
  }

  /** A column that loses its last user is forgotten, so that the game's array can be collected. */
  release(column: Column): void {
    if (--column.users > 0) return;
    if (column.objects) this.properties.delete(column.field.key);
    else this.unfile(column);
    this.replaceable.delete(column);
    this.all.delete(column);
  }

  save(saved: SavedState): void {
    saved.contents(this.all, this.byArray, this.properties, this.replaceable);
    for (const siblings of this.byArray.values()) saved.contents(siblings);
    for (const column of this.all) {
      saved.fields(column, 'field', 'array', 'kind', 'users');
      (column.owners as SparseInts).save(saved);
    }
  }

  private file(column: Column): Column {
    this.all.add(column);
    const siblings = this.byArray.get(column.array) ?? new Map<Key, Column>();
    this.byArray.set(column.array, siblings.set(innerKey(column.field), column));
    return column;
  }

  private unfile(column: Column): void {
    const siblings = this.byArray.get(column.array);
    const key = innerKey(column.field);
    if (siblings?.get(key) !== column) return;
    siblings.delete(key);
    if (siblings.size === 0) this.byArray.delete(column.array);
  }
}
