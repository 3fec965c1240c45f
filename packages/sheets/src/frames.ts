/** A sheet's frames, in the file's order. */
import { isRecord, numberRefusal, refusal, show } from '../../easing/src/internal.js';
import { MOST_FRAMES } from '../../ecs/src/features/frames/flipbook.js';
import { describeJson } from './foreign.js';
import { keysIn } from './text.js';

export interface Frame {
  readonly name: string;
  /** In ms. Only Aseprite writes it. */
  readonly duration: number | undefined;
}

function checkCount(count: number): void {
  if (count < 1 || count > MOST_FRAMES)
    throw refusal('readSpriteSheet: the number of frames', `from 1 to ${MOST_FRAMES}`, count, true);
}

function readFrame(name: unknown, frame: unknown): Frame {
  const where = (): string => `readSpriteSheet: the frame ${show(name)}`;
  if (!isRecord(frame)) throw refusal(where(), 'an object', frame, false);
  if (typeof name !== 'string') throw refusal(`${where()}: filename`, 'text', name, false);
  const { duration } = frame;
  if (duration === undefined || (Number.isFinite(duration) && (duration as number) > 0))
    return { name, duration: duration as number | undefined };
  throw numberRefusal(`${where()}: duration`, 'a number of ms above 0', duration);
}

function readList(frames: readonly unknown[]): Frame[] {
  checkCount(frames.length);
  return Array.from(frames, (frame, i) => readFrame((isRecord(frame) ? frame.filename : undefined) ?? `${i}`, frame));
}

function readHash(frames: Record<string, unknown>, text: string | undefined): Frame[] {
  const names = text === undefined ? Object.keys(frames) : keysIn(text, 'frames');
  checkCount(names.length);
  const seen = new Set<string>();
  const twice = names.find((name) => seen.size === seen.add(name).size);
  if (twice === undefined) return names.map((name) => readFrame(name, frames[name]));
  throw new RangeError(
    `readSpriteSheet: two frames are named ${show(twice)}. Put {frame} in their names, or export them as an array.`,
  );
}

/** `text` is what the sheet was parsed from, if that is known. */
export function readFrames(sheet: Record<string, unknown>, text: string | undefined): Frame[] {
  const { frames, textures } = sheet;
  if (Array.isArray(frames)) return readList(frames);
  if (isRecord(frames)) return readHash(frames, text);
  const foreign = describeJson(sheet);
  // TexturePacker's format for Phaser 3 has a list for each image.
  if (frames === undefined && Array.isArray(textures) && !foreign)
    return readList(textures.flatMap((page) => page?.frames ?? []));
  throw refusal(
    "readSpriteSheet: the sheet's frames",
    'an object or an array',
    frames,
    false,
    foreign ?? "Give a sheet's JSON.",
  );
}
