import { JsKernel } from '../kernel/js-kernel.js';
import type { Kernel } from '../kernel/kernel.js';
import { createSimdKernel } from '../kernel/simd-kernel.js';
import { roomFor } from '../support/int-list.js';

const FIRST_CELLS = 64;
const LARGE_CELLS = 1 << 18;
/** Blocks start after this, so that 0 can mean none. It also keeps pairs of rows on cache lines. */
const RESERVED_CELLS = 8;

/** The smallest block that holds `cells`. */
export function blockSize(cells: number): number {
  return 1 << (32 - Math.clz32(Math.max(cells, RESERVED_CELLS) - 1));
}

/**
 * A world's 64-bit cells, handed out in blocks whose sizes are powers of two.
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
  /** For each size, by its leading zeros, the first free block. Each holds the address of the next. */
  private readonly freeBlocks = new Int32Array(32);

  allocate(size: number): number {
    const reused = this.freeBlocks[Math.clz32(size)];
    if (reused !== 0) {
      this.freeBlocks[Math.clz32(size)] = this.cells[reused];
      return reused;
    }
    if (this.top + size > this.cells.length) this.grow(this.top + size);
    this.top += size;
    return this.top - size;
  }

  free(block: number, size: number): void {
    this.cells[block] = this.freeBlocks[Math.clz32(size)];
    this.freeBlocks[Math.clz32(size)] = block;
  }

  /** Returns false, with nothing changed, where the SIMD kernel cannot run. */
  useSimd(): boolean {
    return this.kernel.name === 'simd' || this.moveToSimd(this.cells.length);
  }

  useJs(): void {
    if (this.kernel.name !== 'js') this.moveTo(new Float64Array(this.cells.length));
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

  private moveToSimd(length: number): boolean {
    const simd = createSimdKernel(length);
    if (simd) this.moveTo(simd.cells, simd.kernel);
    return simd !== undefined;
  }

  private moveTo(cells: Float64Array, simdKernel?: Kernel): void {
    cells.set(this.cells.subarray(0, this.top));
    this.cells = cells;
    this.ints = new Int32Array(cells.buffer, cells.byteOffset);
    this.scalar = new JsKernel(cells, this.ints);
    this.kernel = simdKernel ?? this.scalar;
  }
}
