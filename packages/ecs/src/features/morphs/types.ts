import type { Easing, EasingInput } from '../../../../easing/src/index.js';
import type { Given } from '../../bind/targets/types.js';

/** Named arrays of vertex data: positions, normals, uvs, colours, of any number of components. */
export type MorphAttributes = Readonly<Record<string, ArrayLike<number>>>;

/**
 * `'relative'` is base + Σ weight × target, for targets that are offsets. `'normalized'` is
 * base × (1 − Σ weight) + Σ weight × target. With `'blend'`, each target sits at its own key.
 */
export type MorphMethod = 'relative' | 'normalized' | 'blend';

/** Weights at places along a playhead. Outside them, the nearest key holds. */
export interface MorphKeys {
  /** Ascending, in any unit. */
  readonly positions: ArrayLike<number>;
  /** For each key, a weight for each target. `'blend'` has none. */
  readonly weights?: readonly ArrayLike<number>[];
  /** VertexData the way from each key to the next. The default is `'linear'`. */
  readonly ease?: EasingInput;
}

/** What `defineMorph` takes. All arrays are copied. */
export interface MorphSpec<Name extends string = string> {
  readonly base: MorphAttributes;
  /**
   * In order. An attribute that a target leaves out does not move. In a list, as
   * glTF has them, they are named by their numbers.
   */
  readonly targets: Readonly<Record<Name, MorphAttributes>> | readonly MorphAttributes[];
  /** The default is `'relative'`. */
  readonly method?: MorphMethod;
  /** With keys, `playhead` drives the morph. Without, `weights` do. */
  readonly keys?: MorphKeys;
  /** The weights that an entity starts with, in order or by name. The default is 0. */
  readonly weights?: ArrayLike<number> | Readonly<Partial<Record<Given<Name>, number>>>;
  /** For `findMorphs`. */
  readonly name?: string;
}

/** A morph, shared by any number of entities. It is a tween's target, and can be edited while it plays. */
export interface MorphDefinition<Name extends string = string> {
  /** A column: where each entity is along the keys. */
  readonly playhead: number[];
  /** A column for each target. They count while there are no keys. */
  readonly weights: Readonly<Record<Name, number[]>>;

  targetNames(): string[];
  /**
   * Adds a target, with weight 0 in every key, and returns its column. `'blend'`
   * needs the position of its key, after the others.
   */
  addTarget(name: string, attributes: MorphAttributes, keyPosition?: number): number[];
  replaceTarget(name: string, attributes: MorphAttributes): void;
  /** With `'blend'`, its key goes too. */
  removeTarget(name: string): void;

  /** Replaces them all. One that keeps its name keeps its column and its weights, and a new one has weight 0. */
  setTargets(targets: MorphSpec['targets']): void;

  getKeyWeights(key: number): number[];
  setKeyWeights(key: number, weights: ArrayLike<number>): void;
  getKeyPositions(): number[];
  /** Moves the keys. To change their number, use `setKeys`. */
  setKeyPositions(positions: ArrayLike<number>): void;
  /** Undefined hands the morph back to its free weights. */
  setKeys(keys: MorphKeys | undefined): void;
  /** Linear for a morph with no keys. */
  getEase(): Easing;
  setEase(ease: EasingInput): void;

  getMethod(): MorphMethod;
  setMethod(method: MorphMethod): void;
  getName(): string | undefined;
  setName(name: string | undefined): void;
}
