/** Loads the SIMD kernel onto a WebAssembly memory. */
import { EXP_TERMS, SINE_TERMS } from '../../../math/src/elementary.js';
import type { Kernel } from './kernel.js';
import * as Layout from './layout.js';
import { SIMD_BINARY } from './simd-binary.js';

type Stages = Pick<Kernel, 'tick' | 'fold' | 'ease' | 'blend'>;

const PAGE_BYTES = 65_536;

const pagesFor = (cells: number): number => Math.ceil((Layout.SCRATCH_BYTES + 8 * cells) / PAGE_BYTES);

/** Null once compiling has failed: a content security policy reports every attempt. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(SIMD_BINARY));
  } catch {
    return null;
  }
}

/** A WebAssembly memory with the kernel instantiated on it. */
export class SimdMemory {
  private readonly stages: Stages;

  /** Undefined where WebAssembly or SIMD is missing or forbidden, or no memory is to be had. */
  static create(cells: number): SimdMemory | undefined {
    if (compiled === undefined) compiled = compile();
    if (compiled === null) return undefined;
    try {
      return new SimdMemory(compiled, new WebAssembly.Memory({ initial: pagesFor(cells) }));
    } catch {
      return undefined;
    }
  }

  private constructor(
    module: WebAssembly.Module,
    private readonly memory: WebAssembly.Memory,
  ) {
    this.stages = new WebAssembly.Instance(module, { env: { memory } }).exports as Stages;
    new Float64Array(memory.buffer, Layout.SINE_TERMS_AT).set(SINE_TERMS);
    new Float64Array(memory.buffer, Layout.EXP_TERMS_AT).set(EXP_TERMS);
  }

  /** All the memory that rows can use. */
  cells(): Float64Array {
    return new Float64Array(this.memory.buffer, Layout.SCRATCH_BYTES);
  }

  /** Detaches every view made before, a kernel's scratch among them. */
  growTo(cells: number): void {
    this.memory.grow(pagesFor(cells) - this.memory.buffer.byteLength / PAGE_BYTES);
  }

  createKernel(): Kernel {
    const { buffer } = this.memory;
    const { tick, fold, ease, blend } = this.stages;
    return {
      name: 'simd',
      delta: new Float64Array(buffer, Layout.DELTA_AT, 1),
      due: new Int32Array(buffer, Layout.DUE_AT, Layout.CHUNK_ROWS),
      indices: new Int32Array(buffer, Layout.INDICES_AT, Layout.CHUNK_ROWS),
      progress: new Float64Array(buffer, Layout.PROGRESS_AT, Layout.CHUNK_ROWS),
      values: new Float64Array(buffer, Layout.VALUES_AT, Layout.CHUNK_ROWS),
      tick,
      fold,
      ease,
      blend,
    };
  }
}
