import type { Host } from '../host/host.js';
import { IntList } from '../support/int-list.js';
import type { Roster } from './roster.js';

const NONE: readonly number[] = /* @__PURE__ */ Object.freeze([]);

/** The entities whose animations completed, step by step. Each entry is an id and its incarnation. */
export class Completions {
  private lastStep = new IntList();
  /** Those completed by a call between steps. They count for the next, so that no system misses them. */
  private sinceLastStep = new IntList();

  constructor(
    private readonly host: Host,
    private readonly roster: Roster,
  ) {}

  startStep(): void {
    const spent = this.lastStep;
    this.lastStep = this.sinceLastStep;
    this.sinceLastStep = spent;
    spent.length = 0;
  }

  add(eid: number, inStep: boolean): void {
    const list = inStep ? this.lastStep : this.sinceLastStep;
    list.push(eid);
    list.push(this.roster.incarnationOf(eid));
  }

  /** Each entity once, without those that have been removed since. */
  list(): readonly number[] {
    const { items, length } = this.lastStep;
    if (length === 0) return NONE;
    const eids = new Set<number>();
    for (let i = 0; i < length; i += 2) {
      if (this.roster.incarnationOf(items[i]) === items[i + 1] && this.host.exists(items[i])) eids.add(items[i]);
    }
    return [...eids];
  }
}
