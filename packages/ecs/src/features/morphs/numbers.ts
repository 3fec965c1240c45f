import { isList, numberRefusal, refusal } from '../../support/input.js';

/** With data and weights no larger than these, no sum overflows 32 bits, so none is NaN. */
export const LARGEST_DATUM = 1e18;
export const LARGEST_WEIGHT = 1e15;

export function lengthOf(where: string, list: unknown): number {
  if (isList(list)) return list.length;
  throw refusal(where, 'an array of numbers', list, false);
}

/** Refuses all but a list of numbers within ±`largest`. */
export function checkNumbers(where: string, list: ArrayLike<number>, largest: number): ArrayLike<number> {
  const length = lengthOf(where, list);
  for (let i = 0; i < length; i++) {
    if (typeof list[i] === 'number' && Math.abs(list[i]) <= largest) continue;
    throw numberRefusal(`${where}[${i}]`, `a number within ±${largest.toExponential()}`, list[i]);
  }
  return list;
}

export function readWeights(where: string, list: ArrayLike<number>, targetCount: number): number[] {
  if (lengthOf(where, list) !== targetCount)
    throw refusal(where, `${targetCount} weights, one for each target`, Array.from(list), true);
  return Array.from(checkNumbers(where, list, LARGEST_WEIGHT));
}
