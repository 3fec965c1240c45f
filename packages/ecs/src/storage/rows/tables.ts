import { blockSize, type Heap } from './heap.js';

/**
 * Copies of tracks' tables in a world's heap, each shared by all the rows that play it. A row reaches one there by its
 * address, where the way through its track would miss the cache four times. The cell before a table counts its users.
 */
export class Tables {
  readonly addresses: Map<Float64Array, number> = new Map();

  constructor(private readonly heap: Heap) {}

  /** Returns the copy's first cell. It may move the heap. */
  acquire(table: Float64Array): number {
    const { heap, addresses } = this;
    let address = addresses.get(table);
    if (address === undefined) {
      address = heap.allocate(blockSize(table.length + 1)) + 1;
      heap.cells[address - 1] = 0;
      heap.cells.set(table, address);
      addresses.set(table, address);
    }
    heap.cells[address - 1]++;
    return address;
  }

  release(table: Float64Array): void {
    const address = this.addresses.get(table) as number;
    if (--this.heap.cells[address - 1] > 0) return;
    this.heap.free(address - 1, blockSize(table.length + 1));
    this.addresses.delete(table);
  }
}
