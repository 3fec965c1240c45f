/** The page in which one contestant runs, alone. */
import { measure } from './harness/measure.js';
import type { Measurement } from './harness/types.js';
import { SCENARIOS } from './scenarios.js';

async function runContestant(scenario: number, contestant: number): Promise<Measurement> {
  return measure(SCENARIOS[scenario], await SCENARIOS[scenario].contestants[contestant].enter());
}

Object.assign(globalThis, { runContestant });
