/** Saves and restores what `tweenSystem` advances. Each part says what it needs back. */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { saveLayers } from '../../compositor/layers.js';
import type { Engine } from '../../core/engine/engine.js';
import { saveCallbacks } from '../../core/events/callbacks.js';
import { saveCompletions } from '../../core/events/completions.js';
import { saveEvents } from '../../core/events/queue.js';
import { loseEntity } from '../../core/runs/losses.js';
import { resetSignals, Signals } from '../../core/runs/signals.js';
import { saveTimers } from '../../core/timers/timers.js';
import { OtherEntityDriver } from '../../core/tracks/other-entity.js';
import { saveEntities } from '../../storage/records/entities.js';
import { rememberIssued, saveHandles } from '../../storage/records/handles.js';
import { ENTITY, PREVIOUS, saveRecords } from '../../storage/records/records.js';
import { saveRows } from '../../storage/rows/rows.js';
import { IntList } from '../../support/int-list.js';
import { saveTable } from '../../support/table.js';
import { Slots, saveSlots } from '../states/slots.js';
import { Recording } from './recording.js';
import { StillFields } from './still-fields.js';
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
    const saved = this.recording;
    saved.rewind();
    saveRecords(engine.records, saved);
    saveTable(engine.members.table, saved);
    saveRows(engine.rows, saved);
    saveLayers(engine.writer.layers, saved);
    saveHandles(engine.handles, saved);
    saveEntities(engine.entities, saved);
    saveCallbacks(engine.callbacks, saved);
    saveEvents(engine.events, saved);
    if (engine.completions) saveCompletions(engine.completions, saved);
    saveTimers(engine.timers, saved);
    saved.contents(engine.updating, engine.retired);
    // `tween` can reach these three. As methods, their saving would be in every bundle.
    saveSlots(engine.use(Slots), saved);
    saved.contents(engine.use(Signals).byId, engine.use(OtherEntityDriver).standIns);
    for (const plugin of engine.plugins.all) plugin.save?.(saved);
    saved.trim();
  }

  /** Notes in `tags` what the entities need. It runs none of the game's code. */
  restore(engine: Engine, tags: TagChanges): void {
    const { handles } = engine;
    listTagged(engine, formerlyTagged);
    rememberIssued(handles);
    for (const channel of engine.rows.channels.all) channel.reset();
    for (const plugin of engine.plugins.all) plugin.reset?.();
    resetSignals(engine.use(Signals));
    this.recording.play();
    engine.use(StillFields);
    for (const plugin of engine.plugins.all) plugin.afterRestore?.();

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
