import { MOST_TARGETS } from '../../kernel/morph-layout.js';
import { MorphStore, sources, weights as sourceWeights } from '../../kernel/morph-store.js';
import { isRecord, refusal, show, suggestion } from '../../support/input.js';
import { checkNumbers, LARGEST_DATUM, lengthOf } from './numbers.js';
import type { MorphAttributes, MorphMethod } from './types.js';

const MOST_ATTRIBUTES = 32;
const MOST_FLOATS = 1 << 26;

export type Target = readonly [name: string, attributes: MorphAttributes];

/** glTF gives these four numbers a vertex in the base, and may give three in a target. */
const HAS_FIXED_W = /^(a?tangents?|color_\d+)$/i;

const withW = (list: ArrayLike<number>): Float32Array =>
  Float32Array.from({ length: (list.length / 3) * 4 }, (_, i) => (i % 4 === 3 ? 0 : list[i - (i >> 2)]));

/** A morph's base and targets, checked and copied. An edit makes a new one, so a refused edit changes nothing. */
export class VertexData {
  readonly attributes: readonly string[];
  readonly targets: readonly string[];
  readonly floatCount: number;
  private readonly store: MorphStore;
  /** By target and then by attribute: the array's number in the store, or −1. The base's come first in the store. */
  private readonly arrayNumbers: readonly (readonly number[])[];
  /** The numbers of the arrays that were given no w, and by attribute whether there are any. */
  private readonly widened = new Set<number>();
  private readonly keepsW: boolean[] = [];

  constructor(call: string, base: MorphAttributes, targets: readonly Target[]) {
    const attributes = Object.keys(checkRecord(`${call}: base`, base));
    if (attributes.length < 1 || attributes.length > MOST_ATTRIBUTES) {
      throw refusal(
        `${call}: the number of attributes in base`,
        `from 1 to ${MOST_ATTRIBUTES}`,
        attributes.length,
        true,
      );
    }
    if (targets.length > MOST_TARGETS)
      throw refusal(`${call}: the number of targets`, `at most ${MOST_TARGETS}`, targets.length, true);

    const lists = attributes.map((name) => ({ where: `${call}: base.${name}`, list: base[name] }));
    const lengths = lists.map(({ where, list }) => lengthOf(where, list));
    this.arrayNumbers = targets.map(([target, given]) => {
      const numbers = attributes.map(() => -1);
      for (const [name, list] of Object.entries(checkRecord(`${call}: target ${show(target)}`, given))) {
        const where = `${call}: target ${show(target)}: ${name}`;
        const place = attributes.indexOf(name);
        if (place < 0) throw new TypeError(`${where} is not an attribute of the base.${suggestion(name, attributes)}`);
        if (HAS_FIXED_W.test(name) && lengths[place] % 4 === 0 && lengthOf(where, list) === (lengths[place] / 4) * 3) {
          this.widened.add(lists.length);
          this.keepsW[place] = true;
        } else if (lengthOf(where, list) !== lengths[place]) {
          throw new RangeError(
            `${where} has ${list.length} numbers, but the base has ${lengths[place]}. Give both the same vertices.`,
          );
        }
        numbers[place] = lists.push({ where, list }) - 1;
      }
      return numbers;
    });
    this.floatCount = lists.reduce((sum, { list }) => sum + list.length, 0);
    if (this.floatCount > MOST_FLOATS) {
      throw refusal(
        `${call}: the count of numbers in the base and all targets`,
        `at most ${MOST_FLOATS}`,
        this.floatCount,
        true,
      );
    }
    this.attributes = attributes;
    this.targets = targets.map(([name]) => name);
    this.store = new MorphStore(
      lists.map(({ where, list }, i) => {
        checkNumbers(where, list, LARGEST_DATUM);
        return this.widened.has(i) ? withW(list) : new Float32Array(list);
      }),
    );
  }

  /** The same base, with the targets that `edit` makes of these. */
  edited(call: string, edit: (targets: Target[]) => Target[]): VertexData {
    const named = (numbers: readonly number[]): MorphAttributes =>
      Object.fromEntries(
        this.attributes.flatMap((name, i) => (numbers[i] < 0 ? [] : [[name, this.asGiven(numbers[i])]])),
      );
    const base = named(this.attributes.map((_, i) => i));
    return new VertexData(call, base, edit(this.targets.map((name, i) => [name, named(this.arrayNumbers[i])])));
  }

  createOutputs(): Float32Array[] {
    return this.attributes.map((_, i) => new Float32Array(this.store.arrays[i].length));
  }

  /** Blends one attribute. A target of weight 0 is skipped, and one without the attribute stands for the base. */
  blend(out: Float32Array, attribute: number, weights: Float64Array, method: MorphMethod, prefersSimd: boolean): void {
    let count = 1;
    let baseWeight = method === 'blend' ? 0 : 1;
    for (let target = 0; target < weights.length; target++) {
      const array = this.arrayNumbers[target][attribute];
      if (array < 0 && method === 'blend') baseWeight += weights[target];
      if (array < 0 || weights[target] === 0) continue;
      if (method === 'normalized') baseWeight -= weights[target];
      sources[count] = array;
      sourceWeights[count++] = weights[target];
    }
    sources[0] = attribute;
    sourceWeights[0] = baseWeight;
    this.store.blend(out, count, prefersSimd);
    const base = this.store.arrays[attribute];
    if (this.keepsW[attribute]) for (let w = 3; w < out.length; w += 4) out[w] = base[w];
  }

  private asGiven(number: number): Float32Array {
    const array = this.store.arrays[number];
    return this.widened.has(number) ? array.filter((_, i) => i % 4 !== 3) : array;
  }
}

function checkRecord(where: string, attributes: MorphAttributes): MorphAttributes {
  if (isRecord(attributes)) return attributes;
  throw refusal(where, 'an object of arrays, such as { position }', attributes, false);
}
