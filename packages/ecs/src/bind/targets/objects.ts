/**
 * A world's objects, as columns. Each object that holds an animated number has a slot in one array, so `x` of all of
 * them is one column, and `sprite` and `sprite.scale` lead to the same writer of `scale.x`.
 *
 * A row has one index for all its fields, though those may lie in several objects. So its index is the address of a
 * reference: a block of integers with the slots for each field.
 */

import { grown, IntList, roomFor, setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { SparseInts } from '../../support/sparse-ints.js';
import { NO_PROFILE, profileOf } from '../renderers/classes.js';
import type { Profile, Thing } from '../renderers/profile.js';
import { type Field, type Key, walkKeys } from './field.js';
import { holderOf, homeOf, objectFor } from './object-fields.js';
import { SlotUses } from './slot-uses.js';

// A reference's integers.
/** The id of its animation, or 0 for a block that holds no object. */
export const ANIMATION = 0;
/** That animation's next reference, or the next free block of this size. */
export const NEXT_REFERENCE = 1;
export const ENTITY_OF_REFERENCE = 2;
const FIELD_COUNT = 3;
/**
 * From here, two slots for each field: of the object that holds its number, and of the one that the game named. For
 * `scale.x` those are `sprite.scale` and `sprite`.
 */
export const HOLDER = 4;
export const NAMED = 5;

/** A reference takes a whole number of units, each of 2 to this power integers. */
const UNIT_BITS = 3;
const unitsFor = (fieldCount: number): number => (HOLDER + 2 * fieldCount + 7) >> UNIT_BITS;

export class Objects {
  /** By slot: the object, what is known of its class, and the references that hold it. */
  readonly holders: unknown[] = [];
  readonly profiles: Profile[] = [];
  readonly uses: SlotUses = new SlotUses();
  readonly slots: Map<unknown, number> = new Map();
  readonly freeSlots: IntList = new IntList();

  /** The references' integers. No reference starts at 0, which means none. */
  ints: Int32Array = new Int32Array(0);
  top = 1 << UNIT_BITS;
  /** By size, the first free block. */
  readonly freeBlocks: Map<number, number> = new Map();
  /** By the unit at which a reference starts: its fields. */
  readonly fields: (readonly Field[] | undefined)[] = [];
  /** By an animation's id: its newest reference. */
  readonly newest: SparseInts = new SparseInts();
  /** By the id of an animation that has references: a number that is lower for an older one. */
  readonly ages: (number | undefined)[] = [];
  nextAge = 0;

  /** The keys that the profile of some object writes in a special way. Other keys skip the look for that. */
  readonly specialKeys: Set<Key> = new Set();
  /** True while a step writes. It has just dropped the destroyed objects, so no write need check for one. */
  areAllLive = false;

  /**
   * Makes a reference to an entity's objects, and returns it as the index for a row. Follow it with `assign`. `given`
   * has an object, or a Map of them, for each field.
   */
  refer(fields: readonly Field[], given: readonly object[], eid: number): number {
    const index = this.allocate(fields, eid);
    const { ints, holders } = this;
    for (let i = 0, at = index; i < fields.length; i++, at += 2) {
      const field = fields[i];
      const isSame = i > 0 && given[i] === given[i - 1];
      // The named object has a slot too, so that its destruction is seen.
      const named = isSame ? ints[at - 2 + NAMED] : this.slotFor(objectFor(given[i], eid));
      const object = holders[named];
      const holder =
        field.path.length === 1 ? homeOf(object, this.profiles[named], field.key) : holderOf(object, field);
      const likely = i > 0 ? ints[at - 2 + HOLDER] : named;
      const slot = holder === holders[likely] ? likely : this.slotFor(holder);
      ints[at + NAMED] = named;
      ints[at + HOLDER] = slot;
      const { stores, noteParent } = this.profiles[slot];
      if (stores?.has(field.key)) this.specialKeys.add(field.key);
      if (noteParent && holder !== object) noteParent(walkKeys(object, field.path, field.path.length - 2) as Thing);
    }
    this.uses.addAll(ints, index, index + HOLDER, index + HOLDER + 2 * fields.length);
    return index;
  }

  assign(index: number, root: number): void {
    const next = this.newest.get(root);
    if (next === 0) setAt(this.ages, root, this.nextAge++);
    this.ints[index + ANIMATION] = root;
    this.ints[index + NEXT_REFERENCE] = next;
    this.newest.set(root, index);
  }

  /** Whether any object of a reference has been destroyed. */
  hasLost(index: number): boolean {
    const { ints } = this;
    for (let at = index + HOLDER, end = at + 2 * ints[index + FIELD_COUNT]; at < end; at++)
      if (this.isDestroyed(ints[at])) return true;
    return false;
  }

  isDestroyed(slot: number): boolean {
    return this.profiles[slot].isDestroyed?.(this.holders[slot] as Thing) === true;
  }

  /** The animations that have an object which has been destroyed, or undefined if there is none. */
  findWithDestroyed(): Set<number> | undefined {
    const { ints, profiles } = this;
    let slot = this.slots.size === 0 ? profiles.length : 0;
    while (slot < profiles.length && !this.isDestroyed(slot)) slot++;
    if (slot === profiles.length) return undefined;
    const roots = new Set<number>();
    for (let index = 1 << UNIT_BITS; index < this.top; index += unitsFor(ints[index + FIELD_COUNT]) << UNIT_BITS)
      if (ints[index + ANIMATION] !== 0 && this.hasLost(index)) roots.add(ints[index + ANIMATION]);
    return roots;
  }

  /** Lets go of an animation's objects. */
  release(root: number): void {
    if (this.slots.size === 0) return;
    const { ints } = this;
    for (let index = this.newest.get(root), next = 0; index !== 0; index = next) {
      const count = ints[index + FIELD_COUNT];
      this.uses.removeAll(ints, index + HOLDER, index + HOLDER + 2 * count, this.freeSlot);
      next = ints[index + NEXT_REFERENCE];
      this.free(index);
      this.newest.set(root, 0);
    }
  }

  free(index: number): void {
    const units = unitsFor(this.ints[index + FIELD_COUNT]);
    this.ints[index + ANIMATION] = 0;
    this.ints[index + NEXT_REFERENCE] = this.freeBlocks.get(units) ?? 0;
    this.freeBlocks.set(units, index);
  }

  /** A reference whose slots are yet to be set. */
  allocate(fields: readonly Field[], eid: number): number {
    const units = unitsFor(fields.length);
    let index = this.freeBlocks.get(units) ?? 0;
    if (index !== 0) this.freeBlocks.set(units, this.ints[index + NEXT_REFERENCE]);
    else {
      index = this.top;
      this.top += units << UNIT_BITS;
      if (this.top > this.ints.length) {
        this.ints = grown(this.ints, roomFor(this.top));
        this.uses.reserve(this.ints.length);
      }
    }
    this.ints[index + ANIMATION] = 0;
    this.ints[index + ENTITY_OF_REFERENCE] = eid;
    this.ints[index + FIELD_COUNT] = fields.length;
    const unit = index >> UNIT_BITS;
    if (unit < this.fields.length) this.fields[unit] = fields;
    else setAt(this.fields, unit, fields);
    return index;
  }

  save(saved: SavedState): void {
    const { holders, profiles, slots, freeSlots, fields, ages } = this;
    const end = Math.min(this.top, this.ints.length);
    saved.contents(holders, profiles, slots, freeSlots, fields, ages, this.freeBlocks);
    saved.fields(this, 'top', 'nextAge');
    saved.numbers(this, 'ints', end);
    this.uses.save(saved, end);
    this.newest.save(saved);
  }

  /** Gives another animation a copy of a reference, which keeps the same objects in their slots. */
  share(index: number, root: number): void {
    const fields = this.fieldsOf(index);
    const copy = this.allocate(fields, this.ints[index + ENTITY_OF_REFERENCE]);
    const end = HOLDER + 2 * fields.length;
    this.ints.copyWithin(copy + HOLDER, index + HOLDER, index + end);
    this.uses.addAll(this.ints, copy, copy + HOLDER, copy + end);
    this.assign(copy, root);
  }

  /** Lets go of one of an animation's references. */
  releaseOne(root: number, index: number): void {
    const { ints, newest } = this;
    let before = newest.get(root);
    if (before === index) newest.set(root, ints[index + NEXT_REFERENCE]);
    else {
      while (ints[before + NEXT_REFERENCE] !== index) before = ints[before + NEXT_REFERENCE];
      ints[before + NEXT_REFERENCE] = ints[index + NEXT_REFERENCE];
    }
    // No animation has the id 0.
    this.assign(index, 0);
    this.release(0);
  }

  /** One of a reference's objects. `which` is `HOLDER` or `NAMED`. */
  objectAt(index: number, field: number, which: number): unknown {
    return this.holders[this.ints[index + which + 2 * field]];
  }

  fieldsOf(index: number): readonly Field[] {
    return this.fields[index >> UNIT_BITS] as readonly Field[];
  }

  /** The field whose number the object of this use holds. Undefined if it is only the object that the game named. */
  fieldHeldAt(index: number, use: number): Field | undefined {
    return (use - index - HOLDER) % 2 === 0 ? this.fieldsOf(index)[(use - index - HOLDER) / 2] : undefined;
  }

  /** For a reference to the columns of several entities, which keeps each field's entity in place of its named object. */
  entityAt(index: number, field: number): number {
    return this.ints[index + NAMED + 2 * field];
  }

  private slotFor(object: unknown): number {
    let slot = this.slots.get(object);
    if (slot === undefined) {
      slot = this.freeSlots.length > 0 ? this.freeSlots.pop() : this.holders.length;
      this.slots.set(object, slot);
      this.holders[slot] = object;
      this.profiles[slot] = profileOf(object as object);
      this.uses.first[slot] = 0;
    }
    return slot;
  }

  private readonly freeSlot = (slot: number): void => {
    this.slots.delete(this.holders[slot]);
    this.holders[slot] = undefined;
    this.profiles[slot] = NO_PROFILE;
    this.freeSlots.push(slot);
  };
}
