import type { Host, Registration } from '../host/host.js';
import { type Field, follow, isEntityArray, partsOf } from './field.js';

/** Finds which entities have the component that a target is, or is part of. */
export class Membership {
  private component: object | undefined;
  private searched: object | undefined;
  private searchedSize = 0;

  constructor(
    private readonly host: Host,
    private readonly target: Field,
  ) {}

  /** Sets `held[i]` to whether `eids[i]` has it. This reads bitECS's masks: `hasComponent` costs ten particle writes. */
  select(held: Uint8Array, eids: readonly number[]): void {
    const registration = this.find();
    if (!registration) {
      // A bare array may belong to no component at all, and then no entity can lack it.
      const { root, outer, inner } = this.target;
      held.fill(+(isEntityArray(root) && outer.length + inner.length === 0), 0, eids.length);
      return;
    }
    const masks = this.host.masks()[registration.generationId];
    const { bitflag } = registration;
    for (let i = 0; i < eids.length; i++) held[i] = +((masks[eids[i]] & bitflag) !== 0);
  }

  private find(): Registration | undefined {
    const components = this.host.components();
    if (!components) return undefined;
    const { root, outer } = this.target;
    const known = components.get(root) ?? (this.component && components.get(this.component));
    if (known || (components === this.searched && components.size === this.searchedSize)) return known;

    this.searched = components;
    this.searchedSize = components.size;
    const part = follow(root, outer);
    this.component = [...components.keys()].find((component) => partsOf(component).has(part));
    return this.component && components.get(this.component);
  }
}
