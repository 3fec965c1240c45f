import type { Entry, Measurement, Scenario } from './types.js';

export function repeat(entry: Entry, count: number): void {
  for (let i = 0; i < count; i++) {
    entry.prepare?.();
    entry.step();
  }
}

const pause = (): Promise<void> => new Promise((resume) => setTimeout(resume, 4));

/** So many of the first steps are followed by a pause, in which what is compiled in the background can arrive. */
const STEPS_WITH_PAUSES = 20;

/** How long a contestant that shares the machine is timed, before the other has its turn. */
const TURN_MS = 25;

/** `weigh` counts bytes, where the engine can. `passTurn` lets another contestant run, and settles when that passes too. */
export async function measure(
  scenario: Scenario,
  entry: Entry,
  passTurn?: () => Promise<void>,
  weigh?: (scenario: Scenario, entry: Entry) => number,
): Promise<Measurement> {
  const { warmUpSteps, timedSteps } = scenario;
  for (let i = 0; i < warmUpSteps; i++) {
    repeat(entry, 1);
    if (i < STEPS_WITH_PAUSES) await pause();
  }
  const times = new Float64Array(timedSteps);
  for (let i = 0, spent = Infinity; i < timedSteps; spent += times[i++]) {
    // A cold page would warm up while it waited.
    if (passTurn && spent > TURN_MS && !scenario.isCold) {
      await passTurn();
      spent = 0;
    }
    entry.prepare?.();
    const start = performance.now();
    entry.step();
    times[i] = performance.now() - start;
    if (scenario.isCold) await pause();
  }
  times.sort();
  // Apart from the timing, since reading the clock allocates.
  const bytes = weigh?.(scenario, entry) ?? NaN;
  return {
    typicalMs: scenario.byMean ? times.reduce((sum, ms) => sum + ms) / timedSteps : times[timedSteps >> 1],
    p99Ms: times[Math.floor(timedSteps * 0.99)],
    worstMs: times[timedSteps - 1],
    bytes,
    result: Float64Array.from(entry.result()),
  };
}
