import { grown, setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { type FadedItem, type Fader, opacityOf } from './registry.js';

/** What a group knows of its items that are `SHARED`, by place. */
export class Sharing {
  readonly entities: (FadedItem | undefined)[] = [];
  /** Most have just one other group. That and their place in it lie here in a row, as the entities are all over memory. */
  private readonly partners: (Fader | undefined)[] = [];
  partnerPlaces: Int32Array = new Int32Array(0);

  /** With no entity, the item is the group's alone. */
  set(place: number, group: Fader, entity: FadedItem | undefined): void {
    const other = entity?.groups.length === 2 && entity.opacity === 1 ? +(entity.groups[0] === group) : -1;
    setAt(this.entities, place, entity);
    setAt(this.partners, place, entity?.groups[other]);
    if (!entity || other < 0) return;
    if (place >= this.partnerPlaces.length) this.partnerPlaces = grown(this.partnerPlaces, 2 * place);
    this.partnerPlaces[place] = entity.places[other];
  }

  /** Turns the group's own opacity for an item, in `opacities[i]`, into the product of all its groups'. */
  multiply(place: number, opacities: Float64Array, i: number): void {
    const partner = place < this.partners.length ? this.partners[place] : undefined;
    if (partner) opacities[i] *= partner.opacityAt(this.partnerPlaces[place]);
    else opacities[i] = opacityOf(this.entities[place] as FadedItem);
  }

  save(saved: SavedState): void {
    saved.contents(this.entities, this.partners);
    saved.numbers(this, 'partnerPlaces');
  }
}
