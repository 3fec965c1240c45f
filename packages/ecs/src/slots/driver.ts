/**
 * The life of a cross-fade. A fade is an animation too, with no handle and a row that is only its clock. So it pauses, ends at
 * its own moment of a step, and goes with its entity as any other does.
 */

import type { ClipNode } from '../clips/clip.js';
import { readTiming } from '../clips/timing.js';
import type { ListsFields } from '../control/written-fields.js';
import { postJob } from '../events/jobs.js';
import type { GroupDriver } from '../groups/driver.js';
import { END_DELAY, ORIGIN } from '../kernel/layout.js';
import { whileWriting } from '../layers/writer.js';
import { COMPLETED, ENTITY_REMOVED, OVERTAKEN, STOPPED_BY_CALL } from '../plugins/driver.js';
import { HELD, REVERSED, UNCOUNTED } from '../records/flags.js';
import { ENTITY, SERIAL } from '../records/records.js';
import { rateOf } from '../rows/clock.js';
import { endRun, freeMember } from '../runs/end.js';
import { Playback } from '../runs/playback.js';
import { addStandIn, createAnimation } from '../runs/start.js';
import { schedule } from '../schedule/scheduler.js';
import type { Column } from '../targets/column.js';
import type { Field } from '../targets/field.js';
import { TrackDriver } from '../tracks/driver.js';
import type { TrackParts } from '../tracks/parts.js';
import { addRootRow, writeRow } from '../tracks/row.js';
import { clockAtMoment } from '../tracks/takeover.js';
import { type Chains, keyOf } from './chains.js';
import { Fade, upTo } from './fade.js';
import { CLAIMED_ENTITY } from './underlays.js';

/** In one slot. When there would be more, the two oldest animations stand still as they show. */
const MOST_FADES = 16;

export class FadeDriver extends TrackDriver implements ListsFields {
  constructor(
    parts: TrackParts,
    private readonly chains: Chains,
  ) {
    super(parts);
  }

  /** For an animation that is about to start a run. The fade waits for its delay. */
  begin(slot: string, incoming: number, outgoing: number, ms: number): void {
    const { parts } = this;
    const { rows, records } = parts;
    const eid = records.get(incoming, ENTITY);
    const key = keyOf(eid, slot);
    const chain = this.chains.bySlot.get(key) ?? { key, fades: [] };
    if (chain.fades.length === MOST_FADES) this.freeze(chain.fades[0]);

    const { delay } = (rows.clipOf(incoming) as ClipNode).timing;
    const playback = Playback.borrow();
    playback.flags = UNCOUNTED;
    playback.channel = rows.batchOf(incoming).channel;
    playback.wait = Math.abs(rows.get(incoming, ORIGIN)) + rows.get(incoming, END_DELAY);
    if (records.has(incoming, REVERSED)) playback.wait -= delay;
    const id = createAnimation(parts, eid, playback, this.flags);
    addRootRow(parts, id, 0, { type: 'crossFade', timing: readTiming('play', {}, ms) }, undefined, playback);
    playback.giveBack();

    const fade = new Fade(id, chain, records.getFloat(id, SERIAL), incoming, outgoing);
    fade.weight = 0;
    chain.fades = [...chain.fades, fade];
    this.chains.bySlot.set(key, chain);
    this.chains.byId.set(id, fade);
    for (const root of [incoming, outgoing]) if (root !== 0) this.chains.byRoot.set(root, chain);
    schedule(parts, id);
  }

  /** For a fade that has claimed something of this entity's. */
  watch(fade: Fade, eid: number): void {
    if (eid === this.parts.members.entityOf(fade.id) || fade.standIns.has(eid)) return;
    const standIn = addStandIn(this.parts, fade.id, eid, this.flags);
    fade.standIns.set(eid, standIn);
    this.chains.byId.set(standIn, fade);
  }

  override exit(id: number, moment: number): void {
    const { parts } = this;
    const fade = this.chains.byId.get(id) as Fade;
    // One that is held at a call has not got this far yet. It goes on in its turn among the events.
    const isHeld = ({ outgoing }: Fade): boolean => parts.records.has(outgoing, HELD);
    if (upTo(fade).some(isHeld))
      postJob(parts.events, () => this.chains.byId.get(id) === fade && this.endAt(fade, moment));
    else this.endAt(fade, moment);
  }

  /** A fade that is cut short leaves its columns as they show. Either way, all that is under it ends too. */
  override dispose(id: number, ending: number): void {
    const { parts } = this;
    const { claims } = this.chains;
    const fade = this.chains.byId.get(id) as Fade;
    const { chain } = fade;
    const isDone = ending === COMPLETED;
    while (chain.fades[0] !== fade) endRun(parts, chain.fades[0].id, isDone ? STOPPED_BY_CALL : ending);
    if (!isDone) whileWriting(() => this.chains.blender.mix(fade, true));
    if (fade.outgoing !== 0 && ending < ENTITY_REMOVED) endRun(parts, fade.outgoing, OVERTAKEN);
    whileWriting(() => {
      // Last first, so that the next fade gets its underlays in a row.
      for (let i = fade.claims.length - 1; i >= 0; i--) {
        const claim = fade.claims[i];
        claims.release(claim, isDone ? !claims.isAboutToBeWritten(claim) : ending < ENTITY_REMOVED);
      }
    });
    for (const standIn of fade.standIns.values()) this.removeStandIn(standIn);

    chain.fades = chain.fades.slice(1);
    this.chains.byId.delete(id);
    this.chains.byRoot.delete(fade.outgoing);
    if (chain.fades.length === 0) {
      this.chains.bySlot.delete(chain.key);
      this.chains.byRoot.delete(fade.incoming);
    } else if (!parts.events.isTimed && ending < ENTITY_REMOVED) whileWriting(this.chains.show, chain);
    super.dispose(id, ending);
  }

  detach(standIn: number): void {
    const fade = this.chains.byId.get(standIn) as Fade;
    const { claims } = this.chains;
    const isLost = (claim: number): boolean =>
      claims.underlays.get(claim, CLAIMED_ENTITY) === this.parts.members.entityOf(standIn);
    const lost = fade.claims.filter(isLost);
    fade.claims = fade.claims.filter((claim) => !isLost(claim));
    for (const claim of lost) {
      claims.keepShown(claim);
      claims.release(claim, false);
    }
    this.removeStandIn(standIn);
  }

  fieldsOf(id: number): readonly Field[] {
    const { underlays } = this.chains.claims;
    return (this.chains.byId.get(id) as Fade).claims.flatMap((claim) =>
      underlays.get(claim, CLAIMED_ENTITY) === this.parts.members.entityOf(id)
        ? underlays.stacks[claim].column.field
        : [],
    );
  }

  /** What fades out is left as it was at the reading `moment` of the fade's clock. */
  private endAt(fade: Fade, moment: number): void {
    const { parts } = this;
    for (const each of upTo(fade)) {
      const root = each.outgoing;
      this.chains.weigh(each, clockAtMoment(parts, each.id, fade.id, moment));
      if (root === 0) continue;
      const lag = parts.records.has(root, HELD) ? (parts.drivers.of(root) as GroupDriver).calls.lagOf(root) : 0;
      const clock = clockAtMoment(parts, root, fade.id, moment) + lag * rateOf(parts.rows, root);
      for (let row = root; row !== 0; row = parts.members.nextRow(root, row))
        if (fade.chain.fades.length > 1 || parts.rows.batchOf(row).columns.some(this.isReal))
          writeRow(parts, row, clock);
    }
    endRun(parts, fade.id, COMPLETED);
  }

  private freeze({ id, incoming }: Fade): void {
    if (incoming !== 0) endRun(this.parts, incoming, OVERTAKEN);
    endRun(this.parts, id, STOPPED_BY_CALL);
  }

  private removeStandIn(standIn: number): void {
    this.chains.byId.get(standIn)?.standIns.delete(this.parts.members.entityOf(standIn));
    this.chains.byId.delete(standIn);
    freeMember(this.parts, standIn);
  }

  private readonly isReal = (column?: Column): boolean => column?.home !== this.chains.claims.underlays.pool;
}
