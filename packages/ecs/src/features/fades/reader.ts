import type { Host, World } from '../../bind/bitecs/host.js';
import { type Field, isSameField, targetField } from '../../bind/targets/field.js';
import { Membership } from '../../bind/targets/membership.js';
import { Visibility } from '../../components/visibility.js';
import { knownEngineOf } from '../../core/worlds.js';
import { FadeRegistry } from './registry.js';

/** Reads for a renderer how many entities are faded, from whichever columns their groups write. */
export class FadeReader {
  /** Whether each entity has `Visibility`. The other two mean nothing where it has not. */
  isFaded: Uint8Array = new Uint8Array(0);
  opacity: Float64Array = new Float64Array(0);
  visible: Uint8Array = new Uint8Array(0);
  private readonly membership: Membership;

  /** A group that writes `into` the renderer's own `alpha` has already been counted there. */
  constructor(
    private readonly world: World,
    private readonly host: Host,
    private readonly alpha: Field | undefined,
  ) {
    this.membership = new Membership(host, targetField('', '', Visibility));
  }

  /** Call `Removals.sync` first. Returns false if no entity of the world has ever had `Visibility`. */
  read(eids: readonly number[], indices: readonly number[]): boolean {
    if (this.opacity.length < eids.length) {
      this.isFaded = new Uint8Array(2 * eids.length);
      this.opacity = new Float64Array(2 * eids.length);
      this.visible = new Uint8Array(2 * eids.length);
    }
    const { isFaded, opacity, visible } = this;
    const registry = knownEngineOf(this.world)?.find(FadeRegistry);
    if (!this.host.components()?.has(Visibility)) {
      isFaded.fill(0);
      return false;
    }
    this.membership.select(isFaded, eids);
    for (let i = 0; i < eids.length; i++) {
      if (!isFaded[i]) continue;
      const output = registry?.hasOwnColumns ? registry.entities.get(eids[i])?.output : undefined;
      if (output) {
        opacity[i] = this.isAlpha(output.opacity.field) ? 1 : output.read(output.opacity, eids[i]);
        visible[i] = +(output.read(output.visible, eids[i]) !== 0);
      } else if (indices[i] < Visibility.opacity.length && (!registry?.hasOwnColumns || registry.usesVisibility)) {
        opacity[i] = Visibility.opacity[indices[i]];
        visible[i] = Visibility.visible[indices[i]];
      } else isFaded[i] = 0;
    }
    return true;
  }

  /** Whether the entity has been in a fade group, and is in none now. */
  isReleased(eid: number): boolean {
    return knownEngineOf(this.world)?.find(FadeRegistry)?.entities.get(eid)?.groups.length === 0;
  }

  private isAlpha(field: Field): boolean {
    return this.alpha !== undefined && isSameField(field, this.alpha);
  }
}
