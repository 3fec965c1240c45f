import { cacheHolding, type MorphCache } from './morph-cache.js';
import { BLOCK_FLOATS, MOST_TARGETS } from './morph-layout.js';

/** What a blend sums: the numbers of arrays in a store, and their weights. */
export const sources: Int32Array = /* @__PURE__ */ new Int32Array(MOST_TARGETS + 1);
export const weights: Float32Array = /* @__PURE__ */ new Float32Array(MOST_TARGETS + 1);

/** The arrays of one morph, held once for all its entities. */
export class MorphStore {
  constructor(readonly arrays: readonly Float32Array[]) {}

  /** Sets `out` to the weighted sum of the first `count` sources. */
  blend(out: Float32Array, count: number, prefersSimd: boolean): void {
    const cache = prefersSimd ? cacheHolding(this.arrays) : undefined;
    if (cache) this.blendInBlocks(cache, out, count);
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

  private blendInBlocks(cache: MorphCache, out: Float32Array, count: number): void {
    const places = cache.places.get(this.arrays) as readonly number[];
    for (let i = 0; i < count; i++) {
      cache.starts[i] = places[sources[i]];
      cache.weights[i] = weights[i];
    }
    for (let first = 0; first < out.length; first += BLOCK_FLOATS) {
      const length = Math.min(BLOCK_FLOATS, out.length - first);
      cache.blend(first, length, count);
      out.set(cache.resultOf(length), first);
    }
  }
}
