import { SLACK } from '../kernel/layout.js';
import type { Channel } from '../rows/channels.js';
import { type Records, STAMP } from '../rows/records.js';
import type { IntList } from '../support/int-list.js';
import { PriorityQueue, savePriorityQueue } from '../support/priority-queue.js';
import type { SavedState } from '../support/saved-state.js';

/** A channel's timers, by the reading of its clock at which each is due. */
class Timers extends PriorityQueue {
  /** Stale timers are swept out when there are this many in all. */
  sweepAt = 0;
}

/**
 * Knows when each record next needs attention, so that waiting costs nothing. A record has at most one timer or one
 * place on the agenda. Giving it another changes its stamp, which makes the earlier one stale.
 */
export class Scheduler {
  /** By the channel's number. */
  readonly timers: Timers[] = [];
  /** What the step has passed, earliest first. Taking it in that order is what makes one long step equal many short ones. */
  readonly agenda: PriorityQueue = new PriorityQueue();

  constructor(private readonly records: Records) {}

  setTimer(id: number, channel: Channel, reading: number): void {
    this.timersOf(channel).push(reading, 0, 0, id, this.cancel(id));
  }

  /** `rank` and `order` settle ties. */
  putOnAgenda(id: number, moment: number, rank: number, order: number): void {
    this.agenda.push(moment, rank, order, id, this.cancel(id));
  }

  /** Returns the record's new stamp. */
  cancel(id: number): number {
    const stamp = (this.records.get(id, STAMP) + 1) & 0xfffffff;
    this.records.set(id, STAMP, stamp);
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
    if (channel.number >= this.timers.length) return;
    const timers = this.timers[channel.number];
    while (timers.size > 0 && timers.firstKey <= channel.now + SLACK) {
      const id = this.take(timers);
      if (id !== 0) due.push(id);
    }
  }

  private timersOf({ number }: Channel): Timers {
    while (this.timers.length <= number) this.timers.push(new Timers());
    const timers = this.timers[number];
    if (timers.size > timers.sweepAt) {
      timers.filter(this.isCurrent);
      timers.sweepAt = 2 * timers.size + 64;
    }
    return timers;
  }

  private readonly isCurrent = (id: number, stamp: number): boolean => this.records.get(id, STAMP) === stamp;
}

export function saveScheduler({ timers }: Scheduler, saved: SavedState): void {
  saved.contents(timers);
  for (const each of timers) {
    saved.fields(each, 'sweepAt');
    savePriorityQueue(each, saved);
  }
}
