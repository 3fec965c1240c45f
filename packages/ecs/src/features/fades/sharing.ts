/** Items whose opacity is a product: of several groups', or of a group's and their own. They have the flag `SHARED`. */

import { grown, IntList, setAt } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';
import { EntityList } from './entity-list.js';
import { FOLLOWS, type Items, SHARED } from './items.js';
import { type FadedItem, type ItemOwner, opacityOf } from './registry.js';

/** What a group knows of its items that are `SHARED`, by place. */
export class Sharing {
  readonly entities: (FadedItem | undefined)[] = [];
  /**
   * For an item with just one other group: that group, and the item's place in it. Reading them here saves a cache miss
   * for each item.
   */
  private readonly partners: (ItemOwner | undefined)[] = [];
  partnerPlaces: Int32Array = new Int32Array(0);

  /** With no entity, the item is the group's alone. */
  set(place: number, group: ItemOwner, entity: FadedItem | undefined): void {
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

/** More than a few would make sorting cost more than it saves. */
const MOST_COHORTS = 8;

/** Items with the same groups and opacity that all go by those groups' own fades. They look alike, so one product serves them all. */
export interface Cohort {
  /** Any one of its items. */
  readonly sample: FadedItem;
  readonly entities: EntityList;
}

function areAlike(a: FadedItem, b: FadedItem): boolean {
  if (a.opacity !== b.opacity || a.groups.length !== b.groups.length) return false;
  for (let i = 0; i < a.groups.length; i++) if (a.groups[i] !== b.groups[i]) return false;
  return true;
}

function followsAll({ groups, places }: FadedItem): boolean {
  for (let i = 0; i < groups.length; i++) if (!groups[i].follows(places[i])) return false;
  return true;
}

export class Cohorts {
  readonly all: Cohort[] = [];
  /** The places of the shared followers that are in none. */
  readonly others: IntList = new IntList();
  private version = -1;

  /** `version` is the registry's `sharingVersion`. */
  update(version: number, items: Items, sharing: Sharing): void {
    if (version === this.version) return;
    this.version = version;
    const { all, others } = this;
    all.length = others.length = 0;
    for (let place = 1; items.sharedCount > 0 && place < items.end; place++) {
      if (!items.has(place, SHARED) || !items.has(place, FOLLOWS)) continue;
      const item = sharing.entities[place] as FadedItem;
      const cohort = followsAll(item) ? this.cohortFor(item) : undefined;
      if (cohort) cohort.entities.add(items.eids[place]);
      else others.push(place);
    }
    for (const { entities } of all) entities.finish();
  }

  private cohortFor(item: FadedItem): Cohort | undefined {
    const { all } = this;
    for (let i = 0; i < all.length; i++) if (areAlike(all[i].sample, item)) return all[i];
    return all.length < MOST_COHORTS ? all[all.push({ sample: item, entities: new EntityList() }) - 1] : undefined;
  }
}
