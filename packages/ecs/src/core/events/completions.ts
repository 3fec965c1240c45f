import type { Host } from '../../bind/bitecs/host.js';
import type { Incarnations } from '../../bind/bitecs/incarnations.js';
import { IntList } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

const NONE: readonly number[] = /* @__PURE__ */ Object.freeze([]);

/** The entities whose animations completed, step by step. Each entry is an id and its incarnation. */
export class Completions {
  lastStep: IntList = new IntList();
  /** Where new entries go. Those from calls between steps count for the next, so that no system misses them. */
  current: IntList = new IntList();
  /** During a step, `lastStep` and `current` are one list. This is the other, which is reused afterwards. */
  private spare = this.lastStep;

  constructor(
    private readonly incarnations: Incarnations,
    private readonly host: Host,
  ) {}

  startStep(): void {
    this.spare = this.lastStep;
    this.lastStep = this.current;
  }

  endStep(): void {
    this.current = this.spare;
    this.current.length = 0;
  }

  add(eid: number): void {
    this.current.push(eid);
    this.current.push(this.incarnations.of(eid));
  }

  /** Those of the last step: each entity once, without those that have been removed since. */
  list(): readonly number[] {
    const { items, length } = this.lastStep;
    if (length === 0) return NONE;
    const eids = new Set<number>();
    for (let i = 0; i < length; i += 2)
      if (this.incarnations.of(items[i]) === items[i + 1] && this.host.exists(items[i])) eids.add(items[i]);
    return [...eids];
  }

  save(saved: SavedState): void {
    saved.fields(this, 'lastStep', 'current');
    saved.contents(this.lastStep, this.current);
  }
}
