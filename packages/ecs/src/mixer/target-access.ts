/** Reads and writes the game's numbers for the mixer's targets, one at a time and under any offsets. */

import type { Layers } from '../layers/layers.js';
import type { ErrorSink } from '../support/errors.js';
import { readNumber, scatter } from '../targets/access.js';
import type { Column, Columns } from '../targets/column.js';
import type { Vector } from '../targets/object-access.js';
import type { Cells, Input } from './cells.js';

/** In place of a target's entity: it has been removed, and nothing is to be written. */
export const GONE = -2;

const onePlace = /* @__PURE__ */ new Int32Array(1);
const oneValue = /* @__PURE__ */ new Float64Array(1);

export class TargetAccess {
  /** True within a step's pass. The stacks then have their bases already, and are about to be laid on. */
  isInPass = false;

  constructor(
    private readonly cells: Cells<Input>,
    private readonly layers: Layers,
    private readonly columns: Columns,
    private readonly errors: ErrorSink,
  ) {}

  /** Sets a target's `shown`. Anything that is not a finite number counts as 0. */
  read(target: number): void {
    const { homes, places, shown } = this.cells;
    const home = homes[target] as Column;
    const place = places[target];
    if (this.isInPass) {
      const stack = this.layers.stackAt(home, place);
      if (stack) oneValue[0] = stack.bases[stack.find(place)];
      else readNumber(home, place, oneValue);
    } else {
      this.columns.refresh(home);
      if (!this.layers.readUnderOffsets(home, place, oneValue)) readNumber(home, place, oneValue);
    }
    shown[target] = oneValue[0];
  }

  /** Writes a target's result. */
  write(target: number): void {
    const { homes, places, entities, results } = this.cells;
    const home = homes[target] as Column;
    if (entities[target] === GONE) return;
    if (!this.isInPass) this.columns.refresh(home);
    // Alike on purpose, so that each store meets one kind of array.
    if (home.kind === 'Float32Array') home.array[places[target]] = results[target];
    else if (home.kind === 'Float64Array') home.array[places[target]] = results[target];
    else {
      onePlace[0] = places[target];
      oneValue[0] = results[target];
      scatter(home, onePlace, oneValue, 1, this.errors);
    }
    if (this.layers.stacks.length > 0) this.rebase(target);
  }

  /** Writes the four targets of a rotation, by its first cell: in one go, if they are a three.js quaternion. */
  writeRotation(head: number): void {
    const { targets, homes, places, results } = this.cells;
    const x = targets[head];
    const w = targets[head + 3];
    const { objects, field } = homes[x] as Column;
    const isWhole =
      objects?.profiles[places[x]].isQuaternion &&
      places[w] === places[x] &&
      field.key === 'x' &&
      homes[w]?.field.key === 'w' &&
      homes[targets[head + 1]]?.field.key === 'y';
    try {
      if (isWhole) {
        const quaternion = objects.holders[places[x]] as Vector;
        const y = targets[head + 1];
        const z = targets[head + 2];
        if (
          quaternion.x !== results[x] ||
          quaternion.y !== results[y] ||
          quaternion.z !== results[z] ||
          quaternion.w !== results[w]
        )
          quaternion.set(results[x], results[y], results[z], results[w]);
      }
    } catch (error) {
      this.errors.fail(error);
    }
    for (let cell = head; cell < head + 4; cell++) {
      if (!isWhole) this.write(targets[cell]);
      else if (this.layers.stacks.length > 0) this.rebase(targets[cell]);
    }
  }

  private rebase(target: number): void {
    const { homes, places } = this.cells;
    const stack = this.layers.stackAt(homes[target], places[target]);
    if (!stack) return;
    stack.rebase(stack.find(places[target]));
    if (!this.isInPass) this.layers.lay(stack, stack.find(places[target]));
  }
}
