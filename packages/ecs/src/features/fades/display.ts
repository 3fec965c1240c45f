import { IntList } from '../../support/int-list.js';
import { type Fades, OWN } from './fades.js';
import { type Items, OBJECT, SHARED, SPLIT } from './items.js';
import { spanEids, spanOpacities, spanPlaces } from './moving.js';
import { type FadedItem, type FadeRegistry, isShown, opacityOf } from './registry.js';
import type { FadeSettings } from './settings.js';
import { Cohorts, Sharing } from './sharing.js';

/** Writes one group's fades to its items. */
export class Display {
  readonly sharing: Sharing = new Sharing();
  private readonly cohorts = new Cohorts();
  /** The places that a step has moved, and that need more than an opacity in the group's own column. */
  private readonly writtenSingly = new IntList();

  constructor(
    private readonly registry: FadeRegistry,
    private readonly settings: FadeSettings,
    private readonly items: Items,
    private readonly fades: Fades,
  ) {}

  /** Moves the fades on by `ms` of the group's clock, and writes those that are still on their way. */
  advance(ms: number): void {
    const { fades, writtenSingly } = this;
    const spanCount = fades.startStep(ms);
    writtenSingly.length = 0;
    for (let span = 0; span < spanCount; span++) this.showSpan(fades.advanceSpan(span));
    fades.endStep();
    if (fades.isMoving(OWN)) this.showFollowers(false);
    for (let i = 0; i < writtenSingly.length; i++) this.showItem(writtenSingly.items[i]);
  }

  /** Writes the items that go by the group's own fade. While that is only moving on, `visible` stays as it is. */
  showFollowers(hasNewState: boolean): void {
    const { fades, items, cohorts } = this;
    const { output } = this.settings;
    output.fill(output.opacity, items.followers(), fades.opacityOf(OWN));
    if (hasNewState) output.fill(output.visible, items.followers(), +fades.isVisible(OWN));
    cohorts.update(this.registry.sharingVersion, items, this.sharing);
    for (let i = 0; i < cohorts.all.length; i++) {
      const { sample, entities } = cohorts.all[i];
      output.fill(output.opacity, entities, opacityOf(sample));
      if (hasNewState) output.fill(output.visible, entities, +isShown(sample));
    }
    for (let i = 0; i < cohorts.others.length; i++) this.showItem(cohorts.others.items[i]);
  }

  /** Writes an item that has a fade of its own. */
  showItem(place: number): void {
    const { items, fades } = this;
    const { output, transitions } = this.settings;
    if (items.has(place, SHARED)) this.registry.write(this.sharing.entities[place] as FadedItem);
    else output.writeOne(items.at(place), fades.opacityOf(place), fades.isVisible(place));
    transitions?.scrub(items.at(place), fades.progressOf(place));
  }

  private showSpan(count: number): void {
    if (count === 0) return;
    const { flags, sharedCount, objects } = this.items;
    const hasTransition = this.settings.transitions !== undefined;
    let kept = count;
    if (hasTransition || sharedCount + objects.size > 0) {
      this.fades.rememberSpan(count);
      kept = 0;
      for (let i = 0; i < count; i++) {
        const place = spanPlaces[i];
        if (hasTransition || flags[place] & (SPLIT | OBJECT)) this.writtenSingly.push(place);
        else {
          if (flags[place] & SHARED) this.sharing.multiply(place, spanOpacities, i);
          spanEids[kept] = spanEids[i];
          spanOpacities[kept++] = spanOpacities[i];
        }
      }
    }
    this.settings.output.write(this.settings.output.opacity, spanEids, spanOpacities, kept);
  }
}
