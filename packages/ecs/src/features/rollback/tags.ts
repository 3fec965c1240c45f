import type { Removals, Tag } from '../../bind/bitecs/removals.js';

/** The changes that bring one of our tags into line with a restored state. */
export class TagChanges {
  private readonly toAdd = new Set<number>();
  private readonly toRemove = new Set<number>();
  /** Entities that the snapshot has and the world has not. */
  readonly missing: Set<number> = new Set();
  private masks: ArrayLike<number> = [];
  private bit = 0;

  constructor(
    private readonly removals: Removals,
    private readonly tag: Tag,
  ) {}

  start(): void {
    const { host } = this.removals;
    // After `resetWorld` a tag that the game has put back is not being watched, and so does not count.
    const registration = this.tag.isWatched ? host.components()?.get(this.tag.component) : undefined;
    if (registration) this.masks = host.masks()[registration.generationId];
    this.bit = registration?.bitflag ?? 0;
    if (this.toAdd.size + this.toRemove.size + this.missing.size === 0) return;
    for (const eids of [this.toAdd, this.toRemove, this.missing]) eids.clear();
  }

  need(eid: number): void {
    if (!(this.masks[eid] & this.bit)) (this.removals.host.exists(eid) ? this.toAdd : this.missing).add(eid);
  }

  shed(eid: number): void {
    if (this.masks[eid] & this.bit) this.toRemove.add(eid);
  }

  /** It runs the game's observers, so it comes when all else is in order. `isWanted` has the last word. */
  apply(isWanted: (eid: number) => boolean): void {
    const { removals, tag } = this;
    const exists = (eid: number): boolean => removals.sync() && removals.host.exists(eid);
    for (const eid of this.toRemove) if (exists(eid) && !isWanted(eid)) tag.remove(eid);
    for (const eid of this.toAdd) if (exists(eid) && isWanted(eid)) tag.add(eid);
  }
}
