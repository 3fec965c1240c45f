/** Reads `as`: what the numbers in each field mean. */

import { checkNames } from '../../bind/targets/by-field.js';
import { type Field, isObject } from '../../bind/targets/field.js';
import { EACH_OBJECT } from '../../bind/targets/object-fields.js';
import { type ValueReader, valueKeysOf } from '../../bind/targets/values.js';
import { combine, type Kind, type Motion, partOf } from '../../storage/rows/motion.js';
import { checkChoice, refusal } from '../../support/input.js';
import type { Track } from '../track.js';
import { ANGLE, DEGREES } from './angle.js';
import { ARGB, COLOR, COLOR_OR_NUMBER, RGBA } from './color.js';
import { INTERPOLATED, type Interpolator, NUMBER } from './number.js';
import { OKLAB } from './oklab.js';
import { QUATERNION } from './quaternion.js';

/**
 * `'angle'` and `'degrees'` take the shortest turn. `'color'` and `'oklab'` are packed 0xRRGGBB, and `'argb'` and
 * `'rgba'` in the order of their letters. `'quat'` is a slerp over four fields.
 */
export type ValueKind = 'number' | 'angle' | 'degrees' | 'color' | 'oklab' | 'argb' | 'rgba' | 'quat' | Interpolator;

const KINDS = {
  number: NUMBER,
  angle: ANGLE,
  degrees: DEGREES,
  color: COLOR,
  oklab: OKLAB,
  argb: ARGB,
  rgba: RGBA,
  quat: QUATERNION,
};
const NAMES = /* @__PURE__ */ Object.keys(KINDS) as (keyof typeof KINDS)[];

export function readKind(where: string, as: unknown = 'number'): Kind {
  return typeof as === 'function' ? INTERPOLATED : KINDS[checkChoice(where, as, NAMES)];
}

/** The kind of one field. `mayInfer` is false where only numbers will do, as they are to be added up. */
function kindOfField(where: string, as: unknown, reader: ValueReader, field: Field, mayInfer: boolean): Kind {
  const kind = readKind(where, as);
  const meaning = reader.meanings?.get(field);
  if (meaning === 'colorText') return kind.colorName || kind === INTERPOLATED ? kind : COLOR;
  if (meaning === 'level' && kind.colorName) {
    if (kind === COLOR) return NUMBER;
    throw refusal(where, "'color' for a three.js Color, which is blended in r, g and b", as, true);
  }
  if (as !== undefined || !mayInfer) return kind;
  return meaning === 'quat' ? QUATERNION : field.isNamedAsColor ? COLOR_OR_NUMBER : kind;
}

/** The motion that blends the fields that `reader` has read. Where `as` is silent, it goes by their names and classes. */
export function readKinds(
  call: string,
  as: unknown,
  reader: ValueReader,
  mayInfer = true,
): Pick<Track, 'motion' | 'kindTable'> {
  const fields = reader.fields.slice(0, reader.count);
  const where = `${call}: as`;
  if (isObject(as))
    checkNames(
      where,
      as,
      fields.map((field) => valueKeysOf(reader.target, field)),
      'field that is animated',
    );
  const given = fields.map((field) => reader.asOf(field));
  const kinds = fields.map((field, i) =>
    kindOfField(isObject(as) ? where + reader.name(field) : where, given[i], reader, field, mayInfer),
  );
  for (let first = 0, end = 1; first < kinds.length; first = end++) {
    while (kinds[end] === kinds[first]) end++;
    // Several rotations need `as` by field, or a slip in the fields of one would go unnoticed.
    if (
      kinds[first] === QUATERNION &&
      (as !== 'quat' || reader.target === EACH_OBJECT ? (end - first) % 4 !== 0 : end - first !== 4)
    )
      throw refusal(`${call}: the number of fields of a 'quat'`, '4: x, y, z and w', end - first, true);
  }
  const kindTable = kinds.includes(INTERPOLATED) ? given.map((each) => typeof each === 'function' && each) : undefined;
  return { motion: combine(kinds), kindTable };
}

export const kindAt = (motion: Motion, field: number): Kind => partOf(motion, field).kind as Kind;

/** Whether `test` holds for every kind in a motion. */
export const everyKind = (motion: Motion, test: (kind: Kind) => unknown): boolean =>
  (motion.parts ?? [motion]).every((part) => test(part.kind as Kind));

/** Refuses values that their kinds cannot hold. NaN is a field left out. `where` names the call and the argument. */
export function checkValues(where: string, motion: Motion, values: readonly number[]): void {
  for (let field = 0; field < values.length; field += partOf(motion, field).width) {
    const { width, check } = kindAt(motion, field);
    const value = Array.from({ length: width }, (_, lane) => values[field + lane] ?? NaN);
    if (!value.every(Number.isNaN)) check?.(where, value);
  }
}
