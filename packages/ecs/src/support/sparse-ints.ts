import { grown, roomFor } from './int-list.js';
import type { SavedState } from './saved-state.js';

const PAGE_BITS = 7;
const PAGE = 1 << PAGE_BITS;

/** Pages would take too much room for indices of more bits than this, such as whole versioned ids. */
const PAGED_BITS = 22;
const NO_PAGES = /* @__PURE__ */ new Int32Array(0);

/**
 * An integer for each entity index, 0 until set. It is paged because a small
 * world can have large ids: bitECS 0.3 numbers entities across all worlds.
 */
export class SparseInts {
  /** Where each page ends in `values`, or 0 for one that was never set. */
  pageEnds: Int32Array = NO_PAGES;
  values: Int32Array = NO_PAGES;
  used = 0;
  unpaged: Map<number, number> | undefined = undefined;

  get(index: number): number {
    const page = index >>> PAGE_BITS;
    const end = page < this.pageEnds.length ? this.pageEnds[page] : 0;
    return end !== 0 ? this.values[end - PAGE + (index & (PAGE - 1))] : (this.unpaged?.get(index) ?? 0);
  }

  set(index: number, value: number): void {
    const page = index >>> PAGE_BITS;
    const end = page < this.pageEnds.length ? this.pageEnds[page] : 0;
    if (end !== 0) this.values[end - PAGE + (index & (PAGE - 1))] = value;
    else this.setOutsidePages(index, value);
  }

  clear(): void {
    this.pageEnds.fill(0);
    this.used = 0;
    this.unpaged = undefined;
  }

  save(saved: SavedState): void {
    saved.fields(this, 'used', 'unpaged');
    if (this.unpaged) saved.contents(this.unpaged);
    saved.numbers(this, 'pageEnds');
    saved.numbers(this, 'values', this.used);
  }

  private setOutsidePages(index: number, value: number): void {
    if (index >>> PAGED_BITS === 0) {
      this.addPage(index >>> PAGE_BITS);
      this.set(index, value);
      return;
    }
    this.unpaged ??= new Map();
    if (value === 0) this.unpaged.delete(index);
    else this.unpaged.set(index, value);
  }

  private addPage(page: number): void {
    if (page >= this.pageEnds.length)
      this.pageEnds = grown(this.pageEnds, Math.min(roomFor(page + 1), 1 << (PAGED_BITS - PAGE_BITS)));
    this.used += PAGE;
    if (this.used > this.values.length) this.values = grown(this.values, Math.max(roomFor(this.values.length), PAGE));
    this.values.fill(0, this.used - PAGE, this.used);
    this.pageEnds[page] = this.used;
  }
}
