/** Counts bytes, in Node. */
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { repeat } from './measure.js';
import type { Entry, Scenario } from './types.js';

/** Bytes put on the JavaScript heap by `work`, counting what was collected meanwhile. */
export function allocatedBy(work: () => void): number {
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

/** The heap and the typed arrays that are in use, but not WebAssembly memory. Node must run with `--expose-gc`. */
export function bytesInUse(): number {
  // Buffers are freed one collection after their objects.
  for (let i = 0; i < 3; i++) (globalThis.gc as () => void)();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

export function weigh({ keeps, timedSteps }: Scenario, entry: Entry): number {
  if (keeps) {
    entry.prepare?.();
    const before = bytesInUse();
    entry.step();
    return (bytesInUse() - before) / keeps;
  }
  // Measuring allocates too, so an empty run is taken off.
  allocatedBy(() => repeat(entry, 0));
  return Math.max(allocatedBy(() => repeat(entry, timedSteps)) - allocatedBy(() => repeat(entry, 0)), 0) / timedSteps;
}
