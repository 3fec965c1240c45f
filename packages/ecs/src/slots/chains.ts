import type { Engine } from '../engine/engine.js';
import { DURATION, ORIGIN } from '../kernel/layout.js';
import { clockOf } from '../rows/clock.js';
import type { SavedState } from '../support/saved-state.js';
import { Blender } from './blender.js';
import { Claims } from './claims.js';
import { type Chain, type Fade, fadeInto, saveFade } from './fade.js';

export const keyOf = (eid: number, slot: string): string => `${eid} ${slot}`;

/** All the fades that are under way in a world, and what they have claimed. */
export class Chains {
  /** By `keyOf`, and by each animation that is in one. */
  readonly bySlot: Map<string, Chain> = new Map();
  readonly byRoot: Map<number, Chain> = new Map();
  /** Each fade by the id of its own record, and by those of its stand-ins. */
  readonly byId: Map<number, Fade> = new Map();
  readonly claims: Claims;
  readonly blender: Blender;

  constructor(private readonly engine: Engine) {
    this.claims = new Claims(engine);
    this.blender = new Blender(this.claims.underlays, engine.events);
  }

  fadeInto(root: number): Fade | undefined {
    const chain = this.byRoot.get(root);
    return chain && fadeInto(chain, root);
  }

  /** Sets a fade's weight for a reading of its clock. */
  weigh(fade: Fade, clock: number): void {
    const { rows } = this.engine;
    fade.weight = Math.min(Math.max((clock - rows.get(fade.id, ORIGIN)) / rows.get(fade.id, DURATION), 0), 1);
  }

  /** Mixes a chain's fades as of now. */
  readonly mix = ({ fades }: Chain): void => {
    for (let i = 0; i < fades.length; i++) {
      this.weigh(fades[i], clockOf(this.engine.rows, fades[i].id));
      this.blender.mix(fades[i], false);
    }
  };

  /** The same, and writes the result. */
  readonly show = (chain: Chain): void => {
    this.mix(chain);
    for (const { claims } of chain.fades) for (const claim of claims) this.claims.show(claim);
  };

  save(saved: SavedState): void {
    saved.contents(this.bySlot, this.byRoot, this.byId);
    for (const { fades } of this.bySlot.values()) for (const fade of fades) saveFade(fade, saved);
    this.claims.underlays.save(saved);
  }

  reset(): void {
    for (const map of [this.bySlot, this.byRoot, this.byId]) map.clear();
    this.claims.underlays.reset();
  }
}
