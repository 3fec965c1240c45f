/** Loads the SIMD kernel onto a WebAssembly memory. */
import { EXP_TERMS, SINE_TERMS } from '../../../math/src/elementary.js';
import type { Kernel } from './kernel.js';
import * as Layout from './layout.js';
import { SIMD_BINARY } from './simd-binary.js';
import { instantiate } from './wasm.js';

type Stages = Pick<Kernel, 'tick' | 'ease' | 'blend' | 'blendColors' | 'spring' | 'carry'>;

/** A new WebAssembly memory with the kernel on it. Undefined where SIMD is missing or forbidden, or memory has run out. */
export function createSimdKernel(fewestCells: number): { kernel: Kernel; cells: Float64Array } | undefined {
  const instance = instantiate<Stages>(SIMD_BINARY, Layout.SCRATCH_BYTES + 8 * fewestCells);
  if (!instance) return undefined;
  const { buffer, exports } = instance;
  new Float64Array(buffer, Layout.SINE_TERMS_AT).set(SINE_TERMS);
  new Float64Array(buffer, Layout.EXP_TERMS_AT).set(EXP_TERMS);
  const kernel: Kernel = {
    name: 'simd',
    delta: new Float64Array(buffer, Layout.DELTA_AT, 1),
    due: new Int32Array(buffer, Layout.DUE_AT, Layout.CHUNK_ROWS),
    indices: new Int32Array(buffer, Layout.INDICES_AT, Layout.CHUNK_ROWS),
    progress: new Float64Array(buffer, Layout.PROGRESS_AT, Layout.CHUNK_ROWS),
    values: new Float64Array(buffer, Layout.VALUES_AT, Layout.CHUNK_ROWS),
    reach: new Float64Array(buffer, Layout.REACH_AT, Layout.CHUNK_ROWS),
    ...exports,
  };
  return { kernel, cells: new Float64Array(buffer, Layout.SCRATCH_BYTES) };
}
