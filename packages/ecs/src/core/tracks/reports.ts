/**
 * The callbacks that belong to one clip inside an animation: `onFrame`, and
 * the `update` of a clip that does its own writing.
 */

import type { World } from '../../bind/bitecs/host.js';
import { numberAt } from '../../bind/targets/access.js';
import type { ClipNode } from '../../clips/clip.js';
import { Track } from '../../clips/track.js';
import { isDue, progressAt, returning, timeAt } from '../../kernel/fold.js';
import { DURATION, WAITING } from '../../kernel/layout.js';
import { AT_REST, MUTED, REPORTS, WATCHED } from '../../storage/records/flags.js';
import { clockOf, loopOf, loopTimeOf } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import type { Engine } from '../engine/engine.js';
import type { Plugin } from '../engine/plugin.js';
import { FRAME } from '../events/callbacks.js';

export interface UpdatingClip extends ClipNode {
  readonly update: (world: World, eid: number, ms: number) => void;
}

/** The time within its pass that a row with an `update` is to show. */
export function updateTimeOf(engine: Engine, id: number): number {
  const { rows } = engine;
  const traits = rows.traitsOf(id);
  if (isDue(clockOf(rows, id), engine.drivers.of(id).exitOf(id))) {
    const end = timeAt(rows.heap.cells, rows.addressOf(id), traits, Infinity);
    return progressAt(rows.heap.cells, rows.addressOf(id), traits, end) === 0 ? 0 : rows.get(id, DURATION);
  }
  return returning(traits, loopOf(rows, id)) ? rows.get(id, DURATION) - loopTimeOf(rows, id) : loopTimeOf(rows, id);
}

export class Reports implements Plugin {
  /** By the id of each row that reports: the frame that it last told of. */
  private readonly lastFrames = new Map<number, number>();

  constructor(private readonly engine: Engine) {}

  add(id: number): void {
    this.engine.records.change(id, REPORTS | WATCHED, 0);
    this.lastFrames.set(id, NaN);
  }

  forget(id: number): void {
    if (this.lastFrames.size > 0) this.lastFrames.delete(id);
  }

  /** Posts the row's callback for what it shows now. */
  afterRowWrite(id: number): void {
    const { engine } = this;
    if (!this.lastFrames.has(id)) return;
    const clip = engine.rows.clipOf(id) as Track | UpdatingClip;
    if (clip instanceof Track) this.reportFrame(id, clip);
    else {
      const ms = updateTimeOf(engine, id);
      this.post(id, (eid) => clip.update(engine.world, eid, ms));
    }
  }

  afterWrites(): void {
    const { records, members } = this.engine;
    if (this.lastFrames.size === 0) return;
    for (const id of this.lastFrames.keys()) if (!records.has(members.rootOf(id), AT_REST)) this.afterRowWrite(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.lastFrames);
  }

  private reportFrame(id: number, track: Track): void {
    const { rows, handles, callbacks, world } = this.engine;
    const { traits, columns } = rows.batchOf(id);
    const column = columns[0];
    const root = this.engine.members.rootOf(id);
    if (traits & WAITING || !column || rows.records.has(root, MUTED)) return;
    const frame = numberAt(column, rows.indexOf(id));
    if (frame === this.lastFrames.get(id)) return;
    this.lastFrames.set(id, frame);
    const handle = handles.of(root);
    for (const onFrame of [track.frames?.onFrame, callbacks.get(root, FRAME)])
      if (onFrame) this.post(id, (eid) => onFrame(world, eid, handle, frame));
  }

  /** The callback is dropped if, by its turn, the run has been cancelled or the row's entity lost. */
  private post(id: number, callback: (eid: number) => void): void {
    const { events, entities, members } = this.engine;
    const root = members.rootOf(id);
    const eid = members.entityOf(id);
    const incarnation = entities.incarnations.of(eid);
    events.postJob(
      () => entities.incarnations.of(eid) === incarnation && events.invoke(root, () => callback(eid)),
      root,
    );
  }
}
