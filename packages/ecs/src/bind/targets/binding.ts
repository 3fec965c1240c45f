import type { SavedState } from '../../support/saved-state.js';
import type { Thing } from '../renderers/profile.js';
import { type Column, Columns, IndirectColumn } from './column.js';
import { descend, Field, isProperty } from './field.js';
import { WHOLE_OBJECT } from './object-fields.js';
import { Objects } from './objects.js';
import type { Shape } from './shape.js';

/** For each field of a shape its column, or undefined where there is none to write. */
export type ColumnList = readonly (Column | undefined)[];

/**
 * Stands as the target of a shape whose fields belong to several entities. A row's index is then a reference in
 * `Objects`.
 */
export const SEVERAL: Field = /* @__PURE__ */ new Field({}, [], []);

export const RECENT_BATCHES = 16;

/** A shape's columns in one world. */
export class Binding {
  /** How many hold it: batches, and features that only read its columns. */
  users = 0;
  /**
   * The numbers of the batches that were last wanted for it, by a few bits of their traits. The next row is likely to
   * want one.
   */
  readonly recentBatches: number[] = new Array(RECENT_BATCHES).fill(0);

  constructor(
    /** Goes into the hash by which a batch is found. */
    readonly id: number,
    /** Undefined for the binding of rows that write nothing. */
    readonly shape: Shape | undefined,
    readonly columns: ColumnList,
  ) {}
}

/** A world's bindings. A target and its keys are resolved once, and then only checked for arrays that were replaced. */
export class Bindings {
  readonly columns: Columns = new Columns();
  readonly objects: Objects = new Objects();
  readonly byShape: Map<Shape, Binding> = new Map();
  readonly empty: Binding = new Binding(0, undefined, []);
  private nextId = 1;

  /** Count yourself among the result's `users`, and `release` it in the end, which lets go of the game's arrays. */
  of(shape: Shape): Binding {
    const known = this.byShape.get(shape);
    return known && isCurrent(known, shape) ? known : this.resolve(shape, known);
  }

  release(binding: Binding): void {
    const { shape, columns } = binding;
    if (--binding.users > 0 || !shape) return;
    if (this.byShape.get(shape) === binding) this.byShape.delete(shape);
    for (const column of columns) if (column) this.columns.release(column.home);
  }

  /** A binding's count of users is saved by those users. */
  save(saved: SavedState): void {
    saved.contents(this.byShape);
    this.columns.save(saved);
    this.objects.save(saved);
  }

  private resolve(shape: Shape, known: Binding | undefined): Binding {
    const columns = shape.fields.map((field, i) => {
      const home = isProperty(field) ? this.propertyColumn(field) : this.columns.get(field);
      return home && (home.objects || shape.target === SEVERAL)
        ? new IndirectColumn(field, home, this.objects, i)
        : home;
    });
    if (known?.columns.every((column, i) => column?.home === columns[i]?.home)) return known;
    for (const column of columns) if (column) column.home.users++;
    const binding = new Binding(this.nextId++ & 0xfffff, shape, columns);
    this.byShape.set(shape, binding);
    return binding;
  }

  private propertyColumn({ path, key }: Field): Column | undefined {
    const { columns, objects } = this;
    if (path.length === 0) return undefined;
    return columns.properties.get(key) ?? columns.addProperty(objects, descend('', WHOLE_OBJECT, key));
  }
}

/**
 * Whether a binding's columns are still the arrays that its fields last led to. Those were looked up as the track was
 * checked. A column that misses a later change catches up when it is next used.
 */
function isCurrent({ columns }: Binding, { fields }: Shape): boolean {
  for (let i = 0; i < fields.length; i++)
    if (fields[i].lastArray !== columns[i]?.home.array) return columns[i]?.home.objects !== undefined;
  return true;
}

/** A column that holds numbers itself, and a place in it. */
type Cell = readonly [home: Column, place: number];

const NONE: readonly Cell[] = [];

/**
 * A renderer's object can have one property under several names, such as `angle` and `rotation`, and it still has one
 * writer. This gives those of its other names that some track is writing.
 */
export function aliasesAt({ columns }: Bindings, { objects, field }: Column, slot: number): readonly Cell[] {
  const aliases = objects?.profiles[slot].aliases?.get(field.key);
  let found = NONE;
  for (let i = 0; objects && aliases && i < aliases.length; i++) {
    const home = columns.properties.get(aliases[i][1]);
    const place = home && objects.slots.get(aliases[i][0](objects.holders[slot] as Thing));
    if (place !== undefined && home?.owners.get(place)) found = [...found, [home, place]];
  }
  return found;
}

/** The same for a row's column and index. */
export const ownedAliases = (bindings: Bindings, column: Column | undefined, index: number): readonly Cell[] =>
  column?.home.objects ? aliasesAt(bindings, column.home, column.placeOf(index)) : NONE;
