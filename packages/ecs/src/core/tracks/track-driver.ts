/** Starting a clip, and the driver of a lone track. All is checked first, and only then is anything changed. */

import type { ClipNode } from '../../clips/clip.js';
import type { Track } from '../../clips/track.js';
import { ABANDON, CUT_SHORT } from '../../compositor/overlays.js';
import { WAITING } from '../../kernel/layout.js';
import { REVERSED, STOPPED } from '../../storage/records/flags.js';
import type { SavedState } from '../../support/saved-state.js';
import { type Driver, STOPPED_BY_CALL } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import type { Plugin } from '../engine/plugin.js';
import { freeMember } from '../runs/end.js';
import { mistakesIn, warnOfPlay } from '../runs/mistakes.js';
import type { Playback } from '../runs/playback.js';
import { addStandIn, createAnimation, startRun } from '../runs/start.js';
import { checkTrack, entityFor, indexFor, resolveOrFail, resolveTrack, withDuration } from './places.js';
import { isPlain, startPlain } from './plain.js';
import { addRootRow, releaseColumns, replaceTrack } from './row.js';
import { RowDriver } from './row-driver.js';

/** The driver of a clip that `play` takes. */
export interface ClipDriver<Node extends ClipNode = ClipNode> extends Driver {
  /** Refuses a clip that cannot play on the entity, which must exist. Returns it as it is to be played there. */
  prepare(call: string, eid: number, node: Node, playback: Playback): Node;
  /** Returns the animation's id. The caller is left to call `entities.tagNew`. */
  start(eid: number, prepared: Node, playback: Playback): number;
}

/** A feature's clips name their own driver, so a bundle holds that only if it makes them. */
export const driverFor = (engine: Engine, { driver = TrackDriver }: ClipNode): ClipDriver =>
  engine.use(driver as new (engine: Engine) => ClipDriver);

/** Checks a lone track, and returns it as it is to be played. */
export function prepareTrack(engine: Engine, call: string, eid: number, given: Track, playback: Playback): Track {
  const track = given.adapt?.(entityFor(given, eid, playback.cast), engine.world) ?? given;
  checkTrack(engine, call, eid, track, playback.cast);
  warnOfPlay(engine.world, mistakesIn(track), track.frames !== undefined, playback);
  // To start from its end, a track with a speed must know how far it goes.
  const needsValues = track.resolve && track.speed > 0 && playback.flags & (REVERSED | STOPPED);
  return needsValues ? resolveTrack(engine, entityFor(track, eid, playback.cast), track) : track;
}

/**
 * Drives a lone track. It may change another entity than the one that it is played on. If that entity goes, the animation
 * plays on to its end and writes nothing.
 */
export class TrackDriver extends RowDriver implements ClipDriver<Track>, Plugin {
  /** For each animation that changes another entity, its stand-in with that one. */
  private readonly standIns = new Map<number, number>();

  prepare(call: string, eid: number, track: Track, playback: Playback): Track {
    return prepareTrack(this.engine, call, eid, track, playback);
  }

  /** `isShared` is false for a track that its reader is going to overwrite. */
  start(eid: number, given: Track, playback: Playback, isShared = true): number {
    const { engine } = this;
    const changed = entityFor(given, eid, playback.cast);
    const index = indexFor(engine, changed, given);
    if (changed === eid && isPlain(given, playback)) return startPlain(engine, eid, index, given, isShared, playback);
    const hasLength = given.speed > 0 && !given.resolve;
    const track = hasLength ? withDuration(engine.host, changed, given) : isShared ? given : given.copy();
    const id = createAnimation(engine, eid, playback, this.flags);
    if (track.objects) engine.objects.assign(index, id);
    if (changed !== eid) {
      engine.members.link(id, id, 0, changed);
      this.standIns.set(id, addStandIn(engine, id, changed, this.flags));
    }
    addRootRow(engine, id, index, track, track, playback);
    if (!(playback.flags & STOPPED)) startRun(engine, id);
    return id;
  }

  override crossEdge(id: number, moment: number): void {
    if (!(this.engine.rows.traitsOf(id) & WAITING) || this.resolve(id)) super.crossEdge(id, moment);
  }

  override dispose(root: number, ending: number): void {
    super.dispose(root, ending);
    if (this.standIns.size > 0) this.unlink(root);
  }

  detach(standIn: number, ending: number): void {
    const { engine } = this;
    const root = engine.members.rootOf(standIn);
    releaseColumns(engine, root, ending === STOPPED_BY_CALL ? CUT_SHORT : ABANDON);
    replaceTrack(engine.rows, root, 0, undefined);
    engine.objects.release(root);
    this.unlink(root);
  }

  forgetValues(root: number): void {
    const { rows, objects, members } = this.engine;
    // A track whose entity has gone is only a clock.
    if (!rows.batchOf(root).binding.shape) return;
    const played = rows.clipOf(root) as Track;
    const track = played.source ?? played;
    let index = rows.indexOf(root);
    if (track !== played) {
      if (played.objects) objects.releaseOne(root, index);
      // The track that has the value function still has the reference that it began with.
      index = track.objects ? objects.newest.get(root) : indexFor(this.engine, members.entityOf(root), track);
    }
    replaceTrack(rows, root, index, track);
  }

  save(saved: SavedState): void {
    saved.contents(this.standIns);
  }

  /** Calls the value function of a track that is about to begin, if it has one. Returns false if that fails. */
  private resolve(id: number): boolean {
    const { engine } = this;
    const given = engine.rows.clipOf(id) as Track | undefined;
    if (!given?.resolve) return true;
    const eid = engine.members.entityOf(id);
    const track = resolveOrFail(engine, id, eid, given);
    if (!track) return false;
    const index = indexFor(engine, eid, track);
    if (track.objects) engine.objects.assign(index, id);
    const timed = track.speed > 0 ? withDuration(engine.host, eid, track) : track;
    replaceTrack(engine.rows, id, index, timed);
    if (track.speed > 0) timed.timing.write(engine.rows.heap.cells, engine.rows.addressOf(id));
    return true;
  }

  private unlink(root: number): void {
    const standIn = this.standIns.get(root);
    if (standIn === undefined) return;
    this.standIns.delete(root);
    this.engine.members.link(root, root);
    freeMember(this.engine, standIn);
  }
}
