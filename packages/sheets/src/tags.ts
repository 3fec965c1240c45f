/** Aseprite's tags, as they are written. */
import { checkChoice, isRecord, numberRefusal, refusal, show } from '../../easing/src/internal.js';

const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

export interface Tag {
  readonly name: string;
  /** Both count the frames of the tag's own sprite, which the sheet need not have in full. `checkRange` checks them. */
  readonly from: number;
  readonly to: number;
  readonly direction: string;
  readonly loops: number;
}

export const KEEP_EMPTY = 'Export all the frames, with "Ignore Empty" off.';

export const whereIs = (name: string): string => `readSpriteSheet: the tag ${show(name)}`;

export function readTag(tag: unknown, place: number): Tag {
  if (!isRecord(tag)) throw refusal(`readSpriteSheet: frameTags[${place}]`, 'an object', tag, false);
  const { name, from, to, direction = 'forward', repeat = 0 } = tag;
  if (typeof name !== 'string') throw refusal(`readSpriteSheet: frameTags[${place}].name`, 'text', name, false);
  const where = whereIs(name);
  if (typeof from !== 'number') throw numberRefusal(`${where}: from`, "a frame's number", from);
  if (typeof to !== 'number') throw numberRefusal(`${where}: to`, "a frame's number", to);
  // Aseprite writes it as text, and leaves out 0, which means for ever.
  const passes = typeof repeat === 'string' && /^\d{1,15}$/.test(repeat) ? Number(repeat) : (repeat as number);
  if (!Number.isSafeInteger(passes) || passes < 0)
    throw numberRefusal(`${where}: repeat`, 'a whole number from 0', repeat);
  return {
    name,
    from,
    to,
    direction: checkChoice(`${where}: direction`, direction, DIRECTIONS),
    loops: passes || Infinity,
  };
}

/** Refuses a tag whose ends are not in order, or not among so many frames. */
export function checkRange({ name, from, to }: Tag, count: number): void {
  for (const [key, end, least] of [
    ['from', from, 0],
    ['to', to, from],
  ] as const) {
    if (Number.isInteger(end) && end >= least && end < count) continue;
    const expected = `a frame from ${least}${count < Infinity ? ` to ${count - 1}` : ''}`;
    throw numberRefusal(`${whereIs(name)}: ${key}`, expected, end, end >= count ? KEEP_EMPTY : '');
  }
}
