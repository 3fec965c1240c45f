/** Reads and writes the game's numbers for the mixer's targets, one at a time and under any offsets. */

import { loadNumber } from '../../bind/targets/access.js';
import type { Bindings } from '../../bind/targets/binding.js';
import type { Column } from '../../bind/targets/column.js';
import type { Vector } from '../../bind/targets/object-access.js';
import { storeNumber } from '../../bind/targets/one-number.js';
import type { Overlays } from '../../compositor/overlays.js';
import type { ErrorSink } from '../../support/errors.js';
import type { Cells, Input } from './cells.js';

/** In place of a target's entity: it has been removed, and nothing is to be written. */
export const GONE = -2;

export class TargetAccess {
  /** True within a step's pass. The stacks then have their bases already, and are about to be laid on. */
  isInPass = false;

  constructor(
    private readonly cells: Cells<Input>,
    private readonly overlays: Overlays,
    private readonly bindings: Bindings,
    private readonly errors: ErrorSink,
  ) {}

  /** Sets a target's `shown`. Anything that is not a finite number counts as 0. */
  read(target: number): void {
    const { homes, places, shown } = this.cells;
    const home = homes[target] as Column;
    const stack = this.overlays.stackAt(home, places[target]);
    if (!this.isInPass) this.bindings.columns.refresh(home);
    if (stack && !this.isInPass) stack.notice(stack.find(places[target]), this.overlays.isLifted);
    if (stack) shown[target] = stack.bases[stack.find(places[target])];
    else loadNumber(home, places[target], shown, target);
  }

  /** Writes a target's result. */
  write(target: number): void {
    const { homes, places, entities, results, shown } = this.cells;
    if (entities[target] === GONE) return;
    if (!this.isInPass) this.bindings.columns.refresh(homes[target] as Column);
    storeNumber(homes[target] as Column, places[target], results, target, this.errors);
    shown[target] = results[target];
    if (this.overlays.stacks.length > 0) this.rebase(target);
  }

  /** Whether the targets of a rotation, by its first cell, are the fields of a three.js quaternion in their order. */
  isQuaternion(head: number): boolean {
    const { targets, homes, places } = this.cells;
    const place = places[targets[head]];
    if (!homes[targets[head]]?.objects?.profiles[place].isQuaternion) return false;
    for (let lane = 0; lane < 4; lane++)
      if (places[targets[head + lane]] !== place || homes[targets[head + lane]]?.field.key !== 'xyzw'[lane])
        return false;
    return true;
  }

  /** Writes those in one go. Each of its setters would work out the Euler angles anew. */
  writeQuaternion(head: number): void {
    const { targets, places, results, shown } = this.cells;
    const quaternion = this.bindings.objects.holders[places[targets[head]]] as Vector;
    quaternion.set(
      results[targets[head]],
      results[targets[head + 1]],
      results[targets[head + 2]],
      results[targets[head + 3]],
    );
    for (let cell = head; cell < head + 4; cell++) shown[targets[cell]] = results[targets[cell]];
    if (this.overlays.stacks.length > 0) for (let cell = head; cell < head + 4; cell++) this.rebase(targets[cell]);
  }

  private rebase(target: number): void {
    const { homes, places } = this.cells;
    const stack = this.overlays.stackAt(homes[target], places[target]);
    if (!stack) return;
    stack.rebase(stack.find(places[target]));
    if (!this.isInPass) this.overlays.lay(stack, stack.find(places[target]));
  }
}
