/** Defining a morph, and editing it. Each edit checks all that it is given before it changes anything. */
import { readEase } from '../../clips/ease.js';
import {
  checkChoice,
  checkOptions,
  isList,
  isRecord,
  numberRefusal,
  refusal,
  show,
  suggestion,
} from '../../support/input.js';
import { type Keys, readKeys, readPositions, rowOf } from './keys.js';
import { readWeights } from './numbers.js';
import type { MorphDefinition, MorphMethod, MorphSpec } from './types.js';
import { type Target, VertexData } from './vertex-data.js';

/** All that decides a morph's output, apart from an entity's columns. An edit replaces it, which is how entities notice. */
export interface Recipe {
  readonly vertexData: VertexData;
  readonly method: MorphMethod;
  readonly keys: Keys | undefined;
  /** By target. */
  readonly columns: readonly number[][];
  readonly defaults: readonly number[];
}

/** The inside of a definition. */
export interface MorphState {
  recipe: Recipe;
  name: string | undefined;
  readonly playhead: number[];
  /** Outputs that removed entities have left. */
  readonly spareOutputs: Float32Array[][];
}

const SPEC_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  'base',
  'targets',
  'method',
  'keys',
  'weights',
  'name',
]);
const states = /* @__PURE__ */ new WeakMap<object, MorphState>();

export function stateOf(call: string, definition: object): MorphState {
  const state = states.get(definition);
  if (state) return state;
  throw refusal(`${call}: morph`, 'from defineMorph()', definition, false);
}

const readMethod = (call: string, method: MorphMethod): MorphMethod =>
  checkChoice(`${call}: method`, method, ['relative', 'normalized', 'blend']);

function readName(call: string, name: string | undefined): string | undefined {
  if (name === undefined || typeof name === 'string') return name;
  throw refusal(`${call}: name`, 'text', name, false);
}

function readDefaults(given: MorphSpec['weights'], targets: readonly string[]): number[] {
  if (isList(given)) return readWeights('defineMorph: weights', given as ArrayLike<number>, targets.length);
  const named = new Map(Object.entries(given ?? {}));
  if (given !== undefined) checkOptions('defineMorph', 'weights', given, new Set(targets));
  return readWeights(
    'defineMorph: weights',
    targets.map((name) => named.get(name) ?? 0),
    targets.length,
  );
}

function listTargets(call: string, targets: MorphSpec['targets']): Target[] {
  if (isRecord(targets) || Array.isArray(targets)) return Object.entries(targets) as Target[];
  throw refusal(`${call}: targets`, 'an object or a list of targets', targets, false);
}

function checked(call: string, recipe: Recipe): Recipe {
  const keyCount = recipe.keys?.positions.length ?? 0;
  const { length } = recipe.vertexData.targets;
  if (recipe.method !== 'blend' || (keyCount === length && length > 0)) return recipe;
  throw new RangeError(
    `${call}: 'blend' has ${length} targets and ${keyCount} keys. Give it at least one target, and a key for each.`,
  );
}

/** Checks and copies a morph's data, which all its entities then share. */
export function defineMorph<Name extends string = string>(spec: MorphSpec<Name>): MorphDefinition<Name> {
  const call = 'defineMorph';
  checkOptions(call, 'spec', spec, SPEC_KEYS);
  const { base, targets, method = 'relative', keys } = spec;
  const vertexData = new VertexData(call, base, listTargets(call, targets));
  const recipe = checked(call, {
    vertexData,
    method: readMethod(call, method),
    keys: keys === undefined ? undefined : readKeys(call, keys, method, vertexData.targets.length),
    columns: vertexData.targets.map(() => []),
    defaults: readDefaults(spec.weights as MorphSpec['weights'], vertexData.targets),
  });
  const state = { recipe, name: readName(call, spec.name), playhead: [], spareOutputs: [] };
  const definition = createEditor(state);
  states.set(definition, state);
  return definition as MorphDefinition<Name>;
}

function createEditor(state: MorphState): MorphDefinition {
  // With no prototype, a target can have any name.
  const weights: Record<string, number[]> = Object.create(null);
  for (const [i, name] of state.recipe.vertexData.targets.entries()) weights[name] = state.recipe.columns[i];

  function change(call: string, changes: Partial<Recipe>): void {
    state.recipe = checked(call, { ...state.recipe, ...changes });
  }

  function placeOf(call: string, name: string): number {
    const { targets } = state.recipe.vertexData;
    if (targets.includes(name)) return targets.indexOf(name);
    throw new RangeError(`${call}: there is no target ${show(name)}.${suggestion(String(name), targets)}`);
  }

  function keysFor(call: string, key = 0): Keys {
    const { keys } = state.recipe;
    if (!keys) throw new TypeError(`${call}: the morph has no keys. Give it some with setKeys.`);
    if (Number.isInteger(key) && key >= 0 && key < keys.positions.length) return keys;
    throw numberRefusal(`${call}: key`, `a whole number from 0 to ${keys.positions.length - 1}`, key);
  }

  const targetCount = (): number => state.recipe.vertexData.targets.length;
  const allRows = (keys: Keys): number[][] => keys.positions.map((_, key) => rowOf(keys, key, targetCount()));

  return {
    playhead: state.playhead,
    weights,
    targetNames: () => [...state.recipe.vertexData.targets],

    addTarget(name, attributes, keyPosition) {
      const call = 'morph.addTarget';
      const { vertexData, method, keys, columns, defaults } = state.recipe;
      if (typeof name !== 'string' || name in weights) {
        throw refusal(
          `${call}: name`,
          'text that no target has yet',
          name,
          typeof name === 'string',
          'To change one, use replaceTarget.',
        );
      }
      if ((method === 'blend') !== (keyPosition !== undefined)) {
        throw refusal(`${call}: keyPosition`, "a number with 'blend', and left out otherwise", keyPosition, false);
      }
      const column: number[] = [];
      change(call, {
        keys:
          keys &&
          (keyPosition === undefined
            ? { ...keys, rows: allRows(keys).map((row) => [...row, 0]) }
            : { ...keys, rows: undefined, positions: readPositions(call, [...keys.positions, keyPosition]) }),
        vertexData: vertexData.edited(call, (targets) => [...targets, [name, attributes]]),
        columns: [...columns, column],
        defaults: [...defaults, 0],
      });
      weights[name] = column;
      return column;
    },

    replaceTarget(name, attributes) {
      const call = 'morph.replaceTarget';
      const place = placeOf(call, name);
      change(call, {
        vertexData: state.recipe.vertexData.edited(call, (targets) =>
          targets.map((old, i) => (i === place ? [name, attributes] : old)),
        ),
      });
    },

    removeTarget(name) {
      const call = 'morph.removeTarget';
      const place = placeOf(call, name);
      const { vertexData, method, keys, columns, defaults } = state.recipe;
      const without = <T>(list: readonly T[]): T[] => list.filter((_, i) => i !== place);
      change(call, {
        keys:
          keys &&
          (method === 'blend'
            ? { ...keys, rows: undefined, positions: without(keys.positions) }
            : { ...keys, rows: allRows(keys).map(without) }),
        vertexData: vertexData.edited(call, without),
        columns: without(columns),
        defaults: without(defaults),
      });
      delete weights[name];
    },

    setTargets(given) {
      const call = 'morph.setTargets';
      const { vertexData: old, method, keys, columns, defaults } = state.recipe;
      const vertexData = old.edited(call, () => listTargets(call, given));
      const places = vertexData.targets.map((name) => old.targets.indexOf(name));
      const reordered = (row: readonly number[]): number[] => places.map((place) => row[place] ?? 0);
      change(call, {
        keys: keys && { ...keys, rows: method === 'blend' ? undefined : allRows(keys).map(reordered) },
        vertexData,
        columns: places.map((place) => columns[place] ?? []),
        defaults: reordered(defaults),
      });
      for (const name of old.targets) delete weights[name];
      for (const [i, name] of vertexData.targets.entries()) weights[name] = state.recipe.columns[i];
    },

    getKeyWeights(key) {
      const keys = keysFor('morph.getKeyWeights', key ?? null);
      return rowOf(state.recipe.method === 'blend' ? { ...keys, rows: undefined } : keys, key, targetCount());
    },

    setKeyWeights(key, row) {
      const call = 'morph.setKeyWeights';
      const keys = keysFor(call, key ?? null);
      if (state.recipe.method === 'blend')
        throw new TypeError(`${call}: with 'blend' each key is one target. Set another method first.`);
      const rows = [...(keys.rows ?? allRows(keys))];
      rows[key] = readWeights(`${call}: the weights of key ${key}`, row, targetCount());
      change(call, { keys: { ...keys, rows } });
    },

    getKeyPositions: () => [...(state.recipe.keys?.positions ?? [])],

    setKeyPositions(given) {
      const call = 'morph.setKeyPositions';
      const keys = keysFor(call);
      const positions = readPositions(call, given);
      if (positions.length !== keys.positions.length) {
        throw refusal(
          `${call}: positions`,
          `${keys.positions.length}, one for each key`,
          positions,
          true,
          'To change their number, use setKeys.',
        );
      }
      change(call, { keys: { ...keys, positions } });
    },

    setKeys(keys) {
      change('morph.setKeys', {
        keys: keys === undefined ? undefined : readKeys('morph.setKeys', keys, state.recipe.method, targetCount()),
      });
    },

    getEase: () => (state.recipe.keys?.curve ?? readEase('morph.getEase', 'ease', 'linear')).easing,
    setEase: (ease) =>
      change('morph.setEase', {
        keys: { ...keysFor('morph.setEase'), curve: readEase('morph.setEase', 'ease', ease) },
      }),
    getMethod: () => state.recipe.method,
    setMethod: (method) => change('morph.setMethod', { method: readMethod('morph.setMethod', method) }),
    getName: () => state.name,
    setName(name) {
      state.name = readName('morph.setName', name);
    },
  };
}
