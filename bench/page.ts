/** The page in which one contestant runs, alone. */
import { measure } from './harness/measure.js';
import type { Measurement } from './harness/types.js';
import { SCENARIOS } from './scenarios.js';

async function runContestant(scenario: number, contestant: number): Promise<Measurement> {
  // The host gives the page this function if it is to take turns with another.
  const { passTurn } = globalThis as { passTurn?: () => Promise<void> };
  return measure(SCENARIOS[scenario], await SCENARIOS[scenario].contestants[contestant].enter(), passTurn);
}

Object.assign(globalThis, { runContestant });
