import { createTag } from './connect.js';
import { EntityWatch } from './entity-watch.js';
import type { Host } from './host.js';
import { NO_ENTITY } from './host.js';

/** No query of the game's can name it. It is only there so that bitECS tells of a removal. */
let tag: object | undefined;

/** The one watch of a world for all its maps. */
class Removals {
  readonly maps: Map<number, unknown>[] = [];
  readonly watch: EntityWatch;

  constructor(host: Host) {
    tag ??= createTag();
    this.watch = new EntityWatch(host, tag, {
      entityLost: (eid, isRemoved) => {
        if (isRemoved) for (const map of this.maps) map.delete(eid);
      },
      worldLost: () => {
        for (const map of this.maps) map.clear();
      },
    });
  }
}

const byHost = /* @__PURE__ */ new WeakMap<Host, Removals>();

/** Values that go with their entities, so that the next holder of an id inherits nothing. */
export class EntityMap<Value> {
  /** Call `sync` before reading it. */
  readonly values: Map<number, Value> = new Map();
  private readonly watch: EntityWatch;

  constructor(private readonly host: Host) {
    const removals = byHost.get(host) ?? new Removals(host);
    byHost.set(host, removals);
    removals.maps.push(this.values);
    this.watch = removals.watch;
  }

  get(eid: number): Value | undefined {
    if (this.values.size > 0) this.watch.sync();
    return this.values.get(eid);
  }

  set(eid: number, value: Value): void {
    this.watch.sync();
    this.values.set(eid, value);
    if (eid !== NO_ENTITY) this.watch.add(eid);
  }

  /** Before a snapshot or a restore. */
  sync(): void {
    this.watch.sync();
  }

  /** For when `values` have been put back as they once were. Those of entities that are missing go. */
  watchAgain(): void {
    for (const eid of this.values.keys()) {
      if (eid === NO_ENTITY) continue;
      if (this.host.exists(eid)) this.watch.add(eid);
      else this.values.delete(eid);
    }
  }
}
