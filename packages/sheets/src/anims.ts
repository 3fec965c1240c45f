/** Phaser's animations, as `anims.toJSON()` gives them. */
import { isRecord, numberRefusal, refusal, show } from '../../easing/src/internal.js';
import { checkFlag, checkNonNegative, checkPositive } from '../../ecs/src/support/input.js';
import { type Cycle, checkCycleCount, checkLengths, placeOf, placesByName } from './cycle.js';
import type { Frame } from './frames.js';

const PHASER_FPS = 24;

interface Anim extends Record<string, unknown> {
  readonly key: string;
  readonly frames: readonly Record<string, unknown>[];
}

function checkAnim(anim: unknown, place: number): Anim {
  if (!isRecord(anim) || typeof anim.key !== 'string')
    throw refusal(`readSpriteSheet: anims[${place}]`, 'an object with a key', anim, false);
  const { key, frames } = anim;
  if (Array.isArray(frames) && frames.length > 0) return anim as Anim;
  throw refusal(
    `readSpriteSheet: the animation ${show(key)}: frames`,
    'a list of frames',
    frames,
    Array.isArray(frames),
  );
}

const nameOf = (frame: Record<string, unknown> | undefined): unknown =>
  typeof frame?.frame === 'number' ? `${frame.frame}` : frame?.frame;

function cycleOf(anim: Anim, places: ReadonlyMap<string, number>): Cycle {
  const { key: name, frames, frameRate = null, duration } = anim;
  const where = `readSpriteSheet: the animation ${show(name)}`;
  const repeat = (anim.repeat ?? 0) as number;
  if (!Number.isSafeInteger(repeat) || repeat < -1)
    throw numberRefusal(`${where}: repeat`, 'a whole number from −1', repeat);
  const usual =
    frameRate === null && duration
      ? checkPositive(where, 'duration', duration as number) / frames.length
      : 1000 / checkPositive(where, 'frameRate', (frameRate ?? PHASER_FPS) as number);
  const yoyo = checkFlag(where, 'yoyo', (anim.yoyo ?? false) as boolean, false);
  return {
    name,
    frames: Array.from(frames, (frame) => placeOf(name, nameOf(frame), places)),
    durations: frames.map(
      (frame) => checkNonNegative(where, "a frame's duration", (frame.duration ?? 0) as number) || usual,
    ),
    yoyo,
    // Phaser's yoyo goes out and back in each repeat.
    loops: repeat === -1 ? Infinity : (repeat + 1) * (yoyo ? 2 : 1),
    delay: checkNonNegative(where, 'delay', (anim.delay ?? 0) as number),
    loopDelay: repeat === 0 ? 0 : checkNonNegative(where, 'repeatDelay', (anim.repeatDelay ?? 0) as number),
  };
}

export function readAnims(given: unknown, frames: readonly Frame[]): Cycle[] {
  const list = isRecord(given) ? given.anims : given;
  if (!Array.isArray(list)) throw refusal('readSpriteSheet: anims', "what Phaser's anims.toJSON() gives", given, false);
  checkCycleCount(list.length);
  const anims = Array.from(list, checkAnim);
  checkLengths(anims.map(({ frames }) => frames.length));

  // The list is of a whole game's animations. Those of textures that have none of this sheet's frames are left out.
  const places = placesByName(frames);
  const textures = new Set<unknown>();
  for (const anim of anims)
    for (const frame of anim.frames) if (places.has(nameOf(frame) as string)) textures.add(frame.key);
  const isOurs = (anim: Anim): boolean => textures.size === 0 || anim.frames.some((frame) => textures.has(frame?.key));
  return anims.filter(isOurs).map((anim) => cycleOf(anim, places));
}
