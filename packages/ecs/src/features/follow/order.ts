/** Puts the followers of followers in an order in which each comes after its leaders. */

import type { Records } from '../../storage/records/records.js';
import { SERIAL } from '../../storage/records/records.js';
import { grown, IntList, roomFor } from '../../support/int-list.js';

// By id. The first is 0 for a follower that is not waiting, and otherwise one more than the leaders that it waits for.
const WAITS = 0;
/** The first of the pairs in which it leads, and of those in which it follows. */
const LEADS = 1;
const FOLLOWS = 2;
const IS_VISITED = 3;
const NODE = 4;

// A pair of a follower and one of its leaders.
const FOLLOWER = 0;
const LEADER = 1;
const NEXT_LED = 2;
const NEXT_FOLLOWED = 3;
const PAIR = 4;

/** In `sorted`: those after it may follow those before it. */
export const BARRIER = 0;

export class Order {
  readonly sorted: IntList = new IntList();
  private readonly ids = new IntList();
  private readonly pairs = new IntList();
  private nodes = new Int32Array(0);

  constructor(private readonly records: Records) {}

  clear(): void {
    const { ids, nodes } = this;
    for (let i = 0; i < ids.length; i++) for (let cell = 0; cell < NODE; cell++) nodes[NODE * ids.items[i] + cell] = 0;
    ids.length = this.pairs.length = this.sorted.length = 0;
  }

  add(follower: number, leader: number): void {
    const { pairs } = this;
    if (this.nodes.length < NODE * this.records.end) this.nodes = grown(this.nodes, NODE * roomFor(this.records.end));
    if (this.nodes[NODE * follower + WAITS] === 0) this.ids.push(follower);
    this.nodes[NODE * follower + WAITS] = 1;
    // No pair lies at 0.
    while (pairs.length < PAIR) pairs.push(0);
    pairs.push(follower);
    pairs.push(leader);
    pairs.push(0);
    pairs.push(0);
  }

  /** A leader that was never added as a follower has moved already. */
  sort(): void {
    const { ids, nodes, sorted } = this;
    const pairs = this.pairs.items;
    for (let pair = PAIR; pair < this.pairs.length; pair += PAIR) {
      const follower = NODE * pairs[pair + FOLLOWER];
      const leader = NODE * pairs[pair + LEADER];
      if (nodes[leader + WAITS] === 0) continue;
      nodes[follower + WAITS]++;
      pairs[pair + NEXT_LED] = nodes[leader + LEADS];
      pairs[pair + NEXT_FOLLOWED] = nodes[follower + FOLLOWS];
      nodes[leader + LEADS] = nodes[follower + FOLLOWS] = pair;
    }
    for (let i = 0; i < ids.length; i++) if (nodes[NODE * ids.items[i] + WAITS] === 1) this.release(ids.items[i]);
    this.releaseFollowers(0);
    for (let i = 0; i < ids.length; i++) {
      while (nodes[NODE * ids.items[i] + WAITS] > 0) {
        const first = sorted.length;
        this.release(this.oldestInRing(ids.items[i]));
        this.releaseFollowers(first);
      }
    }
  }

  private release(id: number): void {
    this.nodes[NODE * id + WAITS] = 0;
    this.sorted.push(id);
  }

  /** Goes on from a place in `sorted`, a generation at a time. */
  private releaseFollowers(first: number): void {
    const { nodes, sorted } = this;
    const pairs = this.pairs.items;
    for (let next = first; next < sorted.length; next++) {
      const end = sorted.length;
      sorted.push(BARRIER);
      for (; next < end; next++) {
        for (let pair = nodes[NODE * sorted.items[next] + LEADS]; pair !== 0; pair = pairs[pair + NEXT_LED]) {
          const waits = NODE * pairs[pair + FOLLOWER] + WAITS;
          if (nodes[waits] > 0 && --nodes[waits] === 1) this.release(pairs[pair + FOLLOWER]);
        }
      }
    }
  }

  /** Going from leader to leader, one that still waits comes to a ring. */
  private oldestInRing(start: number): number {
    const { nodes, records } = this;
    let entry = start;
    for (; nodes[NODE * entry + IS_VISITED] === 0; entry = this.leaderOf(entry)) nodes[NODE * entry + IS_VISITED] = 1;
    for (let id = start; nodes[NODE * id + IS_VISITED] === 1; id = this.leaderOf(id)) nodes[NODE * id + IS_VISITED] = 0;
    let oldest = entry;
    for (let id = this.leaderOf(entry); id !== entry; id = this.leaderOf(id))
      if (records.getFloat(id, SERIAL) < records.getFloat(oldest, SERIAL)) oldest = id;
    return oldest;
  }

  private leaderOf(id: number): number {
    const pairs = this.pairs.items;
    let pair = this.nodes[NODE * id + FOLLOWS];
    while (this.nodes[NODE * pairs[pair + LEADER] + WAITS] === 0) pair = pairs[pair + NEXT_FOLLOWED];
    return pairs[pair + LEADER];
  }
}
