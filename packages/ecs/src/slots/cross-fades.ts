/**
 * The life of a cross-fade. A fade is an animation too, with no handle and a row that is only its clock. So it pauses, ends at
 * its own moment of a step, and goes with its entity as any other does.
 */

import {
  COMPLETED,
  type CrossFading,
  ENTITY_REMOVED,
  OVERTAKEN,
  type Plugin,
  STOPPED_BY_CALL,
} from '../animations/driver.js';
import { endRun, freeRecord } from '../animations/end.js';
import type { Engine } from '../animations/engine.js';
import { REVERSED, UNCOUNTED } from '../animations/flags.js';
import { Playback } from '../animations/playback.js';
import { addRootRow, createAnimation } from '../animations/runs.js';
import { clockAtMoment } from '../animations/takeover.js';
import { schedule } from '../animations/timers.js';
import { TrackDriver } from '../animations/track-driver.js';
import { writeRow } from '../animations/tracks.js';
import type { ClipNode } from '../clips/clip.js';
import { readTiming } from '../clips/timing.js';
import { setPaused } from '../control/state.js';
import { DURATION, END_DELAY, ORIGIN } from '../kernel/layout.js';
import { whileWriting } from '../layers/writer.js';
import { clockOf, rateOf } from '../rows/clock.js';
import { ENTITY, SERIAL } from '../rows/records.js';
import type { SavedState } from '../support/saved-state.js';
import type { ColumnList } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import type { Field } from '../targets/field.js';
import { Blender } from './blender.js';
import { Claims } from './claims.js';
import { type Chain, Fade, fadeInto, firstFadeOver, saveFade } from './fade.js';
import { CLAIMED_ENTITY } from './underlays.js';
import { LayerWeights } from './weights.js';

/** In one slot. When there would be more, the two oldest animations stand still as they show. */
const MOST_FADES = 16;

const keyOf = (eid: number, slot: string): string => `${eid} ${slot}`;

export class CrossFades extends TrackDriver implements Plugin, CrossFading {
  /** By `keyOf`, and by each animation that is in one. */
  private readonly chains = new Map<string, Chain>();
  private readonly chainsByRoot = new Map<number, Chain>();
  /** By the id of its own record, and those of its stand-ins. */
  private readonly fades = new Map<number, Fade>();
  private readonly claims = new Claims(this.engine);
  private readonly blender = new Blender(this.claims.underlays, this.engine.events);

  constructor(engine: Engine) {
    super(engine);
    engine.crossFading = this;
    engine.writer.layers.fader = Object.assign(new LayerWeights(engine, this.chainsByRoot), {
      mixAll: () => this.chains.forEach(this.mixChain),
    });
  }

  /** For an animation that is about to start a run. The fade waits for its delay. */
  begin(slot: string, incoming: number, outgoing: number, ms: number): void {
    const { engine } = this;
    const { rows, records } = engine;
    const eid = records.get(incoming, ENTITY);
    const key = keyOf(eid, slot);
    const chain = this.chains.get(key) ?? { key, fades: [] };
    if (chain.fades.length === MOST_FADES) this.freeze(chain.fades[0]);

    const { delay } = (rows.clipOf(incoming) as ClipNode).timing;
    const playback = Playback.borrow();
    playback.flags = UNCOUNTED;
    playback.channel = rows.batchOf(incoming).channel;
    playback.wait = Math.abs(rows.get(incoming, ORIGIN)) + rows.get(incoming, END_DELAY);
    if (records.has(incoming, REVERSED)) playback.wait -= delay;
    const id = createAnimation(engine, eid, playback, this.flags);
    addRootRow(engine, id, 0, { type: 'crossFade', timing: readTiming('play', {}, ms) }, undefined, playback);
    playback.giveBack();

    const fade = new Fade(id, chain, records.getFloat(id, SERIAL), incoming, outgoing);
    fade.weight = 0;
    chain.fades = [...chain.fades, fade];
    this.chains.set(key, chain);
    this.fades.set(id, fade);
    for (const root of [incoming, outgoing]) if (root !== 0) this.chainsByRoot.set(root, chain);
    schedule(engine, id);
  }

  // As `CrossFading` has them.

  columnsOf(id: number): ColumnList {
    const root = this.engine.rootOf(id);
    const chain = this.chainsByRoot.get(root);
    const over = chain?.fades.at(firstFadeOver(chain, root));
    return over ? this.claims.columnsUnder(id, over) : this.engine.rows.batchOf(id).binding.columns;
  }

  beforeTaking(id: number, columns: ColumnList, moment: number): void {
    if (this.chains.size === 0) return;
    const root = this.engine.rootOf(id);
    const chain = this.chainsByRoot.get(root);
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      const other = column && this.claims.chainAt(column, this.engine.rows.indexOf(id));
      if (column && other && other !== chain) this.giveUp(other, column, id, moment);
    }
    const fade = chain && fadeInto(chain, root);
    if (fade) whileWriting(this.claim, fade, id, columns);
  }

  isFadingIn(root: number): boolean {
    return this.fadeInto(root) !== undefined;
  }

  isUnseen(root: number): boolean {
    const fade = this.fadeInto(root);
    return fade?.weight === 0 && !fade.hasFrames;
  }

  isFadingOut(root: number): boolean {
    const chain = this.chainsByRoot.get(root);
    return chain !== undefined && firstFadeOver(chain, root) < chain.fades.length;
  }

  show(root: number): void {
    const chain = this.chainsByRoot.get(root);
    if (chain) whileWriting(this.showChain, chain);
  }

  setPaused(root: number, isPaused: boolean): void {
    const fade = this.fadeInto(root);
    if (!fade) return;
    for (const { id, outgoing } of this.upTo(fade)) {
      setPaused(this.engine, id, isPaused);
      if (outgoing !== 0) setPaused(this.engine, outgoing, isPaused);
    }
  }

  finish(root: number): void {
    const fade = this.fadeInto(root);
    if (fade) endRun(this.engine, fade.id, COMPLETED);
  }

  cut(eid: number, slot: string): void {
    const newest = this.chains.size > 0 ? this.chains.get(keyOf(eid, slot))?.fades.at(-1) : undefined;
    if (newest) endRun(this.engine, newest.id, STOPPED_BY_CALL);
  }

  // As `Driver` has them.

  override rootOf(id: number): number {
    return this.fades.get(id)?.id ?? id;
  }

  override exit(id: number, moment: number): void {
    const { engine } = this;
    const fade = this.fades.get(id) as Fade;
    // One that is held at a call has not got this far yet. It goes on in its turn among the events.
    if (
      this.upTo(fade).some(
        ({ outgoing }) => outgoing !== 0 && engine.driverOf(outgoing).lagOf?.(outgoing) !== undefined,
      )
    )
      engine.events.postJob(() => this.fades.get(id) === fade && this.endAt(fade, moment));
    else this.endAt(fade, moment);
  }

  /** A fade that is cut short leaves its columns as they show. Either way, all that is under it ends too. */
  override dispose(id: number, ending: number): void {
    const { engine, claims } = this;
    const fade = this.fades.get(id) as Fade;
    const { chain } = fade;
    const isDone = ending === COMPLETED;
    while (chain.fades[0] !== fade) endRun(engine, chain.fades[0].id, isDone ? STOPPED_BY_CALL : ending);
    if (!isDone) whileWriting(() => this.blender.mix(fade, true));
    if (fade.outgoing !== 0 && ending < ENTITY_REMOVED) endRun(engine, fade.outgoing, OVERTAKEN);
    whileWriting(() => {
      // Last first, so that the next fade gets its underlays in a row.
      for (let i = fade.claims.length - 1; i >= 0; i--) {
        const claim = fade.claims[i];
        claims.release(claim, isDone ? !claims.isAboutToBeWritten(claim) : ending < ENTITY_REMOVED);
      }
    });
    for (const standIn of fade.standIns.values()) this.removeStandIn(standIn);

    chain.fades = chain.fades.slice(1);
    this.fades.delete(id);
    this.chainsByRoot.delete(fade.outgoing);
    if (chain.fades.length === 0) {
      this.chains.delete(chain.key);
      this.chainsByRoot.delete(fade.incoming);
    } else if (!engine.events.isTimed && ending < ENTITY_REMOVED) whileWriting(this.showChain, chain);
    super.dispose(id, ending);
  }

  override detach(standIn: number): void {
    const fade = this.fades.get(standIn) as Fade;
    const { claims } = this;
    const isLost = (claim: number): boolean => claims.underlays.get(claim, CLAIMED_ENTITY) === this.entityOf(standIn);
    const lost = fade.claims.filter(isLost);
    fade.claims = fade.claims.filter((claim) => !isLost(claim));
    for (const claim of lost) {
      claims.keepShown(claim);
      claims.release(claim, false);
    }
    this.removeStandIn(standIn);
  }

  override fieldsOf(id: number): readonly Field[] {
    const { underlays } = this.claims;
    return (this.fades.get(id) as Fade).claims.flatMap((claim) =>
      underlays.get(claim, CLAIMED_ENTITY) === this.entityOf(id) ? underlays.stacks[claim].column.field : [],
    );
  }

  // As `Plugin` has them.

  beforeStep(): void {
    if (this.chains.size === 0) this.claims.underlays.prune();
  }

  /** A fade goes on from the last values of an animation that has completed or lost its columns, but stops with one that is stopped. */
  afterRun(root: number, ending: number): void {
    const chain = this.chainsByRoot.get(root);
    if (!chain) return;
    const own = fadeInto(chain, root);
    for (const fade of chain.fades) if (fade.outgoing === root) fade.outgoing = 0;
    this.chainsByRoot.delete(root);
    if (!own) return;
    own.incoming = 0;
    if (ending !== COMPLETED && ending !== OVERTAKEN) endRun(this.engine, own.id, ending);
    // No handle is left to resume it by.
    else setPaused(this.engine, own.id, false);
  }

  save(saved: SavedState): void {
    saved.contents(this.chains, this.chainsByRoot, this.fades);
    for (const { fades } of this.chains.values()) for (const fade of fades) saveFade(fade, saved);
    this.claims.underlays.save(saved);
  }

  reset(): void {
    for (const map of [this.chains, this.chainsByRoot, this.fades]) map.clear();
    this.claims.underlays.reset();
  }

  private fadeInto(root: number): Fade | undefined {
    const chain = this.chainsByRoot.get(root);
    return chain && fadeInto(chain, root);
  }

  /** The fade, after those before it in its chain. */
  private upTo(fade: Fade): readonly Fade[] {
    return fade.chain.fades.filter(({ serial }) => serial <= fade.serial);
  }

  private weigh(fade: Fade, clock: number): void {
    const { rows } = this.engine;
    fade.weight = Math.min(Math.max((clock - rows.get(fade.id, ORIGIN)) / rows.get(fade.id, DURATION), 0), 1);
  }

  /** What fades out is left as it was at the reading `moment` of the fade's clock. */
  private endAt(fade: Fade, moment: number): void {
    const { engine } = this;
    for (const each of this.upTo(fade)) {
      const root = each.outgoing;
      this.weigh(each, clockAtMoment(engine, each.id, fade.id, moment));
      if (root === 0) continue;
      const driver = engine.driverOf(root);
      const clock =
        clockAtMoment(engine, root, fade.id, moment) + (driver.lagOf?.(root) ?? 0) * rateOf(engine.rows, root);
      for (let row = root; row !== 0; row = driver.nextRow(root, row))
        if (fade.chain.fades.length > 1 || engine.rows.batchOf(row).columns.some(this.isReal))
          writeRow(engine, row, clock);
    }
    endRun(engine, fade.id, COMPLETED);
  }

  private freeze({ id, incoming }: Fade): void {
    if (incoming !== 0) endRun(this.engine, incoming, OVERTAKEN);
    endRun(this.engine, id, STOPPED_BY_CALL);
  }

  /** The row `id`, from outside the chain, takes a number whole. It starts from what shows at its `moment`. */
  private giveUp(chain: Chain, column: Column, id: number, moment: number): void {
    const { engine, claims } = this;
    const mixing = claims.mixingAt(column.home, column.placeOf(engine.rows.indexOf(id)));
    const clockThen = (row: number): number =>
      engine.events.isTimed ? clockAtMoment(engine, row, id, moment) : clockOf(engine.rows, row);
    for (const claim of mixing) {
      const writer = claims.underlays.pool.owners.get(claim);
      if (writer !== 0) writeRow(engine, writer, clockThen(writer));
    }
    whileWriting(() => {
      for (const fade of chain.fades) {
        this.weigh(fade, clockThen(fade.id));
        this.blender.mix(fade, false);
      }
      for (const claim of mixing) claims.keepShown(claim);
      for (const claim of mixing) claims.stopMixing(claim, true);
    });
  }

  private removeStandIn(standIn: number): void {
    this.fades.get(standIn)?.standIns.delete(this.entityOf(standIn));
    this.fades.delete(standIn);
    this.engine.entities.leave(standIn);
    freeRecord(this.engine, standIn);
  }

  private readonly isReal = (column?: Column): boolean => column?.home !== this.claims.underlays.pool;

  private readonly claim = (fade: Fade, id: number, columns: ColumnList): void => {
    const { records, entities } = this.engine;
    const eid = this.engine.driverOf(id).entityOf(id);
    if (!this.claims.claim(fade, id, columns) || eid === this.entityOf(fade.id) || fade.standIns.has(eid)) return;
    const standIn = records.acquire(eid, this.flags);
    entities.join(standIn);
    fade.standIns.set(eid, standIn);
    this.fades.set(standIn, fade);
  };

  private readonly mixChain = ({ fades }: Chain): void => {
    for (let i = 0; i < fades.length; i++) {
      this.weigh(fades[i], clockOf(this.engine.rows, fades[i].id));
      this.blender.mix(fades[i], false);
    }
  };

  private readonly showChain = (chain: Chain): void => {
    this.mixChain(chain);
    for (const { claims } of chain.fades) for (const claim of claims) this.claims.show(claim);
  };
}
