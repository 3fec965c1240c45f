import { type Curve, easeAll, findStretch } from '../../../../easing/src/internal.js';
import { readEase } from '../../clips/ease.js';
import type { ErrorSink } from '../../support/errors.js';
import { checkOptions, refusal } from '../../support/input.js';
import { checkNumbers, LARGEST_DATUM, lengthOf, readWeights } from './numbers.js';
import type { MorphKeys, MorphMethod } from './types.js';

const MOST_KEYS = 100_000;
const KEYS_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['positions', 'weights', 'ease']);

export interface Keys {
  readonly positions: readonly number[];
  /** Undefined where key i is simply target i. */
  readonly rows: readonly (readonly number[])[] | undefined;
  readonly curve: Curve;
}

export function readPositions(call: string, positions: ArrayLike<number>): number[] {
  const where = `${call}: keys.positions`;
  const length = lengthOf(where, positions);
  if (length < 1 || length > MOST_KEYS)
    throw refusal(`${call}: the number of keys`, `from 1 to ${MOST_KEYS}`, length, true);
  checkNumbers(where, positions, LARGEST_DATUM);
  for (let i = 1; i < length; i++) {
    if (positions[i] <= positions[i - 1])
      throw refusal(`${where}[${i}]`, `above the key before it, ${positions[i - 1]}`, positions[i], true);
  }
  return Array.from(positions);
}

export function readKeys(call: string, keys: MorphKeys, method: MorphMethod, targetCount: number): Keys {
  checkOptions(call, 'keys', keys, KEYS_KEYS);
  const { weights, ease = 'linear' } = keys;
  const positions = readPositions(call, keys.positions);
  const curve = readEase(call, 'keys.ease', ease);
  if (method === 'blend') {
    if (weights === undefined) return { positions, rows: undefined, curve };
    throw new TypeError(`${call}: keys.weights is given, but with 'blend' each key is one target. Leave it out.`);
  }
  if (!Array.isArray(weights) || weights.length !== positions.length) {
    throw refusal(
      `${call}: keys.weights`,
      `${positions.length} rows, one for each key`,
      weights,
      Array.isArray(weights),
    );
  }
  return {
    positions,
    rows: Array.from(weights, (row, i) => readWeights(`${call}: keys.weights[${i}]`, row, targetCount)),
    curve,
  };
}

export function rowOf({ rows }: Keys, key: number, targetCount: number): number[] {
  return rows ? [...rows[key]] : Array.from({ length: targetCount }, (_, target) => +(target === key));
}

const single = /* @__PURE__ */ new Float64Array(1);

/** Where a playhead lies: after which key, and how far towards the next. */
export class KeyCursor {
  playhead = NaN;
  key = 0;
  /** Eased. */
  fraction = NaN;

  /** Call it after setting `playhead`, which as an argument would be boxed. */
  locate({ positions, curve }: Keys, errors: ErrorSink): void {
    const { playhead } = this;
    const key = findStretch(positions, 1, positions.length - 1, playhead);
    const along = positions.length > 1 ? (playhead - positions[key]) / (positions[key + 1] - positions[key]) : 0;
    single[0] = Math.min(Math.max(along, 0), 1);
    // On a key the weights are that key's, whatever the curve says.
    if (along > 0 && along < 1) easeAll(curve, single, 1, errors);
    this.key = key;
    this.fraction = single[0];
  }
}
