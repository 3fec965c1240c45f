import { Deferred } from '../../support/deferred.js';
import type { SavedState } from '../../support/saved-state.js';
import { OWN } from './fades.js';
import type { Items } from './items.js';
import type { Item } from './objects.js';
import type { FadeRegistry } from './registry.js';
import type { FadeSettings } from './settings.js';
import type { FadeState } from './types.js';

/** Tells the game what one fade group has done, by its callbacks and by the promises of `finished`. */
export class Announcer {
  /** The promises, by place. */
  readonly waiters: Map<number, Deferred<boolean>> = new Map();
  /** How many ms into the step the change that is being told of came. 0 in a call. */
  moment = 0;
  /** The place of the group's last call in the order of calls. Of two groups that arrive together, the lower is told first. */
  serial = 0;
  reportedState: FadeState = 'hidden';

  constructor(
    private readonly registry: FadeRegistry,
    private readonly settings: FadeSettings,
    private readonly items: Items,
  ) {}

  noteCall(): void {
    this.serial = this.registry.engine.events.nextSerial++;
  }

  promiseFor(place: number): Promise<boolean> {
    const waiter = this.waiters.get(place) ?? new Deferred<boolean>();
    this.waiters.set(place, waiter);
    return waiter.promise;
  }

  resolve(place: number, hasArrived: boolean): void {
    if (this.waiters.size === 0) return;
    this.waiters.get(place)?.resolve(hasArrived);
    this.waiters.delete(place);
  }

  /** Does nothing if that is what it last told of. */
  tellGroupState(state: FadeState): void {
    if (state === this.reportedState) return;
    this.reportedState = state;
    if (state === 'hidden' || state === 'visible') this.resolve(OWN, true);
    const { onStateChange } = this.settings;
    // An arrow function here would cost a scope in every step.
    if (onStateChange) this.tell(OWN, onStateChange.bind(undefined, state));
  }

  tellItemState(place: number, state: FadeState): void {
    const item = this.items.at(place);
    const { onItemStateChange } = this.settings;
    if (onItemStateChange) this.tell(place, () => onItemStateChange(item, state));
  }

  /** `item` has just left `place`. */
  tellRemoved(place: number, item: Item): void {
    const { onHiddenAndRemoved } = this.settings;
    if (onHiddenAndRemoved) this.tell(place, () => onHiddenAndRemoved(item));
  }

  save(saved: SavedState): void {
    saved.fields(this, 'reportedState', 'serial');
  }

  /** At one moment the items are told of in the order in which they were added, and then the group. */
  private tell(place: number, callback: () => void): void {
    const { items, moment, serial } = this;
    const isOwn = place === OWN;
    const order = isOwn ? Infinity : items.serials[place];
    this.registry.tell({ moment, serial, order, item: isOwn ? undefined : items.at(place), callback });
  }
}
