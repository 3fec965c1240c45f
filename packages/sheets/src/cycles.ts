/** A sheet's own animations: Aseprite's tags, the table that TexturePacker writes for Pixi, or else its numbered names. */
import { isRecord, refusal, show } from '../../easing/src/internal.js';
import { type Cycle, checkCycleCount, checkLengths, endless, placeOf, placesByName } from './cycle.js';
import type { Frame } from './frames.js';
import { splitName } from './names.js';
import { placeTags } from './sprites.js';
import { readTag } from './tags.js';
import { keysIn } from './text.js';

/** `text` is what the sheet was parsed from, if that is known. */
export function readCycles(
  sheet: Record<string, unknown>,
  frames: readonly Frame[],
  text: string | undefined,
): Cycle[] {
  const meta = isRecord(sheet.meta) ? sheet.meta : {};
  const givenTags = meta.frameTags ?? [];
  const table = sheet.animations ?? {};
  if (!Array.isArray(givenTags)) throw refusal('readSpriteSheet: meta.frameTags', 'an array', givenTags, false);
  if (!isRecord(table)) throw refusal('readSpriteSheet: animations', 'an object of lists', table, false);
  const names = text === undefined || table !== sheet.animations ? Object.keys(table) : keysIn(text, 'animations');
  checkCycleCount(givenTags.length + names.length);

  const tags = Array.from(givenTags, readTag);
  const lists = names.map((name): unknown[] => {
    const list = table[name];
    if (Array.isArray(list) && list.length > 0) return list;
    throw refusal(`readSpriteSheet: the animation ${show(name)}`, "a list of frames' names", list, Array.isArray(list));
  });
  const lengthOf = ({ from, to }: (typeof tags)[number]): number => Math.min(to - from + 1, frames.length) || 0;
  checkLengths([...tags.map(lengthOf), ...lists.map(({ length }) => length)]);

  const places = placesByName(lists.length > 0 ? frames : []);
  return [
    ...placeTags(tags, frames, meta.version).map((tagged, i): Cycle => {
      const { name, direction, loops } = tags[i];
      return {
        name,
        frames: direction.endsWith('reverse') ? tagged.reverse() : tagged,
        yoyo: direction.startsWith('pingpong'),
        loops,
      };
    }),
    ...names.map((name, i) =>
      endless(
        name,
        Array.from(lists[i], (frame) => placeOf(name, frame, places)),
      ),
    ),
  ];
}

/** For a sheet that names no animation: `default`, of all its frames, and one for each stem of its numbered names. */
export function guessCycles(frames: readonly Frame[]): Cycle[] {
  const names = frames.map(({ name }) => splitName(name));
  const byStem = new Map<string, number[]>();
  for (const [place, { stem, number }] of names.entries()) {
    if (number === undefined) continue;
    if (!byStem.has(stem)) byStem.set(stem, []);
    byStem.get(stem)?.push(place);
  }
  // In `default`, the frames of a stem change places only with each other.
  const all = frames.map((_, place) => place);
  const cycles = [endless('default', all)];
  for (const [stem, places] of byStem) {
    const sorted = [...places].sort((a, b) => (names[a].number as number) - (names[b].number as number) || 0);
    for (const [i, place] of places.entries()) all[place] = sorted[i];
    if (stem !== '' && stem !== 'default') cycles.push(endless(stem, sorted));
  }
  return cycles;
}
