/**
 * How a clip of any type is started. A feature's clips carry their own
 * starter, so a bundle has it only if it makes them.
 */

import type { ClipNode } from '../../clips/clip.js';
import { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import { FRAME, hears } from '../../core/events/callbacks.js';
import type { Playback } from '../../core/runs/playback.js';
import { Reports } from '../../core/tracks/reports.js';
import { prepareTrack, startTrack } from '../../core/tracks/start.js';
import { REPORTS } from '../../storage/records/flags.js';
import { FrameStarts } from './frame-starts.js';

export interface ClipStarter<Node extends ClipNode = ClipNode> {
  /** Refuses a clip that cannot play on the entity, which must exist. Returns it as it is to be played there. */
  prepare(engine: Engine, call: string, eid: number, node: Node, playback: Playback): Node;
  /** Returns the animation's id. The caller is left to call `entities.tagNew`. */
  start(engine: Engine, eid: number, prepared: Node, playback: Playback): number;
}

export interface PlayableNode extends ClipNode {
  readonly starter: ClipStarter;
}

const TRACK_STARTER: ClipStarter<Track> = {
  prepare: prepareTrack,
  start(engine, eid, track, playback) {
    const hasListener = track.frames && (track.frames.onFrame || playback.flags & hears(FRAME));
    if (!hasListener && !track.frames?.onFrameStart) return startTrack(engine, eid, track, true, playback);
    const { flags } = playback;
    // With this flag it is not plain. A plain row would not report its last frame.
    playback.flags |= REPORTS;
    const id = startTrack(engine, eid, track, true, playback);
    playback.flags = flags;
    if (hasListener) engine.use(Reports).add(id);
    engine.use(FrameStarts).add(id);
    return id;
  },
};

export const starterOf = (node: ClipNode): ClipStarter =>
  node instanceof Track ? TRACK_STARTER : (node as PlayableNode).starter;
