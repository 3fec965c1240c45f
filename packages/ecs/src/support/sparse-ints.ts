const PAGE_BITS = 7;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

/**
 * An integer for each entity index, 0 until set. It is paged because a small
 * world can have large ids: bitECS 0.3 numbers entities across all worlds.
 */
export class SparseInts {
  readonly pages: (Int32Array | undefined)[] = [];

  get(index: number): number {
    return this.pages[index >>> PAGE_BITS]?.[index & PAGE_MASK] ?? 0;
  }

  set(index: number, value: number): void {
    this.pages[index >>> PAGE_BITS] ??= new Int32Array(PAGE_MASK + 1);
    (this.pages[index >>> PAGE_BITS] as Int32Array)[index & PAGE_MASK] = value;
  }
}
