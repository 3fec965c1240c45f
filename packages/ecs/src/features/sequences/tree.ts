import { returning } from '../../kernel/fold.js';
import { DURATION } from '../../kernel/layout.js';
import type { Members } from '../../storage/records/members.js';
import { clockInPass, isBackward } from '../../storage/rows/clock.js';
import type { Rows } from '../../storage/rows/rows.js';
import { Table } from '../../support/table.js';
import type { Child, GroupNode } from './nodes.js';

// A record's 32-bit fields.
/** The group that it is a child of, or 0 for the root. */
export const PARENT = 0;
/** The address of its cells in the animation's memory. */
export const MEMORY = 1;
/** How many of a group's children its current pass has entered. */
export const CURSOR = 2;
/** For a root: 1 once two of its tracks have wanted one column. */
export const IS_CONTESTED = 3;

// Its 64-bit fields, which follow.
/** A member's place in one pass of its parent. */
export const BEGIN = 2;
export const END = 3;
/** A group's current pass. */
export const PASS = 4;
/** The clock reading at which a group last turned round. A call just there is not crossed again. */
export const TURNED_AT = 5;
/** Its place among the animation's clips. A clip comes after its own children, and after what was written before it. */
export const NUMBER = 6;
const WIDTH = 7;

/** A change in a record's order that is too small to take it past any other's. */
const HAIR = 1 / 0x4000000;

/** Where each record of a group's animation lies among its clips: the root, and the members that are playing inside it. */
export class Tree extends Table {
  constructor(
    readonly rows: Rows,
    readonly members: Members,
  ) {
    super(WIDTH);
  }

  add(id: number, parent: number): void {
    this.reserve(id);
    this.set(id, PARENT, parent);
    this.set(id, IS_CONTESTED, 0);
  }

  nodeOf(id: number): Child {
    return this.rows.clips[id] as Child;
  }

  /** The type of a record's clip. A row with columns is a track, which saves reading the clip from memory. */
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

  /**
   * Settles where a group stands in ties. Met backward, one with a jump comes after the tracks round it and after later
   * groups, so that what was done later at that moment is undone first.
   */
  orderGroup(group: number): void {
    const parent = this.get(group, PARENT);
    const order = this.members.orderOf(parent);
    const firstIn = (id: number): number => this.getFloat(id, NUMBER) - this.groupOf(id).size;
    const isLate = this.groupOf(group).hasJump && (this.meetsChildrenBackward(parent) || !Number.isInteger(order));
    const late = order - HAIR * (1 + firstIn(group) - firstIn(parent));
    this.members.setOrder(group, isLate ? late : this.getFloat(group, NUMBER));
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
