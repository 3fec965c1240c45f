/** Saves and restores what `tweenSystem` advances. Each part says what it needs back. */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { loseEntity } from '../../core/runs/losses.js';
import { writeRow } from '../../core/tracks/row.js';
import { IDS } from '../../kernel/layout.js';
import { ENTITY, PREVIOUS } from '../../storage/records/records.js';
import { clockOf } from '../../storage/rows/clock.js';
import { IntList } from '../../support/int-list.js';
import { Recording } from './recording.js';
import type { TagChanges } from './tags.js';

/** The entities that had the `Tween` tag before a restore. */
const formerlyTagged = /* @__PURE__ */ new IntList();
const tagged = /* @__PURE__ */ new IntList();

/** Some may be listed twice. */
function listTagged({ records, entities }: Engine, eids: IntList): void {
  eids.length = 0;
  for (let id = 1; id < records.end; id++)
    if (records.get(id, PREVIOUS) < 0 && records.get(id, ENTITY) !== NO_ENTITY) eids.push(records.get(id, ENTITY));
  const { items, length } = entities.idle;
  for (let i = 0; i < length; i++) if (entities.isTagged(items[i])) eids.push(items[i]);
}

export class SavedAnimations {
  private readonly recording = new Recording();

  save(engine: Engine): void {
    this.recording.rewind();
    engine.save(this.recording);
    this.recording.trim();
  }

  /** Notes in `tags` what the entities need. It runs none of the game's code. */
  restore(engine: Engine, tags: TagChanges): void {
    const { handles } = engine;
    listTagged(engine, formerlyTagged);
    handles.rememberIssued();
    for (const channel of engine.rows.channels.all) channel.reset();
    for (const plugin of engine.plugins.reset) plugin.reset();
    this.recording.play();
    engine.use(StillFields);
    for (const plugin of engine.plugins.afterRestore) plugin.afterRestore();

    listTagged(engine, tagged);
    for (let i = 0; i < tagged.length; i++) tags.need(tagged.items[i]);
    // The two lists are mostly alike, which saves asking.
    for (let i = 0; i < formerlyTagged.length; i++) {
      const eid = formerlyTagged.items[i];
      if (!(i < tagged.length && tagged.items[i] === eid) && !engine.entities.isTagged(eid)) tags.shed(eid);
    }

    for (const eid of tags.missing) loseEntity(engine, eid, true);
  }
}

/** Steps leave alone the fields that never change. After a restore those may show another future's, and are written once more. */
class StillFields implements Plugin {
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
