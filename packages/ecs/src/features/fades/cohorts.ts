/**
 * Sorts a group's `SHARED` followers into cohorts: items with the same groups and opacity that follow all those groups.
 * They look alike, so one product is worked out and filled in for all of them.
 */

import { IntList } from '../../support/int-list.js';
import { EntityList } from './entity-list.js';
import type { Items } from './items.js';
import { FOLLOWS, SHARED } from './items.js';
import type { FadedItem } from './registry.js';
import type { Sharing } from './sharing.js';

/** More than a few would make sorting cost more than it saves. */
const MOST_COHORTS = 8;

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
