import type { Entry, Measurement, Scenario } from './types.js';

export function repeat(entry: Entry, count: number): void {
  for (let i = 0; i < count; i++) {
    entry.prepare?.();
    entry.step();
  }
}

/** `weigh` counts bytes, where the engine can. */
export function measure(
  scenario: Scenario,
  entry: Entry,
  weigh?: (scenario: Scenario, entry: Entry) => number,
): Measurement {
  const { warmUpSteps, timedSteps } = scenario;
  repeat(entry, warmUpSteps);
  const times = new Float64Array(timedSteps);
  for (let i = 0; i < timedSteps; i++) {
    entry.prepare?.();
    const start = performance.now();
    entry.step();
    times[i] = performance.now() - start;
  }
  times.sort();
  // Apart from the timing, since reading the clock allocates.
  const bytes = weigh?.(scenario, entry) ?? NaN;
  return {
    typicalMs: scenario.byMean ? times.reduce((sum, ms) => sum + ms) / timedSteps : times[timedSteps >> 1],
    p99Ms: times[Math.floor(timedSteps * 0.99)],
    bytes,
    result: Float64Array.from(entry.result()),
  };
}
