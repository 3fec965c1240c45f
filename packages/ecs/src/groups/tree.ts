import { returning } from '../kernel/fold.js';
import { DURATION } from '../kernel/layout.js';
import { clockInPass, isBackward } from '../rows/clock.js';
import type { Rows } from '../rows/rows.js';
import { grown } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import type { Child, GroupNode } from './nodes.js';

// A record's 32-bit fields.
export const ROOT = 0;
/** 0 for the root. */
export const PARENT = 1;
/** A ring through a root and all its members, in the order in which they were entered. */
const NEXT = 2;
const PREVIOUS = 3;
/** Where the clip comes in its whole tree: after its children, and after what was written before it. */
export const ORDER = 4;
/** The address of its cells in the animation's memory. */
export const MEMORY = 5;
/** How many of a group's children its current pass has entered. */
export const CURSOR = 6;
/** For a root: 1 once two of its tracks have wanted one column. */
export const IS_CONTESTED = 7;
const INTS = 16;

// Its 64-bit fields, which follow.
/** A member's place in one pass of its parent. */
export const BEGIN = 4;
export const END = 5;
/** A group's current pass. */
export const PASS = 6;
/** The clock reading at which a group last turned round. A call just there is not crossed again. */
export const TURNED_AT = 7;
const FLOATS = INTS / 2;

/** What is kept by id for the records of groups: each root, and the members that are playing inside it. */
export class Tree {
  ints: Int32Array = new Int32Array(0);
  private floats: Float64Array = new Float64Array(0);
  /** One more than the highest id that it has held. */
  end = 0;

  constructor(readonly rows: Rows) {}

  get(id: number, field: number): number {
    return this.ints[id * INTS + field];
  }

  set(id: number, field: number, value: number): void {
    this.ints[id * INTS + field] = value;
  }

  getFloat(id: number, field: number): number {
    return this.floats[id * FLOATS + field];
  }

  setFloat(id: number, field: number, value: number): void {
    this.floats[id * FLOATS + field] = value;
  }

  /** Makes room for a record, in a ring of its own. */
  add(id: number, root: number, parent: number): void {
    if (id * INTS >= this.ints.length) {
      this.ints = grown(this.ints, (Math.ceil(1.5 * id) + 1) * INTS);
      this.floats = new Float64Array(this.ints.buffer);
    }
    this.end = Math.max(this.end, id + 1);
    this.set(id, ROOT, root);
    this.set(id, PARENT, parent);
    this.set(id, IS_CONTESTED, 0);
    this.set(id, NEXT, id);
    this.set(id, PREVIOUS, id);
  }

  link(member: number): void {
    const root = this.get(member, ROOT);
    const last = this.get(root, PREVIOUS);
    this.set(last, NEXT, member);
    this.set(root, PREVIOUS, member);
    this.set(member, PREVIOUS, last);
    this.set(member, NEXT, root);
  }

  unlink(member: number): void {
    this.set(this.get(member, PREVIOUS), NEXT, this.get(member, NEXT));
    this.set(this.get(member, NEXT), PREVIOUS, this.get(member, PREVIOUS));
  }

  /** The animation's row after `id`, or 0 after the last. */
  nextRow(root: number, id: number): number {
    return this.get(id, NEXT) === root ? 0 : this.get(id, NEXT);
  }

  nodeOf(id: number): Child {
    return this.rows.clips[id] as Child;
  }

  /** A track is told by its row, as its clip is seldom in the cache. */
  typeOf(id: number): Child['type'] {
    return this.rows.batchOf(id).columns.length > 0 ? 'track' : this.nodeOf(id).type;
  }

  groupOf(id: number): GroupNode {
    return this.rows.clips[id] as GroupNode;
  }

  /** Whether a group's current pass meets its children from their ends. */
  meetsChildrenBackward(group: number): boolean {
    return isBackward(this.rows, group) !== this.isReturning(group);
  }

  /** The clock reading at which a group's current pass is at `position` in its layout. */
  clockAt(group: number, position: number): number {
    const offset = this.isReturning(group) ? this.rows.get(group, DURATION) - position : position;
    return clockInPass(this.rows, group, this.getFloat(group, PASS), offset);
  }

  private isReturning(group: number): boolean {
    return returning(this.rows.traitsOf(group), this.getFloat(group, PASS)) === 1;
  }
}

export function saveTree(tree: Tree, saved: SavedState): void {
  saved.fields(tree, 'end');
  saved.numbers(tree, 'ints', tree.end * INTS);
}
