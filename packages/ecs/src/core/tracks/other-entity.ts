import { ABANDON, CUT_SHORT } from '../../compositor/layers.js';
import type { SavedState } from '../../support/saved-state.js';
import { STOPPED_BY_CALL } from '../engine/driver.js';
import { freeMember } from '../runs/end.js';
import { addStandIn } from '../runs/start.js';
import { TrackDriver } from './driver.js';
import { releaseColumns, replaceTrack } from './row.js';

/**
 * Drives a lone track that changes another entity than the one that it is played on. If that entity goes, the animation
 * plays on to its end and writes nothing.
 */
export class OtherEntityDriver extends TrackDriver {
  /** By animation, its stand-in with the other entity. */
  readonly standIns: Map<number, number> = new Map();

  link(root: number, eid: number): void {
    this.engine.members.link(root, root, 0, eid);
    this.standIns.set(root, addStandIn(this.engine, root, eid, this.flags));
  }

  override dispose(root: number, ending: number): void {
    super.dispose(root, ending);
    this.unlink(root);
  }

  detach(standIn: number, ending: number): void {
    const root = this.engine.members.rootOf(standIn);
    releaseColumns(this.engine, root, ending === STOPPED_BY_CALL ? CUT_SHORT : ABANDON);
    replaceTrack(this.engine.rows, root, 0, undefined);
    this.engine.objects.release(root);
    this.unlink(root);
  }

  save(saved: SavedState): void {
    saved.contents(this.standIns);
  }

  reset(): void {
    this.standIns.clear();
  }

  private unlink(root: number): void {
    const standIn = this.standIns.get(root);
    if (standIn === undefined) return;
    this.standIns.delete(root);
    this.engine.members.link(root, root);
    freeMember(this.engine, standIn);
  }
}
