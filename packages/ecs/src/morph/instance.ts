import type { Engine } from '../playback/engine.js';
import type { MorphState, Recipe } from './definition.js';
import { KeyCursor } from './keys.js';
import { LARGEST_WEIGHT } from './numbers.js';

/** Smaller morphs blend in microseconds in JavaScript, and are not worth a WebAssembly memory each. */
const FEWEST_FLOATS_FOR_SIMD = 4096;
const MOST_SPARE_OUTPUTS = 64;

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
  private playhead = 0.5;

  constructor(
    readonly state: MorphState,
    private readonly index: number,
  ) {
    const { shapes, columns, defaults, keys } = state.recipe;
    this.outputs = state.spareOutputs.pop() ?? shapes.createOutputs();
    // An earlier holder of the id may have left its values there.
    for (const [i, column] of columns.entries()) column[index] = defaults[i];
    state.playhead[index] = keys?.positions[0] ?? 0;
  }

  /** Blends again if the weights or the definition have changed. */
  update(engine: Engine): void {
    const { recipe } = this.state;
    const isEdited = recipe !== this.recipe;
    this.recipe = recipe;
    if (this.weights.length !== recipe.columns.length) this.weights = new Float64Array(recipe.columns.length);
    const hasMoved = recipe.keys ? this.weighByKeys(recipe, isEdited, engine) : this.weighByColumns(recipe);
    if (!hasMoved && !isEdited) return;

    const { shapes, method } = recipe;
    const { kernelChoice } = engine;
    const prefersSimd =
      kernelChoice === 'simd' || (kernelChoice === 'auto' && shapes.floatCount >= FEWEST_FLOATS_FOR_SIMD);
    for (let i = 0; i < this.outputs.length; i++) shapes.blend(this.outputs[i], i, this.weights, method, prefersSimd);
    this.version++;
  }

  release(): void {
    if (this.state.spareOutputs.length < MOST_SPARE_OUTPUTS) this.state.spareOutputs.push(this.outputs);
  }

  private weighByColumns({ columns }: Recipe): boolean {
    let hasMoved = false;
    this.cursor.fraction = 0;
    for (let i = 0; i < columns.length; i++) if (this.setWeight(i, columns[i][this.index])) hasMoved = true;
    return hasMoved;
  }

  private weighByKeys({ keys, method }: Recipe, isEdited: boolean, engine: Engine): boolean {
    const given = this.state.playhead[this.index];
    const playhead = Number.isFinite(given) ? given : 0;
    if (!keys || (playhead === this.playhead && !isEdited)) return false;
    this.playhead = playhead;
    this.cursor.moveTo(keys, playhead, engine.outbox);

    const { key, fraction } = this.cursor;
    const rows = method === 'blend' ? undefined : keys.rows;
    const next = Math.min(key + 1, keys.positions.length - 1);
    let hasMoved = false;
    for (let i = 0; i < this.weights.length; i++) {
      const from = rows ? rows[key][i] : +(i === key);
      const to = rows ? rows[next][i] : +(i === next);
      if (this.setWeight(i, from === to ? from : from * (1 - fraction) + to * fraction)) hasMoved = true;
    }
    return hasMoved;
  }

  /** Returns true if it changed. What is not a finite number counts as 0. */
  private setWeight(target: number, given: number): boolean {
    const weight = Number.isFinite(given) ? Math.min(Math.max(given, -LARGEST_WEIGHT), LARGEST_WEIGHT) : 0;
    if (weight === this.weights[target]) return false;
    this.weights[target] = weight;
    return true;
  }
}
