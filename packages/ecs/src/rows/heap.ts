import { JsKernel } from '../kernel/js-kernel.js';
import type { Kernel } from '../kernel/kernel.js';
import { SimdMemory } from '../kernel/simd-kernel.js';
import { grown } from '../support/int-list.js';

const FIRST_CELLS = 64;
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

  private simd: SimdMemory | undefined;
  private top = RESERVED_CELLS;
  /** For each size, by its leading zeros, the first free block. Each holds the address of the next. */
  private readonly freeBlocks = new Int32Array(32);

  allocate(size: number): number {
    const reused = this.freeBlocks[Math.clz32(size)];
    if (reused !== 0) {
      this.freeBlocks[Math.clz32(size)] = this.cells[reused];
      return reused;
    }
    if (this.top + size > this.cells.length) this.grow(Math.max(this.top + size, Math.ceil(this.cells.length * 1.25)));
    this.top += size;
    return this.top - size;
  }

  free(block: number, size: number): void {
    this.cells[block] = this.freeBlocks[Math.clz32(size)];
    this.freeBlocks[Math.clz32(size)] = block;
  }

  /** Returns false, with nothing changed, where the SIMD kernel cannot run. */
  useSimd(): boolean {
    if (this.simd) return true;
    this.simd = SimdMemory.create(this.top);
    if (!this.simd) return false;
    const cells = this.simd.cells();
    cells.set(this.cells.subarray(0, this.top));
    this.adopt(cells);
    return true;
  }

  useJs(): void {
    if (!this.simd) return;
    this.simd = undefined;
    this.adopt(this.cells.slice());
  }

  private grow(length: number): void {
    this.simd?.growTo(length);
    this.adopt(this.simd?.cells() ?? grown(this.cells, length));
  }

  private adopt(cells: Float64Array): void {
    this.cells = cells;
    this.ints = new Int32Array(cells.buffer, cells.byteOffset);
    this.scalar = new JsKernel(cells, this.ints);
    this.kernel = this.simd?.createKernel() ?? this.scalar;
  }
}
