import type { ClipNode, SlotNode } from '../clips/node.js';
import { grown, IntList, roomFor } from '../support/int-list.js';

/** Names one animation in one world. It is never 0, and needs 53 bits: keep it in a Float64Array or a plain array. */
export type Handle = number;

export const MOST_ANIMATIONS = 4_000_000;

const SLOT_LIMIT = 1 << 26;
const GENERATION_LIMIT = 1 << 27;
const REMEMBERED_OUTCOMES = 32;

// A slot's flags. A slot holds the root of an animation, a member of one, or an entity in one's cast.

/** A root that its handle still controls. */
export const ALIVE = 1;
export const PAUSED = 2;
/** A track that does not hold its columns yet. */
export const WAITING = 4;
/** It has not yet played past its delay, and has a callback that depends on that. */
export const UNSTARTED = 8;
/** It outlasts its runs, until `release`. */
export const KEPT = 16;
/** Kept, and between runs. */
export const STOPPED = 32;
export const HAS_RUN = 64;
/** Its direction is backward. Its rows may face the other way until its clock next moves. */
export const REVERSED = 128;
/** This step has brought it to a call, and it waits there for the callbacks. */
export const HELD = 256;
/** Two of its own tracks have met on a column. */
export const OVERLAPS = 512;
/** A move of a timeline. It ends with its sequel, and no callback. */
export const QUEUED = 1024;
/** A clip that is playing inside a group. */
export const MEMBER = 2048;
/** A member that changes another entity than its root's, and so is in that entity's list. */
export const FOREIGN = 4096;
/** No row: it only watches an entity that its root's tracks name. */
export const CAST = 8192;
/** The game has no handle to it, so it does not count as an animation. */
export const UNCOUNTED = 16384;

/** What a world keeps for each animation, beside its row. Slot 0 stands for none. */
export class Slots {
  flags: Uint16Array = new Uint16Array(8);
  entity: Int32Array = new Int32Array(8);
  /** When its run began, in the order of calls, and −1 once that is cancelled. Ties are settled by this, never by where rows happen to lie. */
  serial: Float64Array = new Float64Array(8);
  /** The neighbours in its entity's list. */
  next: Int32Array = new Int32Array(8);
  previous: Int32Array = new Int32Array(8);
  /** The callbacks that are owed to it. */
  owed: Uint8Array = new Uint8Array(8);
  readonly nodes: SlotNode[] = [undefined];

  nextSerial = 0;
  animationCount = 0;

  private generation: Int32Array = new Int32Array(8);
  /** The last generation that was handed out. After a rollback it is ahead of `generation`. */
  private issued: Int32Array = new Int32Array(8);
  /** A bit for each recent generation, the latest lowest: whether it completed. */
  private outcomes: Int32Array = new Int32Array(8);
  private readonly unused = new IntList();

  /** One more than the highest slot ever used. */
  get end(): number {
    return this.nodes.length;
  }

  acquire(eid: number, node: ClipNode | undefined, flags: number): number {
    const slot = this.unused.length > 0 ? this.unused.pop() : this.extend();
    this.flags[slot] = flags;
    this.entity[slot] = eid;
    this.nodes[slot] = node;
    return slot;
  }

  release(slot: number): void {
    this.flags[slot] = 0;
    this.nodes[slot] = undefined;
    this.unused.push(slot);
  }

  /** Makes the slot an animation, and every earlier handle to it stale. */
  issueHandle(slot: number): void {
    if (slot >= this.issued.length) this.issued = grown(this.issued, this.flags.length);
    const generation = (this.issued[slot] % (GENERATION_LIMIT - 1)) + 1;
    const age = generation - this.generation[slot];
    this.outcomes[slot] = age > 0 && age < REMEMBERED_OUTCOMES ? this.outcomes[slot] << age : 0;
    this.generation[slot] = this.issued[slot] = generation;
    this.flags[slot] |= ALIVE;
    if (!(this.flags[slot] & UNCOUNTED)) this.animationCount++;
  }

  handleOf(slot: number): Handle {
    return this.generation[slot] * SLOT_LIMIT + slot;
  }

  revokeHandle(slot: number): void {
    this.flags[slot] &= ~ALIVE;
    if (!(this.flags[slot] & UNCOUNTED)) this.animationCount--;
  }

  /** The slot of a live animation, or 0. */
  find(handle: Handle): number {
    const slot = handle % SLOT_LIMIT;
    return this.ageOf(handle) === 0 && this.flags[slot] & ALIVE ? slot : 0;
  }

  /** The slot that a handle names or once named. */
  slotOf(handle: Handle): number {
    return handle % SLOT_LIMIT;
  }

  recordOutcome(slot: number, completed: boolean): void {
    this.outcomes[slot] = (this.outcomes[slot] & ~1) | +completed;
  }

  /** False too for a handle so old that its slot has forgotten it. */
  didComplete(handle: Handle): boolean {
    const age = this.ageOf(handle);
    return age >= 0 && age < REMEMBERED_OUTCOMES && ((this.outcomes[handle % SLOT_LIMIT] >>> age) & 1) === 1;
  }

  /** How many animations have had the handle's slot since. NaN if it is no handle. */
  private ageOf(handle: Handle): number {
    const slot = handle % SLOT_LIMIT;
    if (!(handle > SLOT_LIMIT && Number.isInteger(handle) && slot < this.end)) return NaN;
    return this.generation[slot] - (handle - slot) / SLOT_LIMIT;
  }

  private extend(): number {
    const slot = this.nodes.push(undefined) - 1;
    if (slot === this.flags.length) {
      const length = roomFor(slot);
      this.flags = grown(this.flags, length);
      this.entity = grown(this.entity, length);
      this.serial = grown(this.serial, length);
      this.next = grown(this.next, length);
      this.previous = grown(this.previous, length);
      this.owed = grown(this.owed, length);
      this.generation = grown(this.generation, length);
      this.outcomes = grown(this.outcomes, length);
    }
    return slot;
  }
}
