import { Morphs } from '../morph/morphs.js';
import type { Engine } from '../playback/engine.js';
import { Stage } from '../visibility/stage.js';
import { SavedAnimations } from './animations.js';
import { GroupRegister, SavedFades } from './fades.js';
import { SavedMorphs } from './morphs.js';
import { TagChanges } from './tags.js';

/** One moment of one world. */
export class SavedWorld {
  readonly animations: SavedAnimations = new SavedAnimations();
  readonly fades: SavedFades = new SavedFades();
  readonly morphs: SavedMorphs = new SavedMorphs();

  constructor(readonly keeper: Keeper) {}
}

const keepers = /* @__PURE__ */ new WeakMap<Engine, Keeper>();

/** Takes and restores a world's snapshots. A world has one from its first snapshot on. */
export class Keeper {
  private readonly stage: Stage;
  private readonly register: GroupRegister;
  private readonly morphs: Morphs;
  private readonly tweenTags: TagChanges;
  private readonly fadeTags: TagChanges;
  private readonly morphTags: TagChanges;

  static of(engine: Engine): Keeper {
    return keepers.get(engine) ?? new Keeper(engine);
  }

  private constructor(readonly engine: Engine) {
    keepers.set(engine, this);
    this.stage = Stage.of(engine);
    this.register = new GroupRegister(this.stage);
    this.morphs = Morphs.of(engine);
    this.tweenTags = new TagChanges(engine.host, engine.roster.watch);
    this.fadeTags = new TagChanges(engine.host, this.stage.watch);
    this.morphTags = new TagChanges(engine.host, this.morphs.watch);
  }

  save(saved: SavedWorld): void {
    this.catchUp();
    saved.animations.save(this.engine);
    saved.fades.save(this.register);
    saved.morphs.save(this.morphs);
  }

  restore(saved: SavedWorld): void {
    const { engine, stage, morphs, tweenTags, fadeTags, morphTags } = this;
    this.catchUp();
    for (const tags of [tweenTags, fadeTags, morphTags]) tags.start();
    saved.animations.restore(engine, tweenTags);
    saved.fades.restore(this.register, fadeTags);
    for (const eid of fadeTags.missing) stage.lose(eid);
    saved.morphs.restore(morphs, morphTags);

    tweenTags.apply((eid) => engine.roster.isTagged(eid));
    fadeTags.apply((eid) => stage.actors.has(eid));
    morphTags.apply((eid) => morphs.instances.has(eid));
    morphs.update();
  }

  /** bitECS 0.3 tells of removals only when it is asked, and those from before a restore must not count after it. */
  private catchUp(): void {
    this.stage.watch.sync();
    this.morphs.watch.sync();
  }
}
