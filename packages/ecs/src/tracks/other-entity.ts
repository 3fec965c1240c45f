import { ABANDON, CUT_SHORT } from '../layers/layers.js';
import { type Plugin, STOPPED_BY_CALL } from '../plugins/driver.js';
import { ALIVE } from '../records/flags.js';
import { ENTITY } from '../records/records.js';
import { freeRecord } from '../runs/end.js';
import type { SavedState } from '../support/saved-state.js';
import type { Field } from '../targets/field.js';
import { TrackDriver } from './driver.js';
import { releaseColumns, replaceTrack } from './row.js';

/**
 * Drives a lone track that changes another entity than the one that it is played on. A second record, with no row,
 * stands for it in that entity's list. If that entity goes, the animation plays on to its end and writes nothing.
 */
export class OtherEntityDriver extends TrackDriver implements Plugin {
  /** From the animation to its stand-in, and back. */
  private readonly partners = new Map<number, number>();

  link(root: number, eid: number): void {
    const standIn = this.engine.records.acquire(eid, this.flags);
    this.engine.entities.join(standIn);
    this.partners.set(root, standIn).set(standIn, root);
  }

  override rootOf(id: number): number {
    return this.engine.records.has(id, ALIVE) ? id : (this.partners.get(id) ?? id);
  }

  override entityOf(id: number): number {
    return this.engine.records.get(this.partners.get(id) ?? id, ENTITY);
  }

  override dispose(root: number, ending: number): void {
    super.dispose(root, ending);
    this.unlink(root);
  }

  override detach(standIn: number, ending: number): void {
    const root = this.rootOf(standIn);
    releaseColumns(this.engine, root, ending === STOPPED_BY_CALL ? CUT_SHORT : ABANDON);
    replaceTrack(this.engine.rows, root, 0, undefined);
    this.engine.objects.release(root);
    this.unlink(root);
  }

  override fieldsOf(id: number): readonly Field[] {
    return this.entityOf(this.rootOf(id)) !== this.engine.records.get(id, ENTITY)
      ? []
      : super.fieldsOf(this.rootOf(id));
  }

  save(saved: SavedState): void {
    saved.contents(this.partners);
  }

  reset(): void {
    this.partners.clear();
  }

  private unlink(root: number): void {
    const standIn = this.partners.get(root);
    if (standIn === undefined) return;
    this.partners.delete(root);
    this.partners.delete(standIn);
    this.engine.entities.leave(standIn);
    freeRecord(this.engine, standIn);
  }
}
