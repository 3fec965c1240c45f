import { refusal, show, suggestion } from '../../easing/src/internal.js';
import type { Frame } from './frames.js';

/** One of a sheet's animations. */
export interface Cycle {
  readonly name: string;
  /** The places of its frames in the sheet. */
  readonly frames: readonly number[];
  readonly yoyo: boolean;
  readonly loops: number;
  /** In place of the frames' own. */
  readonly durations?: readonly number[];
  readonly delay?: number;
  readonly loopDelay?: number;
}

const MOST_CYCLES = 10_000;
/** Tags may overlap, so a short file could otherwise ask for a great deal. */
const MOST_FRAMES_IN_ALL = 1_000_000;

export const endless = (name: string, frames: readonly number[]): Cycle => ({
  name,
  frames,
  yoyo: false,
  loops: Infinity,
});

function checkTotal(what: string, count: number, most: number): void {
  if (count > most) throw refusal(`readSpriteSheet: the number of ${what}`, `at most ${most}`, count, true);
}

export const checkCycleCount = (count: number): void => checkTotal('tags and animations', count, MOST_CYCLES);

export function checkLengths(lengths: readonly number[]): void {
  checkTotal(
    'frames in all animations',
    lengths.reduce((sum, length) => sum + length, 0),
    MOST_FRAMES_IN_ALL,
  );
}

/** Of two frames with one name, the first counts. */
export function placesByName(frames: readonly Frame[]): Map<string, number> {
  const places = new Map<string, number>();
  for (let i = frames.length - 1; i >= 0; i--) places.set(frames[i].name, i);
  return places;
}

export function placeOf(animation: string, frame: unknown, places: ReadonlyMap<string, number>): number {
  const place = places.get(frame as string);
  if (place !== undefined) return place;
  const fix = suggestion(show(frame).replace(/^'|'$/g, ''), [...places.keys()].slice(0, 1000));
  throw new RangeError(
    `readSpriteSheet: the animation ${show(animation)} has a frame ${show(frame)} that the sheet lacks.${fix}`,
  );
}
