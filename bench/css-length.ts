import type { Entry, Scenario } from './harness/types.js';

const CHARACTERS = 64_000;
const PIECES = ['1', ' ', ',', '1%', '0,', '1e', '0 1%,'];

async function enter(length: number): Promise<Entry> {
  const { easing } = await import('bitween/easing');
  const texts = PIECES.flatMap((piece) =>
    ['1)', 'x)'].map((tail) => `linear(${piece.repeat(length / piece.length)}${tail}`),
  );
  const read = (text: string): number => {
    try {
      return easing(text)(1);
    } catch {
      return -1;
    }
  };
  return {
    step() {
      for (let i = 0; i < CHARACTERS / length; i++) texts.forEach(read);
    },
    result: () => texts.map(read),
  };
}

/** Equal times mean that the cost is linear in the length. */
export const cssLength: Scenario = {
  name: 'css length',
  about: 'the same amount of awkward linear() text, in short strings and in long ones',
  warmUpSteps: 5,
  timedSteps: 20,
  tolerance: 0,
  contestants: [
    { name: '6,400 characters', role: 'reference', enter: () => enter(6400) },
    { name: '64,000 characters', role: 'bitween', enter: () => enter(64_000) },
  ],
};
