import { SLACK } from '../../kernel/layout.js';
import { RECORD_INTS, type Records, STAMP } from '../../storage/records/records.js';
import type { Channel } from '../../storage/rows/channels.js';
import type { IntList } from '../../support/int-list.js';
import { PriorityQueue } from '../../support/priority-queue.js';
import type { SavedState } from '../../support/saved-state.js';
import { Deadlines } from './deadlines.js';

/** How far ahead, in ms, a timer counts as near. */
const NEAR = 250;

/** A channel's timers, by the reading of its clock at which each is due. A step looks only at the near ones. */
class ChannelTimers {
  readonly near = new Deadlines();
  readonly far = new Deadlines();
  /** Every timer that is due by this reading is near. */
  horizon = -Infinity;
  /** Stale timers are swept out when there are this many in all. */
  sweepAt = 0;
}

/**
 * Knows when each record next needs attention, so that waiting costs nothing. A record has at most one timer or one
 * place in the due queue. Giving it another changes its stamp, which makes the earlier one stale.
 */
export class Timers {
  /** By the channel's number. */
  readonly byChannel: ChannelTimers[] = [];
  /**
   * What the step has passed, earliest first. Taking it in that order is
   * what makes one long step equal many short ones.
   */
  readonly dueQueue: PriorityQueue = new PriorityQueue();

  private readonly ranOut = new Deadlines();

  constructor(private readonly records: Records) {}

  /** `reading` is of the channel's clock. */
  set(id: number, channel: Channel, reading: number): void {
    const timers = this.timersOf(channel);
    (reading <= timers.horizon ? timers.near : timers.far).push(reading, id, this.cancel(id));
  }

  /** `rank` and `order` settle ties. */
  markDue(id: number, moment: number, rank: number, order: number): void {
    this.dueQueue.push(moment, rank, order, id, this.cancel(id));
  }

  /** Returns the record's new stamp. */
  cancel(id: number): number {
    const { ints } = this.records;
    const stamp = (ints[id * RECORD_INTS + STAMP] + 1) & 0xfffffff;
    ints[id * RECORD_INTS + STAMP] = stamp;
    return stamp;
  }

  /** Removes the first entry, and returns its id, or 0 if it is stale. */
  take(queue: PriorityQueue): number {
    const stamp = queue.firstStamp;
    const id = queue.pop();
    return this.records.get(id, STAMP) === stamp ? id : 0;
  }

  /** Moves to `due` the ids of the channel's timers that have run out. */
  collect(channel: Channel, due: IntList): void {
    if (channel.number >= this.byChannel.length) return;
    const timers = this.byChannel[channel.number];
    const { ranOut } = this;
    if (channel.now + SLACK > timers.horizon) {
      timers.horizon = channel.now + NEAR;
      timers.far.moveDue(timers.near, timers.horizon);
    }
    timers.near.moveDue(ranOut, channel.now + SLACK);
    this.sweep(ranOut);
    while (ranOut.length > 0) due.push(ranOut.idsAndStamps[2 * --ranOut.length]);
  }

  /** For a channel whose clock has been set back. */
  setBack({ number }: Channel, ms: number): void {
    if (number >= this.byChannel.length) return;
    const timers = this.byChannel[number];
    timers.horizon -= ms;
    timers.near.setBack(ms);
    timers.far.setBack(ms);
  }

  save(saved: SavedState): void {
    const { byChannel } = this;
    saved.contents(byChannel);
    for (const each of byChannel) {
      saved.fields(each, 'horizon', 'sweepAt');
      each.near.save(saved);
      each.far.save(saved);
    }
  }

  private timersOf({ number }: Channel): ChannelTimers {
    while (this.byChannel.length <= number) this.byChannel.push(new ChannelTimers());
    const timers = this.byChannel[number];
    const { near, far } = timers;
    if (near.length + far.length > timers.sweepAt) {
      this.sweep(near);
      this.sweep(far);
      timers.sweepAt = 2 * (near.length + far.length) + 64;
    }
    return timers;
  }

  private sweep(list: Deadlines): void {
    const { idsAndStamps } = list;
    for (let i = list.length - 1; i >= 0; i--)
      if (this.records.get(idsAndStamps[2 * i], STAMP) !== idsAndStamps[2 * i + 1]) list.remove(i);
  }
}
