import type { ClipNode } from '../clips/clip.js';
import type { Engine } from '../engine/engine.js';
import { OVERTAKEN } from '../plugins/driver.js';
import type { Plugin } from '../plugins/plugin.js';
import { STOPPED, WATCHED } from '../records/flags.js';
import { ENTITY } from '../records/records.js';
import { endRun } from '../runs/end.js';
import type { Playback } from '../runs/playback.js';
import { startRun } from '../runs/start.js';
import type { SavedState } from '../support/saved-state.js';

/** How an animation takes its slot, in each of its runs. */
export interface SlotUse {
  readonly name: string;
  /** As the game gave it. Undefined for a tween, which is never the same as another. */
  readonly clip: ClipNode | undefined;
  /** In place of cancelling the holder, which is 0 for an empty slot. */
  readonly fadeIn: ((id: number, holder: number) => void) | undefined;
}

/** A slot holds one running animation for each entity. */
export class Slots implements Plugin {
  readonly uses: Map<number, SlotUse> = new Map();
  /** By a slot's name, and then by entity. */
  readonly holders: Map<string, Map<number, number>> = new Map();

  constructor(private readonly engine: Engine) {}

  /** `create` makes the animation as `playback` says. Returns its id. */
  start(use: SlotUse, playback: Playback, create: () => number): number {
    const { flags } = playback;
    // It must be known here before it takes any column.
    playback.flags |= STOPPED | WATCHED;
    const id = create();
    playback.flags = flags;
    this.uses.set(id, use);
    if (!(flags & STOPPED)) startRun(this.engine, id);
    return id;
  }

  beforeRun(id: number): void {
    const { engine } = this;
    const use = this.uses.get(id);
    if (!use) return;
    const eid = engine.records.get(id, ENTITY);
    const holders = this.holders.get(use.name) ?? new Map<number, number>();
    const holder = holders.get(eid) ?? 0;
    this.holders.set(use.name, holders.set(eid, id));
    if (use.fadeIn) use.fadeIn(id, holder);
    else {
      if (holder !== 0) endRun(engine, holder, OVERTAKEN);
      engine.plugins.crossFading?.cut(eid, use.name);
    }
  }

  afterRun(id: number): void {
    const name = this.uses.get(id)?.name as string;
    const holders = this.holders.get(name);
    const eid = this.engine.records.get(id, ENTITY);
    if (holders?.get(eid) === id) holders.delete(eid);
    if (holders?.size === 0) this.holders.delete(name);
  }

  forget(id: number): void {
    this.uses.delete(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.uses, this.holders);
    for (const holders of this.holders.values()) saved.contents(holders);
  }

  reset(): void {
    this.uses.clear();
    this.holders.clear();
  }
}
