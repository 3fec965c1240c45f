import type { Engine } from '../../core/engine/engine.js';
import { FadeRegistry } from '../fades/registry.js';
import { Morphs } from '../morphs/morphs.js';
import { SavedAnimations } from './animations.js';
import { KnownFadeGroups, SavedFades } from './fades.js';
import { SavedMorphs } from './morphs.js';
import { TagChanges } from './tags.js';

/** One moment of one world. */
export class SavedWorld {
  readonly animations: SavedAnimations = new SavedAnimations();
  readonly fades: SavedFades = new SavedFades();
  readonly morphs: SavedMorphs = new SavedMorphs();

  constructor(readonly rollback: Rollback) {}
}

/** Takes and restores a world's snapshots. A world has one from its first snapshot on. */
export class Rollback {
  private readonly registry: FadeRegistry;
  private readonly groups: KnownFadeGroups;
  private readonly morphs: Morphs;
  private readonly tweenTags: TagChanges;
  private readonly fadeTags: TagChanges;
  private readonly morphTags: TagChanges;

  constructor(readonly engine: Engine) {
    this.registry = engine.use(FadeRegistry);
    this.groups = new KnownFadeGroups(this.registry);
    this.morphs = engine.use(Morphs);
    this.tweenTags = new TagChanges(engine.removals, engine.entities.tag);
    this.fadeTags = new TagChanges(engine.removals, this.registry.tag);
    this.morphTags = new TagChanges(engine.removals, this.morphs.tag);
  }

  take(saved: SavedWorld): void {
    saved.animations.save(this.engine);
    saved.fades.save(this.groups);
    saved.morphs.save(this.morphs);
  }

  restore(saved: SavedWorld): void {
    const { engine, registry, morphs, tweenTags, fadeTags, morphTags } = this;
    for (const tags of [tweenTags, fadeTags, morphTags]) tags.start();
    saved.animations.restore(engine, tweenTags);
    saved.fades.restore(this.groups, fadeTags);
    for (const eid of fadeTags.missing) registry.lose(eid);
    saved.morphs.restore(morphs, morphTags);

    tweenTags.apply((eid) => engine.entities.isTagged(eid));
    fadeTags.apply((eid) => registry.entities.has(eid));
    morphTags.apply((eid) => morphs.instances.has(eid));
    morphs.update();
  }
}
