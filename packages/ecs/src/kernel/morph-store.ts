import { MORPH_BINARY } from './morph-binary.js';
import {
  BLOCK_FLOATS,
  DATA_AT,
  FLOATS_A_TURN,
  MOST_TARGETS,
  RESULT_AT,
  SOURCES_AT,
  WEIGHTS_AT,
} from './morph-layout.js';
import { instantiate } from './wasm.js';

/** What a blend sums: the numbers of arrays in a store, and their weights. */
export const sources: Int32Array = /* @__PURE__ */ new Int32Array(MOST_TARGETS + 1);
export const weights: Float32Array = /* @__PURE__ */ new Float32Array(MOST_TARGETS + 1);

interface Simd {
  blend(first: number, count: number, sourceCount: number): void;
  readonly starts: Int32Array;
  readonly weights: Float32Array;
  /** Views of the result block, by length. Making one for each copy would be garbage. */
  readonly results: Map<number, Float32Array>;
}

const padded = (length: number): number => Math.ceil(length / FLOATS_A_TURN) * FLOATS_A_TURN;

/** The arrays of one morph, held once for all its entities. They move into WebAssembly memory when SIMD first blends them. */
export class MorphStore {
  /** Null once it has proved impossible. */
  private simd: Simd | null | undefined;

  constructor(readonly arrays: Float32Array[]) {}

  /** Sets `out` to the weighted sum of the first `count` sources. */
  blend(out: Float32Array, count: number, prefersSimd: boolean): void {
    if (prefersSimd && this.simd === undefined) this.simd = this.moveToSimd();
    if (prefersSimd && this.simd) this.blendInBlocks(this.simd, out, count);
    else this.sumSources(out, count);
  }

  /** Rounds each product and sum to 32 bits, as SIMD does. */
  private sumSources(out: Float32Array, count: number): void {
    const base = this.arrays[sources[0]];
    const baseWeight = weights[0];
    for (let i = 0; i < out.length; i++) out[i] = baseWeight * base[i];
    for (let source = 1; source < count; source++) {
      const array = this.arrays[sources[source]];
      const weight = weights[source];
      for (let i = 0; i < out.length; i++) out[i] += Math.fround(weight * array[i]);
    }
  }

  private blendInBlocks(simd: Simd, out: Float32Array, count: number): void {
    for (let i = 0; i < count; i++) {
      simd.starts[i] = (this.arrays[sources[i]].byteOffset - DATA_AT) >> 2;
      simd.weights[i] = weights[i];
    }
    for (let first = 0; first < out.length; first += BLOCK_FLOATS) {
      const length = Math.min(BLOCK_FLOATS, out.length - first);
      simd.blend(first, length, count);
      out.set(simd.results.get(length) as Float32Array, first);
    }
  }

  private moveToSimd(): Simd | null {
    const { arrays } = this;
    const floats = arrays.reduce((sum, { length }) => sum + padded(length), 0);
    const kernel = instantiate<Pick<Simd, 'blend'>>(MORPH_BINARY, DATA_AT + 4 * floats);
    if (!kernel) return null;
    const { buffer, exports } = kernel;
    const results = new Map<number, Float32Array>();
    let at = DATA_AT;
    for (const [i, array] of arrays.entries()) {
      arrays[i] = new Float32Array(buffer, at, array.length);
      arrays[i].set(array);
      at += 4 * padded(array.length);
      for (const length of [BLOCK_FLOATS, array.length % BLOCK_FLOATS])
        results.set(length, new Float32Array(buffer, RESULT_AT, length));
    }
    const view = {
      starts: new Int32Array(buffer, SOURCES_AT, sources.length),
      weights: new Float32Array(buffer, WEIGHTS_AT, weights.length),
    };
    return { blend: exports.blend, results, ...view };
  }
}
