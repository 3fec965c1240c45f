import type { ClipNode } from '../../clips/clip.js';
import { OVERTAKEN } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { endRun } from '../../core/runs/end.js';
import { ENTITY } from '../../storage/records/records.js';
import { setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { SparseInts } from '../../support/sparse-ints.js';

/** How an animation takes its slot, in each of its runs. */
export interface SlotUse {
  readonly name: string;
  /** As the game gave it. Undefined for a tween, which is never the same as another. */
  readonly clip: ClipNode | undefined;
  /** True for a cross-fade: the animation that was in the slot goes on, and the mixer ends it later. */
  readonly sparesHolder: boolean;
}

/** By entity, the animation in one slot, and how many have one. Games ask for every entity in every frame, so it is no Map. */
interface Holders {
  readonly name: string;
  readonly ids: SparseInts;
  count: number;
}

/** A slot holds one running animation for each entity. */
export class Slots implements Plugin {
  /** By an animation's id. */
  readonly uses: (SlotUse | undefined)[] = [];
  /** By a slot's name. */
  readonly holders: Map<string, Holders> = new Map();
  /** A cache for `findInSlot`: the slot that it last looked up. It is out of date once its count is 0. */
  recent: Holders | undefined = undefined;
  /**
   * Set by `beforeRun` for the mixer, whose turn comes next: the animation that was in the slot and is to be
   * cross-faded, or 0.
   */
  spared = 0;

  constructor(private readonly engine: Engine) {}

  /** For an animation that has yet to start. Returns its id. */
  assign(id: number, use: SlotUse): number {
    setAt(this.uses, id, use);
    return id;
  }

  beforeRun(id: number): void {
    const { engine } = this;
    const use = this.uses[id];
    if (!use) return;
    const eid = engine.records.get(id, ENTITY);
    const holders = this.holders.get(use.name) ?? { name: use.name, ids: new SparseInts(), count: 0 };
    const holder = holders.ids.get(eid);
    if (holder === 0) holders.count++;
    holders.ids.set(eid, id);
    this.holders.set(use.name, holders);
    this.spared = use.sparesHolder ? holder : 0;
    if (holder !== this.spared) endRun(engine, holder, OVERTAKEN);
  }

  afterRun(id: number): void {
    const name = this.uses[id]?.name as string;
    const holders = this.holders.get(name);
    const eid = this.engine.records.get(id, ENTITY);
    if (holders?.ids.get(eid) !== id) return;
    holders.ids.set(eid, 0);
    if (--holders.count === 0) this.holders.delete(name);
  }

  forget(id: number): void {
    setAt(this.uses, id, undefined);
  }

  save(saved: SavedState): void {
    const { uses, holders } = this;
    saved.fields(this, 'recent');
    saved.contents(uses, holders);
    for (const each of holders.values()) {
      saved.fields(each, 'count');
      each.ids.save(saved);
    }
  }
}
