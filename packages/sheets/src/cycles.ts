/** A sheet's animations: Aseprite's tags, and the table that TexturePacker writes for Pixi. */
import { checkChoice, isRecord, numberRefusal, refusal, show, suggestion } from '../../easing/src/internal.js';
import type { Frame } from './frames.js';
import { keysIn } from './text.js';

export interface Cycle {
  readonly name: string;
  /** The numbers of its frames. */
  readonly frames: readonly number[];
  readonly yoyo: boolean;
  readonly loops: number;
}

const MOST_CYCLES = 10_000;
/** Tags may overlap, so a short file could otherwise ask for a great deal. */
const MOST_FRAMES_IN_ALL = 1_000_000;
const DIRECTIONS = ['forward', 'reverse', 'pingpong', 'pingpong_reverse'];

interface Tag {
  readonly name: string;
  readonly from: number;
  readonly to: number;
  readonly direction: string;
  readonly loops: number;
}

function readTag(tag: unknown, place: number, frameCount: number): Tag {
  if (!isRecord(tag)) throw refusal(`readSpriteSheet: frameTags[${place}]`, 'an object', tag, false);
  const { name, direction = 'forward', repeat = 0 } = tag;
  if (typeof name !== 'string') throw refusal(`readSpriteSheet: frameTags[${place}].name`, 'text', name, false);
  const where = `readSpriteSheet: the tag ${show(name)}:`;
  const readEnd = (key: string, least: number): number => {
    const end = tag[key] as number;
    if (Number.isInteger(end) && end >= least && end < frameCount) return end;
    const fix = end >= frameCount ? 'Export all the frames, empty ones too.' : '';
    throw numberRefusal(`${where} ${key}`, `a frame from ${least} to ${frameCount - 1}`, end, fix);
  };
  const from = readEnd('from', 0);
  const to = readEnd('to', from);
  // Aseprite writes it as text, and leaves out 0, which means for ever.
  const passes = typeof repeat === 'string' && /^\d{1,15}$/.test(repeat) ? Number(repeat) : (repeat as number);
  if (!Number.isSafeInteger(passes) || passes < 0)
    throw numberRefusal(`${where} repeat`, 'a whole number from 0', repeat);
  return {
    name,
    from,
    to,
    direction: checkChoice(`${where} direction`, direction, DIRECTIONS),
    loops: passes || Infinity,
  };
}

function cycleOf({ name, from, to, direction, loops }: Tag): Cycle {
  const frames = Array.from({ length: to - from + 1 }, (_, i) => (direction.endsWith('reverse') ? to - i : from + i));
  return { name, frames, yoyo: direction.startsWith('pingpong'), loops };
}

function readEntry(name: string, list: readonly unknown[], numbers: ReadonlyMap<string, number>): Cycle {
  const frames = Array.from(list, (frame) => {
    if (numbers.has(frame as string)) return numbers.get(frame as string) as number;
    const fix = suggestion(show(frame).replace(/^'|'$/g, ''), [...numbers.keys()].slice(0, 1000));
    throw new RangeError(
      `readSpriteSheet: the animation ${show(name)} has a frame ${show(frame)} that the sheet lacks.${fix}`,
    );
  });
  return { name, frames, yoyo: false, loops: Infinity };
}

function checkTotal(what: string, count: number, most: number): void {
  if (count > most) throw refusal(`readSpriteSheet: the number of ${what}`, `at most ${most}`, count, true);
}

/** A sheet that has none gets one of all its frames. `text` is what the sheet was parsed from, if that is known. */
export function readCycles(
  sheet: Record<string, unknown>,
  frames: readonly Frame[],
  text: string | undefined,
): Cycle[] {
  const givenTags = (isRecord(sheet.meta) ? sheet.meta.frameTags : undefined) ?? [];
  const table = sheet.animations ?? {};
  if (!Array.isArray(givenTags)) throw refusal('readSpriteSheet: meta.frameTags', 'an array', givenTags, false);
  if (!isRecord(table)) throw refusal('readSpriteSheet: animations', 'an object of lists', table, false);
  const names = text === undefined || table !== sheet.animations ? Object.keys(table) : keysIn(text, 'animations');
  checkTotal('tags and animations', givenTags.length + names.length, MOST_CYCLES);

  const tags = Array.from(givenTags, (tag, place) => readTag(tag, place, frames.length));
  const lists = names.map((name) => {
    const list = table[name];
    if (Array.isArray(list) && list.length > 0) return list;
    throw refusal(`readSpriteSheet: the animation ${show(name)}`, "a list of frames' names", list, Array.isArray(list));
  });
  const lengths = [...tags.map(({ from, to }) => to - from + 1), ...lists.map(({ length }) => length)];
  checkTotal(
    'frames in all animations',
    lengths.reduce((sum, length) => sum + length, 0),
    MOST_FRAMES_IN_ALL,
  );

  const numbers = new Map<string, number>();
  // Of two frames with one name, the first counts.
  for (let i = frames.length - 1; lists.length > 0 && i >= 0; i--) numbers.set(frames[i].name, i);
  const cycles = [...tags.map(cycleOf), ...lists.map((list, i) => readEntry(names[i], list, numbers))];
  if (cycles.length > 0) return cycles;
  return [{ name: 'default', frames: frames.map((_, i) => i), yoyo: false, loops: Infinity }];
}
