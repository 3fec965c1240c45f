/** Loads the SIMD kernel onto a WebAssembly memory. */

import { EXP_TERMS, SINE_TERMS } from '../../../math/src/elementary.js';
import type { Binary, Kernel, Stages } from './kernel.js';
import * as Layout from './layout.js';
import { simdBinary } from './simd-binary.js';
import { type Attempt, andThen, hasWaitedTooLong, type Instance, instantiate, link } from './wasm.js';

export interface SimdKernel {
  readonly kernel: Kernel;
  readonly cells: Float64Array;
}

/** A new WebAssembly memory with the kernel on it. */
export function createSimdKernel(fewestCells: number, isUrgent: boolean): Attempt<SimdKernel> {
  return andThen(instantiate(simdBinary, Layout.SCRATCH_BYTES + 8 * fewestCells, isUrgent), (instance) =>
    open(instance, isUrgent),
  );
}

function open({ memory, exports }: Instance<Stages>, isUrgent: boolean): SimdKernel {
  const extensions = new Map<Binary<unknown>, unknown>();
  const awaited = new Set<Binary<unknown>>();
  function add(binary: Binary<unknown>, isWantedNow: boolean): void {
    extensions.set(binary, undefined);
    const attempt = andThen(link(binary, memory, isWantedNow), (stages) => extensions.set(binary, stages));
    if (!(attempt instanceof Promise)) awaited.delete(binary);
    else {
      awaited.add(binary);
      attempt.then(() => awaited.delete(binary));
    }
  }
  const { buffer } = memory;
  new Float64Array(buffer, Layout.SINE_TERMS_AT).set(SINE_TERMS);
  new Float64Array(buffer, Layout.EXP_TERMS_AT).set(EXP_TERMS);
  const floats = (at: number, length = Layout.CHUNK_ROWS): Float64Array => new Float64Array(buffer, at, length);
  const kernel: Kernel = {
    name: 'simd',
    now: floats(Layout.NOW_AT, 1),
    indices: new Int32Array(buffer, Layout.INDICES_AT, Layout.CHUNK_ROWS),
    progress: floats(Layout.PROGRESS_AT),
    passes: floats(Layout.PASSES_AT),
    values: Array.from({ length: Layout.LANES }, (_, lane) => floats(Layout.VALUES_AT + lane * Layout.LANE_BYTES)),
    reach: floats(Layout.REACH_AT),
    waves: floats(Layout.WAVES_AT, 2 * Layout.CHUNK_ROWS),
    overall: floats(Layout.OVERALL_AT),
    listed: new Int32Array(buffer, Layout.LISTED_AT, Layout.CHUNK_ROWS),
    route: floats(Layout.ROUTE_AT, Layout.ROUTE_CELLS),
    ...exports,
    extension<Exports>(binary: Binary<Exports>) {
      if (!extensions.has(binary)) add(binary, isUrgent);
      else if (awaited.size > 0 && awaited.has(binary) && hasWaitedTooLong(Layout.CHUNK_ROWS)) add(binary, true);
      return extensions.get(binary) as Exports | undefined;
    },
  };
  return { kernel, cells: new Float64Array(buffer, Layout.SCRATCH_BYTES) };
}
