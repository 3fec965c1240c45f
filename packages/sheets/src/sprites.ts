/**
 * Finds the frames of Aseprite's tags. A tag counts the frames of its own sprite, but a sheet may hold several sprites,
 * or lack the frames that were empty or untagged. Only the frames' names can tell of that.
 */
import { show } from '../../easing/src/internal.js';
import type { Frame } from './frames.js';
import { isSeparator, splitName } from './names.js';
import { checkRange, KEEP_EMPTY, type Tag, whereIs } from './tags.js';

/** Neighbours in the sheet that have one stem and rising numbers. */
interface Run {
  readonly stem: string;
  /** The place of its first frame. */
  readonly first: number;
  readonly numbers: number[];
}

/** A title is a file's name. */
const LONGEST_TITLE = 255;

const range = (first: number, end: number): number[] => Array.from({ length: end - first }, (_, i) => first + i);
const lastOf = ({ numbers }: Run): number => numbers[numbers.length - 1];

function runsOf(frames: readonly Frame[]): Run[] {
  const runs: Run[] = [];
  for (const [first, { name }] of frames.entries()) {
    // The one frame of a still sprite has no number.
    const { stem, number = 0 } = splitName(name);
    const run: Run | undefined = runs[runs.length - 1];
    if (run?.stem === stem && number > lastOf(run)) run.numbers.push(number);
    else runs.push({ stem, first, numbers: [number] });
  }
  return runs;
}

/** By a key that each run may have, the first that has it. */
function firstBy(runs: readonly Run[], keyOf: (stem: string) => string | undefined): Map<string | undefined, Run> {
  const firsts = new Map<string | undefined, Run>();
  for (const run of runs) if (!firsts.has(keyOf(run.stem))) firsts.set(keyOf(run.stem), run);
  return firsts;
}

/** "Split Overlays" names frames `hero (arm) 0`, and "Split Tags" `hero #run 0`. */
const titleOf = (stem: string): string =>
  stem.endsWith(')') && stem.includes(' (') ? stem.slice(0, stem.indexOf(' (')) : stem;
const tagIn = (stem: string): string | undefined =>
  stem.includes(' #') ? stem.slice(stem.indexOf(' #') + 2) : undefined;

/** For each tag, the places of its frames in the sheet. `version` is Aseprite's. */
export function placeTags(tags: readonly Tag[], frames: readonly Frame[], version: unknown): number[][] {
  if (tags.length === 0) return [];
  const runs = runsOf(frames);
  const byTag = firstBy(runs, tagIn);
  if (tags.every(({ name }) => byTag.has(name))) return tags.map((tag) => wholeOf(byTag.get(tag.name) as Run, tag));

  // Of a sprite's layers, the first is taken.
  const sprites = firstBy(runs, titleOf) as Map<string, Run>;
  if (sprites.size === 1 && runs.every(({ stem }, i) => i === 0 || stem !== runs[i - 1].stem))
    return placeIn(runs[0], tags, version);
  if (sprites.size === 1 || !areCountedApart([...sprites.values()], tags)) return byPlace(0, frames.length, tags);

  const owners = ownersOf(tags, sprites);
  const tagsOf = new Map<Run, Tag[]>(owners.map((owner) => [owner, []]));
  for (const [i, owner] of owners.entries()) tagsOf.get(owner)?.push(tags[i]);
  const placed = new Map(Array.from(tagsOf, ([owner, own]) => [owner, placeIn(owner, own, version).values()]));
  return owners.map((owner) => placed.get(owner)?.next().value as number[]);
}

function wholeOf({ first, numbers }: Run, tag: Tag): number[] {
  checkRange(tag, Infinity);
  return range(first, first + Math.min(numbers.length, tag.to - tag.from + 1));
}

function byPlace(first: number, count: number, tags: readonly Tag[]): number[][] {
  for (const tag of tags) checkRange(tag, count);
  return tags.map(({ from, to }) => range(first + from, first + to + 1));
}

/**
 * Whether the runs are sprites, each with its own count. They may instead be the parts of one sprite, named after its
 * tags. Then the numbers go on from one to the next, or some tag lies beyond any one of them.
 */
function areCountedApart(runs: readonly Run[], tags: readonly Tag[]): boolean {
  const highest = runs.reduce((most, run) => Math.max(most, lastOf(run) - Math.min(run.numbers[0], 1)), 0);
  const startsAnew = (run: Run, i: number): boolean => i === 0 || run.numbers[0] <= Math.max(lastOf(runs[i - 1]), 1);
  return runs.every(startsAnew) && tags.every(({ to }) => to <= highest);
}

/** The sprite whose title is the tag's name, or the longest that this begins with, as in `hero-run`. */
function namedIn(name: string, sprites: ReadonlyMap<string, Run>): Run | undefined {
  for (let end = Math.min(name.length, LONGEST_TITLE); end > 0; end--) {
    const sprite = end === name.length || isSeparator(name[end]) ? sprites.get(name.slice(0, end)) : undefined;
    if (sprite) return sprite;
  }
  return undefined;
}

/** The sprite of each tag. */
function ownersOf(tags: readonly Tag[], sprites: ReadonlyMap<string, Run>): Run[] {
  const named = tags.map(({ name }) => namedIn(name, sprites));
  if (named.every((owner) => owner !== undefined)) return named;

  // Aseprite lists the tags sprite by sprite, and each one's by their starts, the longer first.
  const inOrder = [...sprites.values()];
  let turn = 0;
  const owners = tags.map(({ from, to }, i): Run | undefined => {
    if (i > 0 && (from < tags[i - 1].from || (from === tags[i - 1].from && to >= tags[i - 1].to))) turn++;
    return inOrder[turn];
  });
  if (turn === inOrder.length - 1 && named.every((owner, i) => !owner || owner === owners[i])) return owners as Run[];
  const end = tags.reduce((most, { to }) => Math.max(most, to), 0);
  const longEnough = inOrder.filter((run) => lastOf(run) >= end);
  if (turn === 0 && longEnough.length === 1 && named.every((owner) => !owner || owner === longEnough[0]))
    return tags.map(() => longEnough[0]);

  const [a, b] = [...sprites.keys()].map(show);
  throw new RangeError(
    `${whereIs(tags[named.indexOf(undefined)].name)} could belong to more than one of the sheet's sprites, such as ${a} and ${b}. Export with {title}-{tag} for the tags' names, or a sheet for each sprite.`,
  );
}

/** These versions moved a tag's ends when they left out a frame. */
const countsByPlace = (version: unknown): boolean =>
  typeof version === 'string' && /^1\.2\.(1[4-9]|2\d|3[0-3])\b/.test(version);

/** For the tags of one sprite. */
function placeIn(run: Run, tags: readonly Tag[], version: unknown): number[][] {
  const { first, numbers } = run;
  const hasGaps = lastOf(run) - numbers[0] >= numbers.length;
  const allFit = tags.every(({ to }) => to < numbers.length);
  if (hasGaps ? allFit && countsByPlace(version) : allFit || numbers[0] === 0)
    return byPlace(first, numbers.length, tags);

  return tags.map((tag) => {
    checkRange(tag, hasGaps ? Infinity : lastOf(run) + 1);
    // The frames may be numbered from 1, or the first may have been empty.
    if (numbers[0] === 1 && hasGaps)
      throw new RangeError(
        `${whereIs(tag.name)} cannot be placed: some frames are missing, perhaps the first. ${KEEP_EMPTY}`,
      );
    const places = range(first + countBelow(numbers, tag.from), first + countBelow(numbers, tag.to + 1));
    if (places.length === 0) throw new RangeError(`${whereIs(tag.name)} has no frame in the sheet. ${KEEP_EMPTY}`);
    return places;
  });
}

function countBelow(rising: readonly number[], limit: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
