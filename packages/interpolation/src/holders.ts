import { createTag, findHost } from '../../ecs/src/bind/bitecs/connect.js';
import { EntityWatch } from '../../ecs/src/bind/bitecs/entity-watch.js';
import type { Host, World } from '../../ecs/src/bind/bitecs/host.js';
import { refusal } from './checks.js';

/** No query of the game's can name it. It is only there so that bitECS tells of a removal. */
let tag: object | undefined;

const byWorld = /* @__PURE__ */ new WeakMap<World, Holders>();

/** Tells the holders of an id apart. A world's interpolations share one, which keeps none of them alive. */
export class Holders {
  /** By id, an object that stands for its holder until that is removed. */
  readonly tokens: Map<number, object> = new Map();
  removals = 0;
  readonly watch: EntityWatch;

  constructor(readonly host: Host) {
    tag ??= createTag();
    this.watch = new EntityWatch(host, tag, {
      entityLost: (eid, isRemoved) => {
        if (isRemoved && this.tokens.delete(eid)) this.removals++;
      },
      worldLost: () => {
        this.tokens.clear();
        this.removals++;
      },
    });
  }

  tokenOf(call: string, eid: number): object {
    if (!this.tokens.has(eid)) {
      if (!Number.isInteger(eid) || !this.host.exists(eid)) throw refusal(`${call}: eid`, 'an entity that exists', eid);
      this.watch.add(eid);
      this.tokens.set(eid, {});
    }
    return this.tokens.get(eid) as object;
  }
}

export function holdersOf(call: string, world: World): Holders {
  const host = findHost(world);
  if (!host) throw refusal(`${call}: world`, 'a world of the same bitECS that bitween has loaded', world);
  if (!byWorld.has(world)) byWorld.set(world, new Holders(host));
  return byWorld.get(world) as Holders;
}
