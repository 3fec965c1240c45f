/**
 * How a clip of any type is started. A feature's clips carry their own
 * player, so a bundle has it only if it makes them.
 */

import type { ClipNode } from '../clips/clip.js';
import { Track } from '../clips/track.js';
import { FRAME, hears } from '../events/callbacks.js';
import type { Playback } from '../runs/playback.js';
import { FramesDriver } from '../tracks/reports.js';
import { prepareTrack, startTrack } from '../tracks/start.js';
import type { Engine } from './engine.js';

export interface Player<Node extends ClipNode = ClipNode> {
  /** Refuses a clip that cannot play on the entity, which must exist. Returns it as it is to be played there. */
  prepare(engine: Engine, call: string, eid: number, node: Node, playback: Playback): Node;
  /** Returns the animation's id. The caller is left to call `entities.tagNew`. */
  start(engine: Engine, eid: number, prepared: Node, playback: Playback): number;
}

export interface PlayableNode extends ClipNode {
  readonly player: Player;
}

const TRACK_PLAYER: Player<Track> = {
  prepare: prepareTrack,
  start(engine, eid, track, playback) {
    const hasListener = track.frames && (track.frames.onFrame || playback.flags & hears(FRAME));
    const driver = hasListener ? engine.use(FramesDriver) : undefined;
    const id = startTrack(engine, eid, track, true, playback, driver);
    driver?.reports.add(id);
    return id;
  },
};

export const playerOf = (node: ClipNode): Player =>
  node instanceof Track ? TRACK_PLAYER : (node as PlayableNode).player;
