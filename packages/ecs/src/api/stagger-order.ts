/** How long each entity of a stagger waits, in units of `each`. */
import type { EasingInput } from '../../../easing/src/index.js';
import { readEase } from '../clips/ease.js';
import { scramble } from '../clips/specs/shake.js';
import { checkChoice, numberRefusal, refusal } from '../support/input.js';

/** In what order the entities start. */
export interface StaggerOrder {
  /** Which starts first: one of these, or the entity at an index in the list. The default is `'first'`. */
  readonly from?: 'first' | 'last' | 'center' | 'centre' | 'edges' | 'random' | number;
  /** The entities lie in a grid, row by row, and wait by their distance in it. */
  readonly grid?: readonly [columns: number, rows: number];
  /** Spreads the starts between the first and the last. The default is `'linear'`. */
  readonly ease?: EasingInput;
  /** For `'random'`: a whole number. The same seed gives the same order, everywhere. The default is 0. */
  readonly seed?: number;
}

function readGrid(grid: StaggerOrder['grid'], count: number): readonly number[] {
  if (grid === undefined) return [count, 1];
  if (!Array.isArray(grid) || grid.length !== 2 || !grid.every((side) => Number.isSafeInteger(side) && side > 0))
    throw refusal('stagger: grid', '[columns, rows], both whole and above 0', grid, Array.isArray(grid));
  if (grid[0] * grid[1] >= count) return grid;
  throw new RangeError(`stagger: grid has ${grid[0] * grid[1]} places, too few for ${count} entities.`);
}

function shuffle(list: number[], seed: number): void {
  const stream = scramble(seed | 0, (seed / 0x100000000) | 0);
  for (let i = list.length - 1; i > 0; i--) {
    const other = scramble(stream, i) % (i + 1);
    [list[i], list[other]] = [list[other], list[i]];
  }
}

/** How long each of `count` entities waits, by its place in the list. The first to start waits 0. */
export function readWaits({ from = 'first', grid, ease, seed = 0 }: StaggerOrder, count: number): number[] {
  if (typeof from !== 'number')
    checkChoice('stagger: from', from, ['first', 'last', 'center', 'centre', 'edges', 'random']);
  else if (!Number.isInteger(from) || from < 0 || from >= Math.max(count, 1))
    throw numberRefusal('stagger: from', `an index from 0 to ${Math.max(count - 1, 0)}`, from);
  if (!Number.isSafeInteger(seed)) throw numberRefusal('stagger: seed', 'a whole number', seed);
  const curve = ease === undefined ? undefined : readEase('stagger', 'ease', ease);
  const [columns, rows] = readGrid(grid, count);

  const cellOf = (place: number): number[] => [place % columns, Math.floor(place / columns)];
  const origin = typeof from === 'number' ? from : { first: 0, random: 0, last: count - 1 }[from as 'first'];
  const [x, y] = origin === undefined ? [(columns - 1) / 2, (rows - 1) / 2] : cellOf(origin);
  const distances = Array.from({ length: count }, (_, place) => {
    const [column, row] = cellOf(place);
    return Math.sqrt((column - x) * (column - x) + (row - y) * (row - y)) * (from === 'edges' ? -1 : 1);
  });
  if (from === 'random') shuffle(distances, seed);
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  const range = distances.reduce((a, b) => Math.max(a, b), least) - least;
  return distances.map((each) =>
    curve && range > 0 ? range * Math.max(curve.at((each - least) / range), 0) : each - least,
  );
}
