import { createPositions } from './harness/drivers.js';
import { seededRandom } from './harness/random.js';
import type { Entry, Scenario } from './harness/types.js';

const FLOATS = 3 * 100_000;
const TARGETS = 8;

function createArrays(): Float32Array[] {
  const random = seededRandom(3);
  return Array.from({ length: 1 + TARGETS }, () => Float32Array.from({ length: FLOATS }, random));
}

/** Gives every target another weight, never 0, in every frame. */
function createWeigher(write: (weights: Float64Array) => void): () => void {
  const weights = new Float64Array(TARGETS);
  let frame = 0;
  return () => {
    frame++;
    for (let i = 0; i < TARGETS; i++) weights[i] = (1 + ((frame + 7 * i) % 64)) / 64;
    write(weights);
  };
}

async function enterBitween(kernel: 'simd' | 'js'): Promise<Entry> {
  const { addMorph, configure, defineMorph, morphOutput, morphSystem } = await import('bitween');
  const { world, eids } = createPositions(1);
  const [base, ...targets] = createArrays().map((position) => ({ position }));
  const morph = defineMorph({ base, targets });
  const columns = Object.values(morph.weights);
  configure(world, { kernel });
  addMorph(world, eids[0], morph);
  const step = createWeigher((weights) => {
    for (let i = 0; i < TARGETS; i++) columns[i][eids[0]] = weights[i];
    morphSystem(world);
  });
  return { step, result: () => morphOutput(world, eids[0], 'position') };
}

async function enterLoop(isByTarget: boolean): Promise<Entry> {
  const [base, ...targets] = createArrays();
  const out = new Float32Array(FLOATS);
  const byTarget = (weights: Float64Array): void => {
    out.set(base);
    for (let t = 0; t < TARGETS; t++) {
      const target = targets[t];
      const weight = weights[t];
      for (let i = 0; i < FLOATS; i++) out[i] += weight * target[i];
    }
  };
  const byVertex = (weights: Float64Array): void => {
    for (let i = 0; i < FLOATS; i++) {
      let sum = base[i];
      for (let t = 0; t < TARGETS; t++) sum += weights[t] * targets[t][i];
      out[i] = sum;
    }
  };
  return { step: createWeigher(isByTarget ? byTarget : byVertex), result: () => out };
}

export const morphing: Scenario = {
  name: 'morph',
  about: '100,000 3D vertices, 8 active targets, the copy to the output included',
  warmUpSteps: 2000,
  timedSteps: 300,
  tolerance: 1e-5,
  contestants: [
    { name: 'bitween, SIMD', role: 'bitween', enter: () => enterBitween('simd') },
    { name: 'bitween, JavaScript', role: 'bitween', enter: () => enterBitween('js') },
    { name: 'loop by target', role: 'reference', enter: () => enterLoop(true) },
    { name: 'loop by vertex', role: 'reference', enter: () => enterLoop(false) },
  ],
};
