import type { Engine } from '../../core/engine/engine.js';
import { MOST_TARGETS } from '../../kernel/morph-layout.js';
import type { MorphState, Recipe } from './definition.js';
import { KeyCursor } from './keys.js';
import { LARGEST_WEIGHT } from './numbers.js';

/** Smaller morphs blend in microseconds in JavaScript, and are not worth a copy in WebAssembly memory. */
const FEWEST_FLOATS_FOR_SIMD = 4096;
const MOST_SPARE_OUTPUTS = 64;

const wanted = /* @__PURE__ */ new Float64Array(MOST_TARGETS);

/** One entity's morph. */
export class MorphInstance {
  /** By attribute. Ordinary arrays, so that no change of the kernel's memory can detach them. */
  readonly outputs: Float32Array[];
  readonly cursor: KeyCursor = new KeyCursor();
  /** What the outputs were blended with. */
  weights: Float64Array = new Float64Array(0);
  /** Grows whenever the outputs change. */
  version = 0;
  private recipe: Recipe | undefined;

  constructor(
    readonly state: MorphState,
    readonly index: number,
  ) {
    const { vertexData, columns, defaults } = state.recipe;
    this.outputs = state.spareOutputs.pop() ?? vertexData.createOutputs();
    // An earlier holder of the id may have left its values there.
    for (const [i, column] of columns.entries()) column[index] = defaults[i];
    state.playhead[index] = 0;
  }

  /** Blends again if the weights or the definition have changed. */
  update(engine: Engine): void {
    const { recipe } = this.state;
    const isEdited = recipe !== this.recipe;
    this.recipe = recipe;
    if (this.weights.length !== recipe.columns.length) this.weights = new Float64Array(recipe.columns.length);
    const hasMoved = recipe.keys ? this.weighByKeys(recipe, isEdited, engine) : this.weighByColumns(recipe);
    if (!hasMoved && !isEdited) return;

    const { vertexData, method } = recipe;
    const { choice } = engine.rows.heap;
    const prefersSimd = choice === 'simd' || (choice === 'auto' && vertexData.floatCount >= FEWEST_FLOATS_FOR_SIMD);
    for (let i = 0; i < this.outputs.length; i++)
      vertexData.blend(this.outputs[i], i, this.weights, method, prefersSimd);
    this.version++;
  }

  release(): void {
    if (this.state.spareOutputs.length < MOST_SPARE_OUTPUTS) this.state.spareOutputs.push(this.outputs);
  }

  private weighByColumns({ columns }: Recipe): boolean {
    this.cursor.fraction = 0;
    // The plus turns an unset place into NaN, and lets the engine read the rest unboxed.
    for (let i = 0; i < columns.length; i++) wanted[i] = +columns[i][this.index];
    return this.takeWanted();
  }

  private weighByKeys({ keys, method }: Recipe, isEdited: boolean, engine: Engine): boolean {
    const playhead = +this.state.playhead[this.index] || 0;
    if (!keys || (playhead === this.cursor.playhead && !isEdited)) return false;
    this.cursor.playhead = playhead;
    this.cursor.locate(keys, engine.events);

    const { key, fraction } = this.cursor;
    const rows = method === 'blend' ? undefined : keys.rows;
    const next = Math.min(key + 1, keys.positions.length - 1);
    for (let i = 0; i < this.weights.length; i++) {
      const from = rows ? rows[key][i] : +(i === key);
      const to = rows ? rows[next][i] : +(i === next);
      wanted[i] = from === to ? from : from * (1 - fraction) + to * fraction;
    }
    return this.takeWanted();
  }

  /** Returns true if any weight changed. NaN counts as 0. */
  private takeWanted(): boolean {
    const { weights } = this;
    let hasMoved = false;
    for (let i = 0; i < weights.length; i++) {
      const weight = Math.min(Math.max(wanted[i], -LARGEST_WEIGHT), LARGEST_WEIGHT) || 0;
      hasMoved ||= weight !== weights[i];
      weights[i] = weight;
    }
    return hasMoved;
  }
}
