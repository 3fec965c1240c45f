import type { Host, Registration } from '../bitecs/host.js';
import { type Field, isEntityArray, partsOf, walkKeys } from './field.js';

/** Finds which entities have the component that a target is, or is part of. */
export class Membership {
  private component: object | undefined;
  /** The search goes on from where it stopped, since a game with relations may register a component in every frame. */
  private search: { components: object; part: unknown; left: Iterator<object>; count: number } | undefined;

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
    if (known) return known;
    const part = walkKeys(root, outer);
    if (this.search?.components !== components || this.search.part !== part)
      this.search = { components, part, left: components.keys(), count: 0 };
    // An iterator that has been run to its end sees nothing that is added later, so the count stops it short.
    for (const { search } = this; search.count < components.size; search.count++) {
      const component = search.left.next().value;
      if (!partsOf(component).has(part)) continue;
      this.component = component;
      this.search = undefined;
      return components.get(component);
    }
    return undefined;
  }
}
