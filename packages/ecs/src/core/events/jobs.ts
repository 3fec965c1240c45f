/** Jobs: functions that take their turn among the events. Features use them for callbacks of their own. */

import { setAt } from '../../support/int-list.js';
import { JOB } from './backlog.js';
import type { EventQueue } from './queue.js';

/** `job` must call the game's code through `invoke`. One that has an owner is dropped if that is cancelled first. */
export function postJob(events: EventQueue, job: () => void, owner = 0): void {
  const event = events.backlog.add(owner, JOB, 0);
  setAt(events.backlog.jobs, event, job);
  events.enqueue(event);
}

/** For a job that belongs to another moment of the step than the one being worked through. */
export function postJobAt(events: EventQueue, moment: number, rank: number, job: () => void): void {
  const { moment: present, rank: presentRank } = events;
  events.moment = moment;
  events.rank = rank;
  postJob(events, job);
  events.moment = present;
  events.rank = presentRank;
}

/** Runs the game's code on behalf of an animation, or of none. */
export function invoke(events: EventQueue, id: number, callback: () => void): void {
  events.dispatcher.listener = id;
  try {
    callback();
  } catch (error) {
    events.fail(error);
  }
  events.dispatcher.afterCallback();
}
