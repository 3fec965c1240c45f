/** Loads the SIMD kernel onto a WebAssembly memory. */
import { EXP_TERMS, SINE_TERMS } from '../../../math/src/elementary.js';
import type { Kernel } from './kernel.js';
import * as Layout from './layout.js';
import { SIMD_BINARY } from './simd-binary.js';

type Stages = Pick<Kernel, 'tick' | 'fold' | 'ease' | 'blend'>;

const PAGE_BYTES = 65_536;

/** Null once compiling has failed: a content security policy reports every attempt. */
let compiled: WebAssembly.Module | null | undefined;

function compile(): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(SIMD_BINARY));
  } catch {
    return null;
  }
}

/** A new WebAssembly memory with the kernel on it. Undefined where SIMD is missing or forbidden, or memory has run out. */
export function createSimdKernel(fewestCells: number): { kernel: Kernel; cells: Float64Array } | undefined {
  if (compiled === undefined) compiled = compile();
  if (compiled === null) return undefined;
  let memory: WebAssembly.Memory;
  try {
    const pages = Math.ceil((Layout.SCRATCH_BYTES + 8 * fewestCells) / PAGE_BYTES);
    memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
  const { buffer } = memory;
  new Float64Array(buffer, Layout.SINE_TERMS_AT).set(SINE_TERMS);
  new Float64Array(buffer, Layout.EXP_TERMS_AT).set(EXP_TERMS);
  const kernel: Kernel = {
    name: 'simd',
    delta: new Float64Array(buffer, Layout.DELTA_AT, 1),
    due: new Int32Array(buffer, Layout.DUE_AT, Layout.CHUNK_ROWS),
    indices: new Int32Array(buffer, Layout.INDICES_AT, Layout.CHUNK_ROWS),
    progress: new Float64Array(buffer, Layout.PROGRESS_AT, Layout.CHUNK_ROWS),
    values: new Float64Array(buffer, Layout.VALUES_AT, Layout.CHUNK_ROWS),
    ...(new WebAssembly.Instance(compiled, { env: { memory } }).exports as Stages),
  };
  return { kernel, cells: new Float64Array(buffer, Layout.SCRATCH_BYTES) };
}
