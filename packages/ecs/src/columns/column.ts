import { SparseInts } from '../support/sparse-ints.js';
import { arrayOf, type EntityArray, type Field, follow } from './field.js';

/** A typed array's kind. Unlike `instanceof`, it holds for arrays from another realm. */
export const kindOf = (array: object): string => (array as Int8Array)[Symbol.toStringTag] ?? 'Array';

/** One number of every entity in one world, whichever way a target reaches it. */
export class Column {
  /** For each entity index, the slot that is writing here, or 0. */
  readonly owners: SparseInts = new SparseInts();
  /** For each entity index, the number of the overlay that adds to it, or 0. */
  readonly overlays: SparseInts = new SparseInts();
  /** How many batches write here. */
  users = 0;
  kind: string;

  constructor(
    readonly id: number,
    public field: Field,
    public array: EntityArray,
  ) {
    this.kind = kindOf(array);
  }

  /** The array that the game has put in the place of this one, if it has. */
  findReplacement(): EntityArray | undefined {
    return follow(this.field.root, this.field.outer) === this.array ? undefined : arrayOf(this.field);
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
  private readonly replaceable = new Set<Column>();
  private nextId = 1;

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
    const column = this.byArray.get(array)?.get(key) ?? this.file(new Column(this.nextId++, field, array));
    if (field.outer.length > 0 && !this.replaceable.has(column)) {
      column.field = field;
      this.replaceable.add(column);
    }
    return column;
  }

  /** The field's column, if it is known. */
  find(field: Field): Column | undefined {
    return this.byArray.get(arrayOf(field) as EntityArray)?.get(innerKey(field));
  }

  /** Follows the column to its new array, if the game has replaced it. */
  refresh(column: Column): void {
    const array = column.findReplacement();
    if (!array) return;
    this.unfile(column);
    column.moveTo(array);
    this.file(column);
  }

  /** Forgets a column once no batch uses it, so that the game's array can be collected. */
  forgetIfUnused(column: Column): void {
    if (column.users > 0) return;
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
