import { GCProfiler, getHeapStatistics } from 'node:v8';
import type { Entry, Measurement, Scenario } from './types.js';

/** Bytes put on the JavaScript heap by `work`, counting what was collected meanwhile. */
function allocatedBy(work: () => void): number {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  work();
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

export function measure({ warmUpSteps, timedSteps }: Scenario, entry: Entry): Measurement {
  const repeat = (count: number): void => {
    for (let i = 0; i < count; i++) entry.step();
  };
  repeat(warmUpSteps);

  const times = new Float64Array(timedSteps);
  for (let i = 0; i < timedSteps; i++) {
    const start = performance.now();
    entry.step();
    times[i] = performance.now() - start;
  }
  times.sort();

  // Apart from the timing, since reading the clock allocates. Measuring does too, so an empty run is taken off.
  allocatedBy(() => repeat(0));
  const garbage = allocatedBy(() => repeat(timedSteps)) - allocatedBy(() => repeat(0));
  return {
    medianMs: times[timedSteps >> 1],
    p99Ms: times[Math.floor(timedSteps * 0.99)],
    garbageBytesPerStep: Math.max(garbage, 0) / timedSteps,
    result: Float64Array.from(entry.result()),
  };
}
