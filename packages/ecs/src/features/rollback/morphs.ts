/** Saves and restores which entities have which morphs, and their playheads and weights. Definitions belong to no world. */
import type { MorphState } from '../morphs/definition.js';
import type { Morphs } from '../morphs/morphs.js';
import { Recording } from './recording.js';
import type { TagChanges } from './tags.js';

export class SavedMorphs {
  private readonly recording = new Recording();
  private readonly states = new Map<number, MorphState>();

  save({ instances }: Morphs): void {
    const { recording, states } = this;
    recording.rewind();
    for (const eid of states.keys()) if (!instances.has(eid)) states.delete(eid);
    for (const [eid, { state, index }] of instances) {
      states.set(eid, state);
      recording.value(state.playhead, index);
      for (const column of state.recipe.columns) recording.value(column, index);
    }
    recording.trim();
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
    this.recording.play();
  }
}
