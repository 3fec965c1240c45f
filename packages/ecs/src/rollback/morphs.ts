/** Saves and restores which entities have which morphs, and their playheads and weights. Definitions belong to no world. */
import type { MorphState } from '../morph/definition.js';
import type { Morphs } from '../morph/morphs.js';
import type { TagChanges } from './tags.js';
import { Tape } from './tape.js';

export class SavedMorphs {
  private readonly tape = new Tape();
  private readonly states = new Map<number, MorphState>();

  save({ instances }: Morphs): void {
    const { tape, states } = this;
    tape.rewind();
    for (const eid of states.keys()) if (!instances.has(eid)) states.delete(eid);
    for (const [eid, { state, index }] of instances) {
      states.set(eid, state);
      tape.keepValue(state.playhead, index);
      for (const column of state.recipe.columns) tape.keepValue(column, index);
    }
    tape.trim();
  }

  /** An entity that still has its morph keeps its output arrays. */
  restore(morphs: Morphs, tags: TagChanges): void {
    const { instances } = morphs;
    for (const eid of instances.keys()) {
      if (this.states.has(eid)) continue;
      morphs.remove(eid);
      tags.shed(eid);
    }
    for (const [eid, state] of this.states) {
      tags.need(eid);
      if (!tags.missing.has(eid) && instances.get(eid)?.state !== state) morphs.put(eid, state);
    }
    this.tape.play();
  }
}
