/** Steps each world once on each tick, however many of its adapters are attached. */
import type { Ticker } from 'pixi.js';
import type { Host, World } from '../../ecs/src/adapter.js';
import { animationSystem } from '../../ecs/src/index.js';

/** After the game's own listeners, which have priority 0 unless they say, and just before an Application renders at −25. */
const PRIORITY = -24;

const clocks = /* @__PURE__ */ new WeakMap<Ticker, WeakMap<World, Clock>>();

class Clock {
  private readonly syncs = new Set<() => void>();

  constructor(
    private readonly ticker: Ticker,
    private readonly world: World,
    private readonly host: Host,
  ) {}

  add(sync: () => void): void {
    if (this.syncs.size === 0) this.ticker.add(this.tick, undefined, PRIORITY);
    this.syncs.add(sync);
  }

  remove(sync: () => void): void {
    // A destroyed ticker has no listeners left, and throws if asked to remove one.
    if (this.syncs.delete(sync) && this.syncs.size === 0 && this.ticker.count > 0) this.ticker.remove(this.tick);
  }

  private readonly tick = (): void => {
    try {
      if (this.host.components()) animationSystem(this.world, this.ticker.deltaMS);
    } finally {
      // A callback's error comes after the step's writes, which are still worth showing.
      this.syncs.forEach(this.show);
    }
  };

  private readonly show = (sync: () => void): void => {
    sync();
    if (!this.host.components()) this.remove(sync);
  };
}

/** Returns a function that undoes it. Deleting the world undoes it too. */
export function onEachTick(ticker: Ticker, world: World, host: Host, sync: () => void): () => void {
  const byWorld = clocks.get(ticker) ?? new WeakMap<World, Clock>();
  const clock = byWorld.get(world) ?? new Clock(ticker, world, host);
  clocks.set(ticker, byWorld.set(world, clock));
  clock.add(sync);
  return () => clock.remove(sync);
}
