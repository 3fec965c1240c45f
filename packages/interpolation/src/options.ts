import { isRecord } from '../../ecs/src/support/input.js';
import { refusal } from './checks.js';
import { type Column, partAt } from './columns.js';

/** `'angle'` and `'degrees'` take the shortest turn. `'quat'` is a slerp over four columns. */
export type InterpolationKind = 'number' | 'angle' | 'degrees' | 'quat';

type ByColumn<Leaf> = Leaf | { readonly [key: string]: ByColumn<Leaf> };

/** How the way between two samples is shown. */
export interface InterpolationOptions {
  /** A jump longer than this, over all the plain numbers together, is not smoothed. */
  readonly snap?: number;
  /** One kind for all the columns, or one for some of them, in the component's shape. */
  readonly as?: ByColumn<InterpolationKind>;
}

export interface Settings {
  readonly snap: number;
  /** By column. */
  readonly kinds: readonly InterpolationKind[];
}

const KINDS: readonly InterpolationKind[] = ['number', 'angle', 'degrees', 'quat'];

function checkNames(call: string, as: unknown, name: string, columns: readonly Column[]): void {
  if (!columns.some((column) => `${column.name}.`.startsWith(`${name}.`)))
    throw new TypeError(`${call}: as${name} names no column.`);
  if (isRecord(as)) for (const [key, part] of Object.entries(as)) checkNames(call, part, `${name}.${key}`, columns);
}

/** `more` are the caller's own options. */
export function readSettings(
  call: string,
  options: InterpolationOptions,
  columns: readonly Column[],
  ...more: string[]
): Settings {
  if (!isRecord(options as unknown)) throw refusal(`${call}: options`, 'an object', options);
  for (const key in options)
    if (!['snap', 'as', ...more].includes(key)) throw new TypeError(`${call}: there is no option '${key}'.`);
  const { as, snap = Infinity } = options;
  checkNames(call, as, '', columns);
  const kinds = columns.map(({ keys }) => (partAt(as, keys) ?? 'number') as InterpolationKind);
  if (!kinds.every((kind) => KINDS.includes(kind))) throw refusal(`${call}: as`, `one of ${KINDS.join(', ')}`, as);
  if (!(typeof snap === 'number' && snap > 0)) throw refusal(`${call}: snap`, 'above 0', snap);
  for (let first = 0; first < kinds.length; first++) {
    if (kinds[first] !== 'quat') continue;
    if (kinds.slice(first, first + 4).filter((kind) => kind === 'quat').length < 4)
      throw refusal(`${call}: a 'quat'`, '4 columns in a row', as);
    first += 3;
  }
  return { snap, kinds };
}
