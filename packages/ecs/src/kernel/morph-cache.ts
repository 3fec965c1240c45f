/**
 * The one WebAssembly memory that all morphs share. A page can have only about a hundred, and the game may want some.
 * It holds copies, so it never needs to hear that a morph has gone: when it is full it is emptied.
 */
import type { MorphStages } from './extensions.js';
import { morphBinary } from './morph-binary.js';
import { DATA_AT, FLOATS_A_TURN, MOST_TARGETS, RESULT_AT, SOURCES_AT, WEIGHTS_AT } from './morph-layout.js';
import { type Instance, instantiate } from './wasm.js';

const FEWEST_FLOATS = 1 << 18;
/** It grows past this only for a single morph that is larger. */
const MOST_FLOATS = 1 << 27;

const padded = (length: number): number => Math.ceil(length / FLOATS_A_TURN) * FLOATS_A_TURN;

export class MorphCache {
  readonly blend: MorphStages['blend'];
  readonly starts: Int32Array;
  readonly weights: Float32Array;
  readonly data: Float32Array;
  /** Views of the result block, by length. Making one for each copy would be garbage. */
  private readonly results = new Map<number, Float32Array>();
  /** For each morph's arrays, where their copies start. */
  places: WeakMap<object, readonly number[]> = new WeakMap();
  used = 0;
  /** How much of that is of morphs that it had held before, and so are still in use. */
  returned = 0;

  constructor({ exports, memory: { buffer } }: Instance<MorphStages>) {
    this.blend = exports.blend;
    this.starts = new Int32Array(buffer, SOURCES_AT, MOST_TARGETS + 1);
    this.weights = new Float32Array(buffer, WEIGHTS_AT, MOST_TARGETS + 1);
    this.data = new Float32Array(buffer, DATA_AT);
  }

  resultOf(length: number): Float32Array {
    if (!this.results.has(length)) this.results.set(length, new Float32Array(this.data.buffer, RESULT_AT, length));
    return this.results.get(length) as Float32Array;
  }
}

let cache: MorphCache | undefined;
/** Failing to get a memory is slow, so no size is asked for twice. */
let refusedFloats = Infinity;
const everHeld = /* @__PURE__ */ new WeakSet<object>();

/** The cache, with these arrays in it. Undefined where SIMD cannot run, or there is no room. */
export function cacheHolding(arrays: readonly Float32Array[]): MorphCache | undefined {
  return cache?.places.has(arrays) ? cache : load(arrays);
}

function load(arrays: readonly Float32Array[]): MorphCache | undefined {
  const floats = arrays.reduce((sum, { length }) => sum + padded(length), 0);
  if (!cache || cache.used + floats > cache.data.length) makeRoom(floats, everHeld.has(arrays));
  if (!cache || cache.used + floats > cache.data.length) return undefined;
  const places: number[] = [];
  for (const array of arrays) {
    places.push(cache.used);
    cache.data.set(array, cache.used);
    cache.used += padded(array.length);
  }
  cache.places.set(arrays, places);
  if (everHeld.has(arrays)) cache.returned += floats;
  everHeld.add(arrays);
  return cache;
}

/** It grows when the same morphs keep pushing each other out, and not for a stream of new ones. */
function makeRoom(floats: number, isReturning: boolean): void {
  const size = cache?.data.length ?? 0;
  const isCrowded = cache !== undefined && 2 * (cache.returned + +isReturning * floats) > size && size < MOST_FLOATS;
  const wanted = Math.max(floats, FEWEST_FLOATS, floats > size || isCrowded ? Math.min(4 * size, MOST_FLOATS) : 0);
  if (wanted > size && wanted < refusedFloats) {
    const instance = instantiate(morphBinary, DATA_AT + 4 * wanted, true);
    // The module has only 300 bytes, so it is compiled at once. No engine puts that off, so a promise counts as a refusal.
    if (instance && !(instance instanceof Promise)) cache = new MorphCache(instance);
    else refusedFloats = wanted;
  }
  if (!cache || floats > cache.data.length) return;
  cache.places = new WeakMap();
  cache.used = cache.returned = 0;
}
