/** Looks out for calls that are valid, but seldom what the game meant. */

import type { World } from '../../bind/bitecs/host.js';
import type { Timing } from '../../clips/timing.js';
import { warn } from '../../support/warnings.js';
import { HEARS_FRAME } from '../events/callbacks.js';
import type { Playback } from './playback.js';

const IDLE_YOYO = 1;
const IN_SECONDS = 2;

/** In ms. A duration under this, with a fraction, is likely in seconds. */
export const SHORTEST_UNSUSPECTED = 10;

/** What looks wrong in a clip, as bits. A speed may give any duration. */
export function mistakesIn({ timing: { yoyo, loops, duration }, speed }: { timing: Timing; speed?: number }): number {
  return (
    (yoyo && loops === 1 ? IDLE_YOYO : 0) |
    (duration < SHORTEST_UNSUSPECTED && duration % 1 > 0 && !speed ? IN_SECONDS : 0)
  );
}

export function warnOfPlay(world: World, mistakes: number, hasFrames: boolean, { flags }: Playback): void {
  if (mistakes & IDLE_YOYO) warn(world, 'yoyo does nothing with one pass. To go out and back, give loops: 2.');
  if (mistakes & IN_SECONDS) warnOfSeconds(world, 'durations');
  if (flags & HEARS_FRAME && !hasFrames)
    warn(world, 'onFrame never runs, as the clip has no frames. For each step, give onUpdate.');
}

function warnOfSeconds(world: World, what: string): void {
  warn(world, `the ${what} are so short that they look like seconds. Pass milliseconds: seconds * 1000.`);
}

/** A step shorter than this is likely in seconds: no game runs at 4,000 frames a second, and few at under 4. */
const LONGEST_IN_SECONDS = 0.25;
const STEPS_TO_BE_SURE = 30;

export class SecondsWatch {
  private shortSteps = 0;

  note(world: World, deltaMs: number): void {
    if (deltaMs >= LONGEST_IN_SECONDS) this.shortSteps = 0;
    else if (deltaMs > 0 && ++this.shortSteps === STEPS_TO_BE_SURE) warnOfSeconds(world, 'steps');
  }
}
