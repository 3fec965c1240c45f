import type { Frames, Track } from '../../clips/track.js';
import { HEARS_FRAME } from '../../core/events/callbacks.js';
import type { Playback } from '../../core/runs/playback.js';
import { Reports } from '../../core/tracks/reports.js';
import { TrackDriver } from '../../core/tracks/track-driver.js';
import { REPORTS } from '../../storage/records/flags.js';
import { FrameStarts } from './frame-starts.js';

/** Drives a lone `frames` clip or flipbook, which is a track that tells of its frames. */
export class FramesDriver extends TrackDriver {
  override start(eid: number, track: Track, playback: Playback): number {
    const { onFrame, onFrameStart } = track.frames as Frames;
    const { flags } = playback;
    const hasOnFrame = onFrame || flags & HEARS_FRAME;
    if (!hasOnFrame && !onFrameStart) return super.start(eid, track, playback);
    // With this flag it is not plain. A plain row would not report its last frame.
    playback.flags |= REPORTS;
    const id = super.start(eid, track, playback);
    playback.flags = flags;
    if (hasOnFrame) this.engine.use(Reports).add(id);
    this.engine.use(FrameStarts).add(id);
    return id;
  }
}
