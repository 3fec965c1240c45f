/** Looks out for calls that are valid, but seldom what the game meant. */
import type { Timing } from '../clips/timing.js';
import { FRAME, hears } from '../events/callbacks.js';
import type { World } from '../host/host.js';
import { warn } from '../support/warnings.js';
import type { Playback } from './playback.js';

export const hasIdleYoyo = ({ yoyo, loops }: Timing): boolean => yoyo && loops === 1;

export function warnOfPlay(world: World, isYoyoIdle: boolean, hasFrames: boolean, { flags }: Playback): void {
  if (isYoyoIdle) warn(world, 'yoyo does nothing with one pass. To go out and back, give loops: 2.');
  if (flags & hears(FRAME) && !hasFrames)
    warn(world, 'onFrame never runs, as the clip has no frames. For each step, give onUpdate.');
}

/** No game runs at 4,000 frames a second, and few at under 4. */
const LONGEST_IN_SECONDS = 0.25;
const STEPS_TO_BE_SURE = 30;

export class SecondsWatch {
  private shortSteps = 0;

  note(world: World, deltaMs: number): void {
    if (deltaMs >= LONGEST_IN_SECONDS) this.shortSteps = 0;
    else if (deltaMs > 0 && ++this.shortSteps === STEPS_TO_BE_SURE)
      warn(world, 'the steps are so short that they look like seconds. Pass milliseconds: seconds * 1000.');
  }
}
