import { NO_ENTITY } from '../../bind/bitecs/host.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { loseEntity } from '../../core/runs/losses.js';
import { writeRow } from '../../core/tracks/row.js';
import { IDS } from '../../kernel/layout.js';
import { ENTITY, PREVIOUS } from '../../storage/records/records.js';
import { clockOf } from '../../storage/rows/clock.js';
import { IntList } from '../../support/int-list.js';
import { FadeRegistry } from '../fades/registry.js';
import { Morphs } from '../morphs/morphs.js';
import { KnownFadeGroups, SavedFades } from './fades.js';
import { SavedMorphs } from './morphs.js';
import { Recording } from './recording.js';
import { TagChanges } from './tags.js';

/** One moment of one world. */
export class SavedWorld {
  readonly animations: Recording = new Recording();
  readonly fades: SavedFades = new SavedFades();
  readonly morphs: SavedMorphs = new SavedMorphs();
  /** How many of the rollback's `origins` there were. The plugins of any later ones are not in the snapshot. */
  originCount = 0;

  constructor(readonly rollback: Rollback) {}
}

/** The entities that have the `Tween` tag before a restore, and those that are to have it after. */
const formerlyTagged = /* @__PURE__ */ new IntList();
const tagged = /* @__PURE__ */ new IntList();

/** Takes and restores a world's snapshots. A world has one from its first snapshot on. */
export class Rollback implements Plugin {
  private readonly registry: FadeRegistry;
  private readonly groups: KnownFadeGroups;
  private readonly morphs: Morphs;
  private readonly tweenTags: TagChanges;
  private readonly fadeTags: TagChanges;
  private readonly morphTags: TagChanges;
  /** For each plugin that has been made since the first snapshot, the state that it was made with. */
  private readonly origins: Recording[] = [];
  private isJustRestored = false;

  constructor(readonly engine: Engine) {
    this.registry = engine.use(FadeRegistry);
    this.groups = new KnownFadeGroups(this.registry);
    this.morphs = engine.use(Morphs);
    this.tweenTags = new TagChanges(engine.removals, engine.entities.tag);
    this.fadeTags = new TagChanges(engine.removals, this.registry.tag);
    this.morphTags = new TagChanges(engine.removals, this.morphs.tag);
  }

  take(saved: SavedWorld): void {
    saved.animations.rewind();
    this.engine.save(saved.animations);
    saved.animations.trim();
    saved.originCount = this.origins.length;
    saved.fades.save(this.groups);
    saved.morphs.save(this.morphs);
  }

  restore(saved: SavedWorld): void {
    const { engine, registry, morphs, tweenTags, fadeTags, morphTags } = this;
    for (const tags of [tweenTags, fadeTags, morphTags]) tags.start();
    this.restoreAnimations(saved);
    saved.fades.restore(this.groups, fadeTags);
    for (const eid of fadeTags.missing) registry.lose(eid);
    saved.morphs.restore(morphs, morphTags);

    // Changing a tag runs the game's observers, so it waits until all else is in order.
    tweenTags.apply((eid) => engine.entities.isTagged(eid));
    fadeTags.apply((eid) => registry.entities.has(eid));
    morphTags.apply((eid) => morphs.instances.has(eid));
    morphs.update();
  }

  afterPlugIn(plugin: Plugin): void {
    const origin = new Recording();
    plugin.save?.(origin);
    this.origins.push(origin);
  }

  /** Steps do not write the fields that never change. After a restore those may show another future's values. */
  beforeStep(): void {
    if (!this.isJustRestored) return;
    this.isJustRestored = false;
    const { rows } = this.engine;
    for (const batch of rows.batches) {
      for (let i = 0; batch?.isActive && !batch.isRewritten && i < batch.count; i++) {
        const id = rows.heap.ints[2 * (batch.addressOf(i) + IDS) + 1];
        writeRow(this.engine, id, clockOf(rows, id));
      }
    }
  }

  private restoreAnimations({ animations, originCount }: SavedWorld): void {
    const { engine, origins, tweenTags } = this;
    listTagged(engine, formerlyTagged);
    engine.handles.rememberIssued();
    for (const channel of engine.rows.channels.all) channel.reset();
    for (const plugin of engine.plugins.beforeRestore) plugin.beforeRestore();
    for (let i = originCount; i < origins.length; i++) origins[i].play();
    animations.play();
    for (const plugin of engine.plugins.afterRestore) plugin.afterRestore();
    this.isJustRestored = true;

    listTagged(engine, tagged);
    for (let i = 0; i < tagged.length; i++) tweenTags.need(tagged.items[i]);
    // The two lists are mostly alike, which saves asking.
    for (let i = 0; i < formerlyTagged.length; i++) {
      const eid = formerlyTagged.items[i];
      if (!(i < tagged.length && tagged.items[i] === eid) && !engine.entities.isTagged(eid)) tweenTags.shed(eid);
    }
    for (const eid of tweenTags.missing) loseEntity(engine, eid, true);
  }
}

/** Some may be listed twice. */
function listTagged({ records, entities }: Engine, eids: IntList): void {
  eids.length = 0;
  for (let id = 1; id < records.end; id++)
    if (records.get(id, PREVIOUS) < 0 && records.get(id, ENTITY) !== NO_ENTITY) eids.push(records.get(id, ENTITY));
  const { items, length } = entities.idle;
  for (let i = 0; i < length; i++) if (entities.isTagged(items[i])) eids.push(items[i]);
}
