/** Makes one track of several sampled ones. Those that share their times share their keys, and so one search. */

import { FIRST_KEY, LAST_KEY, PASS, VALUES } from '../../kernel/key-layout.js';
import type { Motion } from '../../storage/rows/motion.js';
import { combine, newMotionId, partOf } from '../../storage/rows/motion.js';
import type { Timing } from '../timing.js';
import type { Merge, Track } from '../track.js';
import { writeByRow } from './row-writer.js';
import type { SampledTable } from './sampling.js';
import { samplesOf } from './sampling.js';

const numbersOf = (track: Track): Float64Array => track.numbers as Float64Array;
const tableOf = (track: Track): SampledTable => track.table as SampledTable;
const keyCountOf = (track: Track): number => numbersOf(track)[LAST_KEY] + 1;
const keySizeOf = (track: Track): number => (numbersOf(track).length - FIRST_KEY) / (keyCountOf(track) + 1);
const timeOf = (track: Track, key: number): number => numbersOf(track)[FIRST_KEY + key * keySizeOf(track)];

function haveSameKeys(a: Track, b: Track): boolean {
  if (keyCountOf(a) !== keyCountOf(b) || tableOf(a).interpolation !== tableOf(b).interpolation) return false;
  for (let key = 0; key < keyCountOf(a); key++) if (timeOf(a, key) !== timeOf(b, key)) return false;
  return true;
}

/**
 * It has the first one's timing, unless another is given. One that is shorter than that holds its last values. The `still` ones
 * have one key, and are written only when the track begins or is sought.
 */
export function mergeSamples(
  tracks: readonly Track[],
  timing: Timing = tracks[0].timing,
  still: readonly Track[] = [],
): ReturnType<Merge> {
  const sets: Track[][] = [];
  for (const track of tracks) {
    const set = sets.find(([first]) => haveSameKeys(first, track));
    if (set) set.push(track);
    else sets.push([track]);
  }
  const stillFrom = still.length > 0 ? tracks.reduce((count, { shape }) => count + shape.fields.length, 0) : undefined;
  if (still.length > 0) sets.push([...still]);
  const keySizes = sets.map((set) => set.reduce((size, track) => size + keySizeOf(track) - VALUES, VALUES));
  const lengths = sets.map(([first], i) => FIRST_KEY + (keyCountOf(first) + 1) * keySizes[i]);
  const numbers = new Float64Array(lengths.reduce((sum, length) => sum + length));
  const motions: Motion[] = [];
  const starts: Record<number, number> = {};
  for (let i = 0, start = 0; i < sets.length; start += lengths[i++]) {
    const [leader, keySize] = [motions.length, keySizes[i]];
    const table = numbers.subarray(start, start + lengths[i]);
    starts[leader] = start;
    table.set(numbersOf(sets[i][0]).subarray(0, FIRST_KEY));
    table[PASS] = timing.duration;
    let cell = VALUES;
    for (const track of sets[i]) {
      const { interpolation, kinds } = tableOf(track);
      const fieldCount = track.shape.fields.length;
      const motion = samplesOf(kinds, interpolation, { keySize, shift: cell - motions.length, fieldCount, leader });
      for (let field = 0; field < fieldCount; field++) motions.push(partOf(motion, field));
      cell += copyKeys(track, table, keySize, cell);
    }
  }
  const order = sets.flat();
  const track = order[0].copy(timing);
  track.motion = { ...combine(motions), id: newMotionId(), stillFrom, write: writeByRow };
  track.ends = order.flatMap(({ ends }) => ends);
  track.numbers = numbers;
  track.table = { ...tableOf(track), starts } satisfies SampledTable;
  track.merge = undefined;
  return { track, order };
}

/** Puts the track's numbers at one cell of each key, and returns how many cells they take. */
function copyKeys(track: Track, table: Float64Array, keySize: number, cell: number): number {
  const size = keySizeOf(track);
  for (let key = 0; key <= keyCountOf(track); key++) {
    const from = FIRST_KEY + key * size;
    table[FIRST_KEY + key * keySize] = numbersOf(track)[from];
    table.set(numbersOf(track).subarray(from + VALUES, from + size), FIRST_KEY + key * keySize + cell);
  }
  return size - VALUES;
}
