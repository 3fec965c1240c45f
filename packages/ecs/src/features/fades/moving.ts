import { SPAN } from '../../../../easing/src/internal.js';
import { fadesBinary } from '../../kernel/fades-binary.js';
import type { Kernel } from '../../kernel/kernel.js';
import { SLACK } from '../../kernel/layout.js';
import { grown } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

/** Some items on their way through a step: their places, their entities, and their progress or opacities. */
export const spanPlaces: Int32Array = /* @__PURE__ */ new Int32Array(SPAN);
export const spanEids: Int32Array = /* @__PURE__ */ new Int32Array(SPAN);
export const spanOpacities: Float64Array = /* @__PURE__ */ new Float64Array(SPAN);

const COLUMNS = ['places', 'eids', 'zeros', 'ways'] as const;

type SlotViews = Pick<MovingFades, (typeof COLUMNS)[number]>;

/**
 * Turns the zeros in `progress` and the ways in `overall` into progress, given the clock in `now` and a whole fade's ms in
 * `reach[0]`. Lists the fades that are at an end, and returns how many. `assembly/fades.ts` repeats this operation for operation.
 */
function ramp({ now, progress, overall, reach, listed }: Kernel, count: number): number {
  let listedCount = 0;
  for (let i = 0; i < count; i++) {
    const elapsed = overall[i] * (now[0] - progress[i]);
    progress[i] = elapsed / reach[0];
    if (!(elapsed > SLACK && elapsed < reach[0] - SLACK)) listed[listedCount++] = i;
  }
  return listedCount;
}

/**
 * A group's fades that are on their way, each in a slot. The slots are
 * dense, so a kernel can take a span of them whole.
 */
export class MovingFades {
  count = 0;
  /** By place: one more than its slot, or 0. */
  slots: Int32Array = new Int32Array(0);
  places: Int32Array = new Int32Array(0);
  eids: Int32Array = new Int32Array(0);
  /** The reading of the group's clock at which each is hidden: ahead, for one that is fading out. */
  zeros: Float64Array = new Float64Array(0);
  /** 1 for fading in, −1 for fading out, and 0 for a fade that is written to no entity. */
  ways: Float64Array = new Float64Array(0);
  /** Views of those four. Making them in each step would be garbage. */
  private spans: readonly SlotViews[] = [];

  /** −1 for a fade that is at rest. */
  slotOf(place: number): number {
    return place < this.slots.length ? this.slots[place] - 1 : -1;
  }

  /** Adds a fade, or changes it. */
  put(place: number, eid: number, zero: number, way: number): void {
    if (place >= this.slots.length) this.slots = grown(this.slots, 2 * place + 1);
    if (this.slots[place] === 0) this.slots[place] = ++this.count;
    if (this.count > this.places.length) this.grow(2 * this.count);
    const slot = this.slots[place] - 1;
    this.places[slot] = place;
    this.eids[slot] = eid;
    this.zeros[slot] = zero;
    this.ways[slot] = way;
  }

  remove(place: number): void {
    const slot = this.slotOf(place);
    if (slot < 0) return;
    const { slots, places, eids, zeros, ways } = this;
    const last = --this.count;
    slots[places[last]] = slot + 1;
    slots[place] = 0;
    places[slot] = places[last];
    eids[slot] = eids[last];
    zeros[slot] = zeros[last];
    ways[slot] = ways[last];
  }

  /** Puts a span of slots through `ramp`, whose result it returns, and their places and entities in the span. */
  load(kernel: Kernel, number: number, count: number): number {
    const span = this.spans[number];
    spanPlaces.set(span.places);
    spanEids.set(span.eids);
    kernel.progress.set(span.zeros);
    kernel.overall.set(span.ways);
    return kernel.extension(fadesBinary)?.ramp(count) ?? ramp(kernel, count);
  }

  save(saved: SavedState): void {
    saved.fields(this, 'count');
    saved.numbers(this, 'slots');
    for (const key of COLUMNS) saved.numbers(this, key, this.count);
  }

  private grow(length: number): void {
    for (const key of COLUMNS) Object.assign(this, { [key]: grown(this[key], length) });
    const { places, eids, zeros, ways } = this;
    this.spans = Array.from({ length: Math.ceil(length / SPAN) }, (_, number) => {
      const range = [number * SPAN, (number + 1) * SPAN] as const;
      return {
        places: places.subarray(...range),
        eids: eids.subarray(...range),
        zeros: zeros.subarray(...range),
        ways: ways.subarray(...range),
      };
    });
  }
}
