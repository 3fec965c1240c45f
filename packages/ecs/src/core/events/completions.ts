import type { Host } from '../../bind/bitecs/host.js';
import type { Entities } from '../../storage/records/entities.js';
import { IntList } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

const NONE: readonly number[] = /* @__PURE__ */ Object.freeze([]);

/** The entities whose animations completed, step by step. Each entry is an id and its incarnation. */
export class Completions {
  lastStep: IntList = new IntList();
  /** Where new entries go. Those from calls between steps count for the next, so that no system misses them. */
  current: IntList = new IntList();
  /** During a step, the list that is neither of those. */
  private spare = this.lastStep;

  constructor(private readonly entities: Entities) {}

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
    this.current.push(this.entities.incarnations.of(eid));
  }

  save(saved: SavedState): void {
    saved.fields(this, 'lastStep', 'current');
    saved.contents(this.lastStep, this.current);
  }
}

interface CompletionParts {
  readonly completions: Completions | undefined;
  readonly entities: Entities;
  readonly host: Host;
}

/** Each entity once, without those that have been removed since. */
function listCompleted({ completions, entities, host }: CompletionParts): readonly number[] {
  if (!completions?.lastStep.length) return NONE;
  const { items, length } = completions.lastStep;
  const eids = new Set<number>();
  for (let i = 0; i < length; i += 2) {
    if (entities.incarnations.of(items[i]) === items[i + 1] && host.exists(items[i])) eids.add(items[i]);
  }
  return [...eids];
}

let Kept: typeof Completions | undefined;

export const createCompletions = (entities: Entities): Completions | undefined => Kept && new Kept(entities);

/** Returns what lists them. None are kept without this call, so a bundle that cannot ask needs none of the above. */
export function keepCompletions(): typeof listCompleted {
  Kept = Completions;
  return listCompleted;
}
