/** The math package against gl-matrix, on Float32Array, over varied inputs so that nothing folds to a constant. */
import { seededRandom } from './harness/random.js';
import type { Entry, Scenario } from './harness/types.js';

type Call = (out: Float32Array, a: Float32Array, b: Float32Array, t: number) => unknown;
type Library = Record<string, Record<string, Call>>;

const INPUTS = 1000;
const ROUNDS = 100;

function createInputs(size: number): Float32Array[] {
  const random = seededRandom(size);
  return Array.from({ length: INPUTS }, () => {
    // A heavy diagonal keeps matrices far from singular, and quaternions need length 1.
    const values = Float32Array.from({ length: size }, (_, i) => random() - 0.5 + (size === 16 && i % 5 === 0 ? 3 : 0));
    return size === 4 ? values.map((value) => value / Math.hypot(...values)) : values;
  });
}

function enter(call: Call, firstSize: number, secondSize: number): Entry {
  const firsts = createInputs(firstSize);
  const seconds = createInputs(secondSize).reverse();
  const outs = firsts.map(() => new Float32Array(firstSize));
  const round = (): void => {
    for (let i = 0; i < INPUTS; i++) call(outs[i], firsts[i], seconds[i], 0.3);
  };
  return {
    step() {
      for (let i = 0; i < ROUNDS; i++) round();
    },
    result: () => outs.flatMap((out) => [...out]),
  };
}

function compare(module: string, name: string, firstSize: number, secondSize: number): Scenario {
  const from = (library: unknown): Entry => enter((library as Library)[module][name], firstSize, secondSize);
  return {
    name: `math ${module}.${name}`,
    about: '100,000 calls',
    rounds: 5,
    warmUpSteps: 100,
    timedSteps: 300,
    tolerance: 1e-4,
    contestants: [
      { name: 'bitween', role: 'bitween', enter: async () => from(await import('bitween/math')) },
      { name: 'gl-matrix', role: 'peer', enter: async () => from(await import('gl-matrix')) },
    ],
  };
}

export const mathScenarios: readonly Scenario[] = [
  compare('mat4', 'multiply', 16, 16),
  compare('mat4', 'invert', 16, 16),
  compare('quat', 'slerp', 4, 4),
  compare('vec3', 'transformMat4', 3, 16),
];
