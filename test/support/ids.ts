import * as bitecs from 'bitecs';

export const isOldBitecs = 'defineComponent' in bitecs;

/** Makes 0.3 start its ids again and, like 0.4, reuse them at once. */
export function resetIds() {
  if (!isOldBitecs) return;
  bitecs.resetGlobals();
  bitecs.setRemovedRecycleThreshold(0);
}
