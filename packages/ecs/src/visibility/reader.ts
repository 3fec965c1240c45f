import type { Host, World } from '../host/host.js';
import { type Field, isSameField, readField, targetField } from '../targets/field.js';
import { Membership } from '../targets/membership.js';
import { Visibility } from './component.js';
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

  /** Returns false, and reads nothing, if no entity of the world has ever had `Visibility`. */
  read(eids: readonly number[], indices: readonly number[]): boolean {
    if (!this.host.components()?.has(Visibility)) return false;
    if (this.opacity.length < eids.length) {
      this.isFaded = new Uint8Array(2 * eids.length);
      this.opacity = new Float64Array(2 * eids.length);
      this.visible = new Uint8Array(2 * eids.length);
    }
    const { isFaded, opacity, visible } = this;
    const registry = FadeRegistry.find(this.world);
    this.membership.select(isFaded, eids);
    for (let i = 0; i < eids.length; i++) {
      if (!isFaded[i]) continue;
      const output = registry?.hasOwnColumns ? registry.entities.get(eids[i])?.output : undefined;
      if (output) {
        opacity[i] = this.isAlpha(output.opacity.field) ? 1 : readField(output.opacity.field, indices[i]);
        visible[i] = +(readField(output.visible.field, indices[i]) !== 0);
      } else if (indices[i] < Visibility.opacity.length) {
        opacity[i] = Visibility.opacity[indices[i]];
        visible[i] = Visibility.visible[indices[i]];
      } else isFaded[i] = 0;
    }
    return true;
  }

  private isAlpha(field: Field): boolean {
    return this.alpha !== undefined && isSameField(field, this.alpha);
  }
}
