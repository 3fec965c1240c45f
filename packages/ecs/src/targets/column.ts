import type { SavedState } from '../support/saved-state.js';
import { SparseInts, saveSparseInts } from '../support/sparse-ints.js';
import { arrayOf, type EntityArray, type Field } from './field.js';

/** A typed array's kind. Unlike `instanceof`, it holds for arrays from another realm. */
export const kindOf = (array: object): string => (array as Int8Array)[Symbol.toStringTag] ?? 'Array';

/** One number of every entity in one world, whichever way a target reaches it. */
export class Column {
  /** For each entity index, the id of the track that is writing here, or 0. */
  readonly owners: SparseInts = new SparseInts();
  /** How many bindings lead here. */
  users = 0;
  kind: string;

  constructor(
    public field: Field,
    public array: EntityArray,
  ) {
    this.kind = kindOf(array);
  }

  /** The array that the game has put in the place of this one, if it has. */
  findReplacement(): EntityArray | undefined {
    const array = arrayOf(this.field);
    return array === this.array ? undefined : array;
  }

  moveTo(array: EntityArray): void {
    this.array = array;
    this.kind = kindOf(array);
  }
}

const innerKey = ({ inner }: Field): string => (inner.length === 0 ? '' : JSON.stringify(inner));

/**
 * A world's columns, known by their arrays. `Position`, `Position.x` and
 * `[Position, 'x']` therefore all lead to one column, and to one writer.
 */
export class Columns {
  readonly all: Set<Column> = new Set();
  readonly byArray: Map<EntityArray, Map<string, Column>> = new Map();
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

  /** Follows the column to its new array, if the game has replaced it. */
  refresh(column: Column): void {
    const array = column.findReplacement();
    if (!array) return;
    this.unfile(column);
    column.moveTo(array);
    this.file(column);
  }

  /** A column that loses its last user is forgotten, so that the game's array can be collected. */
  release(column: Column): void {
    if (--column.users > 0) return;
    this.unfile(column);
    this.replaceable.delete(column);
    this.all.delete(column);
  }

  private file(column: Column): Column {
    this.all.add(column);
    const siblings = this.byArray.get(column.array) ?? new Map<string, Column>();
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

export function saveColumns(columns: Columns, saved: SavedState): void {
  saved.contents(columns.all, columns.byArray, columns.replaceable);
  for (const siblings of columns.byArray.values()) saved.contents(siblings);
  for (const column of columns.all) {
    saved.fields(column, 'field', 'array', 'kind', 'users');
    saveSparseInts(column.owners, saved);
  }
}
