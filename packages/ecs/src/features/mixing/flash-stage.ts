/** The mixer's last stage. A flash is an input whose values stand still and whose weight falls, on top of the offsets. */

import type { Column } from '../../bind/targets/column.js';
import type { Stack } from '../../compositor/stack.js';
import type { Stacks, TopStage } from '../../compositor/stages.js';
import { clockOf } from '../../storage/rows/clock.js';
import type { Evaluator } from '../../storage/rows/evaluator.js';
import type { Rows } from '../../storage/rows/rows.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Input } from './cells.js';
import { Cells } from './cells.js';
import type { MixKind } from './kinds.js';
import { from, mixKindOf, mixValues, share, to } from './kinds.js';

interface Flash extends Input {
  /** Of its row. */
  readonly id: number;
}

export class FlashStage implements TopStage {
  private readonly cells: Cells<Flash>;
  private readonly byId = new Map<number, Flash>();
  private readonly counter = { next: 0 };

  constructor(
    private readonly rows: Rows,
    private readonly evaluator: Evaluator,
    private readonly overlays: Stacks,
  ) {
    this.cells = new Cells(rows.bindings.columns);
  }

  add(id: number): void {
    const { rows, cells } = this;
    const { columns, motions, starts } = rows.batchOf(id);
    const index = rows.indexOf(id);
    const flash: Flash = { id, layer: 0, pile: 0, order: this.counter.next++, cells: [], lowestCount: 0 };
    const targets = (columns as Column[]).map((column) => cells.find(column, index) || cells.addTarget(column, index));
    for (let field = 0; field < columns.length; field += motions[field].width) {
      // A list may name an object twice.
      if (cells.cellOf(flash, targets[field]) !== 0) continue;
      const head = cells.add(flash, mixKindOf(rows, id, field) as MixKind, targets, field);
      for (let lane = 0; lane < motions[field].width; lane++)
        cells.values[head + lane] = rows.get(id, starts[field + lane]);
    }
    this.byId.set(id, flash);
  }

  remove(id: number): void {
    const { cells } = this;
    const heads = [...(this.byId.get(id) as Flash).cells];
    const targets = cells.targetsOf(heads);
    for (const head of heads) cells.remove(head);
    for (const target of targets) if (cells.above[target] === 0) cells.removeTarget(target);
    this.byId.delete(id);
  }

  mixAll(): void {
    // They are in the order in which they were added, which is the right one.
    this.cells.all.forEach(this.mixFlash);
  }

  show(stack: Stack, entry: number): void {
    const { cells } = this;
    const targets = [cells.find(stack.column, stack.indices[entry])];
    const heads = cells.around(targets);
    const entries = targets.map((target) => (target === targets[0] ? ([stack, entry] as const) : this.entryOf(target)));
    for (const [each, at] of entries) {
      each.notice(at, false);
      each.addUp(at, at + 1, false);
    }
    for (const head of heads) {
      this.weigh(cells.inputs[head] as Flash);
      this.mix(head);
    }
    for (const [each, at] of entries) each.write(at, this.evaluator.span.errors);
  }

  save(saved: SavedState): void {
    saved.fields(this.counter, 'next');
    saved.contents(this.byId);
    this.cells.save(saved);
  }

  private readonly mixFlash = (flash: Flash): void => {
    this.weigh(flash);
    for (let i = 0; i < flash.cells.length; i++) this.mix(flash.cells[i]);
  };

  /** Sets `share` to how far the flash has gone back to what lies under it. */
  private weigh({ id }: Flash): void {
    const { evaluator } = this;
    evaluator.clock = clockOf(this.rows, id);
    evaluator.loadRow(id);
    const weight = this.overlays.base?.weightOf(id) ?? 1;
    const { progress } = evaluator.span.kernel;
    share[0] = weight === 1 ? progress[0] : 1 - (1 - progress[0]) * weight;
  }

  private mix(head: number): void {
    const { values, targets, places, kinds } = this.cells;
    const width = this.cells.widthOf(head);
    for (let lane = 0; lane < width; lane++) {
      const stack = this.stackOf(targets[head + lane]);
      from[lane] = values[head + lane];
      to[lane] = stack.values[stack.find(places[targets[head + lane]])];
    }
    mixValues(kinds[head] as MixKind, this.evaluator.span.errors);
    for (let lane = 0; lane < width; lane++) {
      const stack = this.stackOf(targets[head + lane]);
      stack.values[stack.find(places[targets[head + lane]])] = from[lane];
    }
  }

  private stackOf(target: number): Stack {
    return this.overlays.stackAt(this.cells.homes[target], this.cells.places[target]) as Stack;
  }

  private entryOf(target: number): readonly [Stack, number] {
    return [this.stackOf(target), this.stackOf(target).find(this.cells.places[target])];
  }
}
