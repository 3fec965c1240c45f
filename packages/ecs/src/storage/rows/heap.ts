import { JsKernel } from '../../kernel/js-kernel.js';
import type { Kernel, KernelName } from '../../kernel/kernel.js';
import { createSimdKernel, type SimdKernel } from '../../kernel/simd-kernel.js';
import { hasWaitedTooLong } from '../../kernel/wasm.js';
import { roomFor } from '../../support/int-list.js';
import type { SavedState } from '../../support/saved-state.js';

export type KernelChoice = 'auto' | KernelName;

/** Below this many rows the JavaScript kernel takes microseconds, and a WebAssembly memory is not worth having. */
const FEWEST_ROWS_FOR_SIMD = 256;

const FIRST_CELLS = 64;
const LARGE_CELLS = 1 << 18;
/** Blocks start after this, so that 0 can mean none. It also keeps pairs of rows on cache lines. */
const RESERVED_CELLS = 8;
/** The address of the reserved cells, which any code may use as scratch. */
export const SPARE_BLOCK = 0;

/** The smallest power of two that holds `cells`. Few sizes of block means that a freed one is soon wanted again. */
export function blockSize(cells: number): number {
  return 1 << (32 - Math.clz32(Math.max(cells, RESERVED_CELLS) - 1));
}

/**
 * A world's 64-bit cells, handed out in blocks.
 * They lie in an ordinary buffer, or in WebAssembly memory for the SIMD kernel.
 *
 * Allocating can replace `cells`, `ints` and both kernels, so read them afterwards.
 */
export class Heap {
  cells: Float64Array = new Float64Array(FIRST_CELLS);
  ints: Int32Array = new Int32Array(this.cells.buffer);
  /** Works on single rows, whichever kernel runs the steps. */
  scalar: Kernel = new JsKernel(this.cells, this.ints);
  kernel: Kernel = this.scalar;

  /** The first cell that has never been handed out. */
  top: number = RESERVED_CELLS;
  /** For each size, the first free block. Each holds the address of the next. */
  readonly freeBlocks: Map<number, number> = new Map();

  choice: KernelChoice = 'auto';
  /** With `'auto'`, a move to SIMD is tried only once, because failing to get a WebAssembly memory is slow. */
  hasTriedSimd = false;
  /** A SIMD kernel that is being made in the background. */
  awaited: Promise<unknown> | undefined = undefined;

  allocate(size: number): number {
    const reused = this.freeBlocks.get(size);
    if (reused) {
      this.freeBlocks.set(size, this.cells[reused] | 0);
      return reused;
    }
    if (this.top + size > this.cells.length) this.grow(this.top + size);
    this.top += size;
    return this.top - size;
  }

  free(block: number, size: number): void {
    this.cells[block] = this.freeBlocks.get(size) ?? 0;
    this.freeBlocks.set(size, block);
  }

  /** Moves to the SIMD kernel if the choice is `'auto'`, and there are about to be enough rows for that to pay. */
  expect(rowCount: number): void {
    if (rowCount < FEWEST_ROWS_FOR_SIMD || this.hasTriedSimd || this.choice !== 'auto') return;
    this.hasTriedSimd = true;
    this.moveToSimd(this.cells.length);
  }

  /** Call it before a step of this many rows. */
  startStep(rowCount: number): void {
    if (this.awaited && hasWaitedTooLong(rowCount)) this.moveToSimd(this.cells.length, true);
  }

  /** The kernel is a setting, and stays as it is. */
  save(saved: SavedState): void {
    saved.fields(this, 'top');
    saved.contents(this.freeBlocks);
    saved.numbers(this, 'cells', this.top);
  }

  /** Returns false, with nothing changed, if the choice is `'simd'` and that cannot run. */
  chooseKernel(choice: KernelChoice, rowCount: number): boolean {
    const wantsSimd = choice === 'simd' || (choice === 'auto' && rowCount >= FEWEST_ROWS_FOR_SIMD);
    if (!wantsSimd) this.awaited = undefined;
    if (!wantsSimd && this.kernel.name === 'simd') this.moveTo(new Float64Array(this.cells.length));
    if (wantsSimd && this.kernel.name === 'js' && (choice === 'simd' || !this.awaited)) {
      if (!this.moveToSimd(this.cells.length, choice === 'simd') && !this.awaited && choice === 'simd') return false;
    }
    this.choice = choice;
    this.hasTriedSimd = wantsSimd;
    return true;
  }

  /**
   * WebAssembly memory is replaced, never grown. Growing detaches a buffer, and from then
   * on V8 checks for that at every typed-array access, which slows the whole game.
   */
  private grow(fewest: number): void {
    const isSimd = this.kernel.name === 'simd';
    // Each WebAssembly memory holds gigabytes of address space until it is collected, so make few.
    const length = isSimd && fewest < LARGE_CELLS ? 4 * fewest : roomFor(fewest);
    if (!(isSimd && this.moveToSimd(length))) this.moveTo(new Float64Array(length));
  }

  /**
   * Returns false if the kernel cannot be had, or is being compiled in the background. With `isUrgent`, it is compiled
   * at once.
   */
  moveToSimd(length: number, isUrgent: boolean = this.choice === 'simd'): boolean {
    const simd = createSimdKernel(length, isUrgent);
    if (simd instanceof Promise) {
      const awaited: Promise<void> = simd.then((late) => {
        if (this.awaited === awaited) this.takeLate(late);
      });
      this.awaited = awaited;
      return false;
    }
    this.awaited = undefined;
    if (simd) this.moveTo(simd.cells, simd.kernel);
    return simd !== undefined;
  }

  /** A promise settles between calls, when no row is half done. The heap may have grown meanwhile. */
  private takeLate(simd: SimdKernel | undefined): void {
    this.awaited = undefined;
    if (simd && simd.cells.length >= this.cells.length) this.moveTo(simd.cells, simd.kernel);
    else if (simd) this.moveToSimd(roomFor(this.cells.length));
  }

  moveTo(cells: Float64Array, simdKernel?: Kernel): void {
    cells.set(this.cells.subarray(0, this.top));
    this.cells = cells;
    this.ints = new Int32Array(cells.buffer, cells.byteOffset);
    this.scalar = new JsKernel(cells, this.ints);
    this.kernel = simdKernel ?? this.scalar;
  }
}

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
