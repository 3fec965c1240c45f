/** The SIMD morph kernel, a module of its own so that games without morphs do not carry it. `sumSources` is its twin. */
import { DATA_AT, FLOATS_A_TURN, RESULT_AT, SOURCES_AT, WEIGHTS_AT } from '../morph-layout';

/** Sums `count` floats of the weighted sources, from float `first` of each, into the result block. */
export function blend(first: i32, count: i32, sourceCount: i32): void {
  for (let i = 0; i < count; i += FLOATS_A_TURN) {
    let at = DATA_AT + ((load<i32>(SOURCES_AT) + first + i) << 2);
    let weight = v128.load32_splat(WEIGHTS_AT);
    // Four sums at once: a cache line of each source, and no addition waits for the one before.
    let a = f32x4.mul(weight, v128.load(at));
    let b = f32x4.mul(weight, v128.load(at, 16));
    let c = f32x4.mul(weight, v128.load(at, 32));
    let d = f32x4.mul(weight, v128.load(at, 48));
    for (let source = 1; source < sourceCount; source++) {
      at = DATA_AT + ((load<i32>(source << 2, SOURCES_AT) + first + i) << 2);
      weight = v128.load32_splat(source << 2, WEIGHTS_AT);
      a = f32x4.add(a, f32x4.mul(weight, v128.load(at)));
      b = f32x4.add(b, f32x4.mul(weight, v128.load(at, 16)));
      c = f32x4.add(c, f32x4.mul(weight, v128.load(at, 32)));
      d = f32x4.add(d, f32x4.mul(weight, v128.load(at, 48)));
    }
    const result = RESULT_AT + (i << 2);
    v128.store(result, a);
    v128.store(result, b, 16);
    v128.store(result, c, 32);
    v128.store(result, d, 48);
  }
}
