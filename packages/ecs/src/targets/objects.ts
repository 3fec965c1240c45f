/**
 * A world's objects, as columns. Each object that holds an animated number has a slot in one array, so `x` of all of
 * them is one column, and `sprite` and `sprite.scale` lead to the same writer of `scale.x`.
 *
 * A row has one index for all its fields, though those may lie in several objects. So its index is that of a reference,
 * which has a slot for each field.
 */
import { IntList } from '../support/int-list.js';
import type { SavedState } from '../support/saved-state.js';
import { SparseInts, saveSparseInts } from '../support/sparse-ints.js';
import { type Field, follow } from './field.js';
import { isDestroyed, objectFor } from './object-fields.js';

/** One track's hold on its objects, for as long as its animation lives. */
export interface Reference {
  readonly eid: number;
  readonly fields: readonly Field[];
  /** By field, the object from which it starts. */
  readonly objects: readonly unknown[];
  /** The id of its animation, and the index of that one's next reference, or 0. */
  root: number;
  next: number;
}

export class Objects {
  /** By slot. */
  readonly holders: unknown[] = [];
  readonly users: number[] = [];
  readonly slots: Map<unknown, number> = new Map();
  readonly freeSlots: IntList = new IntList();

  /** By index, from 1. */
  readonly references: (Reference | undefined)[] = [undefined];
  readonly freeIndices: IntList = new IntList();
  /** By the number of a field, and then by index: the slot of the object that holds its number. */
  readonly slotsByField: SparseInts[] = [];
  /** By an animation's id: the index of its newest reference. */
  readonly newest: SparseInts = new SparseInts();

  /** Returns the index for a row. Follow it with `assign`. `given` has an object, or a Map of them, for each field. */
  refer(fields: readonly Field[], given: readonly object[], eid: number): number {
    const objects = given.map((each) => objectFor(each, eid));
    const holders = fields.map(({ inner }, field) => follow(objects[field], inner, inner.length - 1));
    return this.hold(fields, objects, holders, eid);
  }

  /** The same, given for each field the object from which it starts, and the one that has its number. */
  hold(fields: readonly Field[], objects: readonly unknown[], holders: readonly unknown[], eid: number): number {
    const index = this.freeIndices.length > 0 ? this.freeIndices.pop() : this.references.length;
    this.references[index] = { eid, fields, objects, root: 0, next: 0 };
    for (let field = 0; field < fields.length; field++) {
      // The outer object has a slot too, so that its destruction is seen.
      this.acquire(objects[field]);
      this.slotsOf(field).set(index, this.acquire(holders[field]));
    }
    return index;
  }

  assign(index: number, root: number): void {
    const reference = this.references[index] as Reference;
    reference.root = root;
    reference.next = this.newest.get(root);
    this.newest.set(root, index);
  }

  slotsOf(field: number): SparseInts {
    this.slotsByField[field] ??= new SparseInts();
    return this.slotsByField[field];
  }

  isDestroyed(index: number): boolean {
    return (this.references[index] as Reference).objects.some(
      (object, field) => isDestroyed(object) || isDestroyed(this.holders[this.slotsByField[field].get(index)]),
    );
  }

  get anyDestroyed(): boolean {
    const { holders, slots } = this;
    if (slots.size === 0) return false;
    for (let slot = 0; slot < holders.length; slot++) if (isDestroyed(holders[slot])) return true;
    return false;
  }

  /** Lets go of an animation's objects. */
  release(root: number): void {
    for (let index = this.newest.get(root); index !== 0; ) {
      const { objects, next } = this.references[index] as Reference;
      for (let field = 0; field < objects.length; field++) {
        this.releaseSlot(this.slotsByField[field].get(index));
        this.releaseSlot(this.slots.get(objects[field]) as number);
      }
      this.references[index] = undefined;
      this.freeIndices.push(index);
      this.newest.set(root, 0);
      index = next;
    }
  }

  private acquire(object: unknown): number {
    let slot = this.slots.get(object);
    if (slot === undefined) {
      slot = this.freeSlots.length > 0 ? this.freeSlots.pop() : this.holders.length;
      this.slots.set(object, slot);
      this.holders[slot] = object;
      this.users[slot] = 0;
    }
    this.users[slot]++;
    return slot;
  }

  private releaseSlot(slot: number): void {
    if (--this.users[slot] > 0) return;
    this.slots.delete(this.holders[slot]);
    this.holders[slot] = undefined;
    this.freeSlots.push(slot);
  }
}

/** Gives another animation a hold on the very objects that a row has. */
export function shareReference(objects: Objects, index: number, root: number): void {
  const { fields, eid, objects: outer } = objects.references[index] as Reference;
  const holders = fields.map((_, field) => objects.holders[objects.slotsOf(field).get(index)]);
  objects.assign(objects.hold(fields, outer, holders, eid), root);
}

export function saveObjects(objects: Objects, saved: SavedState): void {
  saved.contents(
    objects.holders,
    objects.users,
    objects.slots,
    objects.freeSlots,
    objects.references,
    objects.freeIndices,
  );
  for (const ints of [objects.newest, ...objects.slotsByField]) saveSparseInts(ints, saved);
}
