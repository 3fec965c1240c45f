import { checkNames, partAt } from '../../ecs/src/bind/targets/by-field.js';
import { checkChoice, numberRefusal, refusal } from '../../ecs/src/support/input.js';
import type { KeyedColumn } from './columns.js';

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

export const OPTION_KEYS: readonly string[] = ['snap', 'as'];

/** The caller has checked the options' keys. */
export function readSettings(call: string, options: InterpolationOptions, columns: readonly KeyedColumn[]): Settings {
  const { as, snap = Infinity } = options;
  const paths = columns.map(({ keys }) => keys);
  checkNames(`${call}: as`, as, paths, 'column');
  const kinds = paths.map((keys) => checkChoice(`${call}: as`, partAt(as, keys) ?? 'number', KINDS));
  if (!(typeof snap === 'number' && snap > 0)) throw numberRefusal(`${call}: snap`, 'above 0', snap);
  for (let first = 0; first < kinds.length; first++) {
    if (kinds[first] !== 'quat') continue;
    if (kinds.slice(first, first + 4).filter((kind) => kind === 'quat').length < 4)
      throw refusal(`${call}: a 'quat'`, '4 columns in a row', as, false);
    first += 3;
  }
  return { snap, kinds };
}
