import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { writeRow } from '../../core/tracks/row.js';
import { IDS } from '../../kernel/layout.js';
import { clockOf } from '../../storage/rows/clock.js';

/** Steps leave alone the fields that never change. After a restore those may show another future's, and are written once more. */
export class StillFields implements Plugin {
  private isStale = false;

  constructor(private readonly engine: Engine) {}

  afterRestore(): void {
    this.isStale = true;
  }

  beforeStep(): void {
    if (!this.isStale) return;
    this.isStale = false;
    const { rows } = this.engine;
    for (const batch of rows.batches) {
      for (let i = 0; batch?.isActive && !batch.isRewritten && i < batch.count; i++) {
        const id = rows.heap.ints[2 * (batch.addressOf(i) + IDS) + 1];
        writeRow(this.engine, id, clockOf(rows, id));
      }
    }
  }
}
