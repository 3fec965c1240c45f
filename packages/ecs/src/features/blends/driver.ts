/**
 * Drives blends. A blend's own row is a clock whose pass is as long as its shares make it. Each of its clips plays as an
 * animation of its own, at the rate that gives it the same phase, and the mixer mixes those. One that has no share is paused.
 */

import { NO_ENTITY } from '../../bind/bitecs/host.js';
import { arrayOf, checkFieldAt, type Field } from '../../bind/targets/field.js';
import { checkProperty } from '../../bind/targets/object-fields.js';
import { NEXT_REFERENCE } from '../../bind/targets/objects.js';
import type { ClipNode } from '../../clips/clip.js';
import { Track } from '../../clips/track.js';
import { faceDirection, setReversed } from '../../core/controls/direction.js';
import { seekTo, seekToEnd } from '../../core/controls/seek.js';
import { restart, setPaused, setRate } from '../../core/controls/state.js';
import {
  COMPLETED,
  ENTITY_REMOVED,
  OVERTAKEN,
  type RowTest,
  SOUGHT,
  STOPPED_BY_CALL,
} from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { FRAME, HEARS_FRAME } from '../../core/events/callbacks.js';
import { cancelFailed, destroy, endRun } from '../../core/runs/end.js';
import { Playback } from '../../core/runs/playback.js';
import { schedule, scheduleAllRows, setAllClocks, watchLoops } from '../../core/runs/scheduler.js';
import { createAnimation, startRun } from '../../core/runs/start.js';
import { addRootRow, writeRow } from '../../core/tracks/row.js';
import { RowDriver } from '../../core/tracks/row-driver.js';
import { clockAtMoment } from '../../core/tracks/takeover.js';
import { type ClipDriver, driverFor } from '../../core/tracks/track-driver.js';
import { DURATION, LAST_LOOP, ORIGIN, PERIOD, RATE, UNBOUNDED } from '../../kernel/layout.js';
import { KEPT, MUTED, PAUSED, REVERSED, STOPPED, UNCOUNTED } from '../../storage/records/flags.js';
import { FLAGS } from '../../storage/records/records.js';
import { clockOf, isBackward, setClock, timeOf } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import { Mixer } from '../mixing/mixer.js';
import { GroupDriver } from '../sequences/driver.js';
import { type BlendNode, looping, passOf } from './node.js';
import { BlendPart, BlendState } from './state.js';

/** What the parts must follow of the blend's flags. */
const FOLLOWED = PAUSED | STOPPED | REVERSED | MUTED;
/** Rounding may take a part this far out of step, in passes, before it is put back. */
const DRIFT = 1e-9;

export class BlendDriver extends RowDriver implements ClipDriver<BlendNode>, Plugin {
  private readonly states = new Map<number, BlendState>();
  /** By part, its blend. */
  private readonly wholes = new Map<number, number>();
  private readonly mixer: Mixer;
  /** The blend whose parts are being worked on, and which must not end meanwhile. */
  private busy = 0;
  private hasLostPart = false;
  /** The part whose end is ending its blend. */
  private cause = 0;

  constructor(engine: Engine) {
    super(engine);
    this.mixer = engine.use(Mixer);
  }

  prepare(call: string, eid: number, node: BlendNode, playback: Playback): BlendNode {
    const { engine } = this;
    for (const { field, object } of node.by) {
      if (object) checkProperty(`${call}: the blend's by`, object, field, eid);
      else if (eid === NO_ENTITY)
        throw new RangeError(`${call}: the blend goes by a column, which needs an entity, but eid is NO_ENTITY.`);
      else checkFieldAt(`${call}: the blend's by`, field, engine.host.placeIn(arrayOf(field), eid));
    }
    // A warning of an idle `onFrame` would be wrong while any other clip has frames.
    const { flags } = playback;
    playback.flags &= ~HEARS_FRAME;
    const clips = node.clips.map((clip) => {
      const prepared = driverFor(engine, clip).prepare(call, eid, clip, playback);
      if (prepared instanceof Track && prepared.speed > 0)
        throw new RangeError(`${call}: a blend's clip has a speed, and so no one length. Give it a duration.`);
      return looping(call, prepared);
    });
    playback.flags = flags;
    return { ...node, clips };
  }

  start(eid: number, node: BlendNode, playback: Playback): number {
    const { engine } = this;
    const root = createAnimation(engine, eid, playback, this.flags);
    addRootRow(engine, root, 0, node, undefined, playback);
    const parts = node.clips.map((clip) => new BlendPart(this.addPart(root, eid, clip, playback), passOf(clip)));
    this.states.set(root, new BlendState(node, eid, parts));
    this.mixer.configure(root, { parts });
    if (!(playback.flags & STOPPED)) startRun(engine, root);
    return root;
  }

  override beginRun(root: number): void {
    const { engine } = this;
    const state = this.states.get(root) as BlendState;
    state.look(engine.host);
    // `startRun` has just set the clock for a pass of the nominal length. `stretch` converts it from that.
    engine.rows.set(root, DURATION, state.node.timing.duration);
    this.stretch(root, state);
    this.busy = root;
    for (const part of this.partsOf(root)) {
      setReversed(engine, part, engine.records.has(root, REVERSED));
      restart(engine, part);
    }
    this.align(root, state);
    this.mixer.show(root);
  }

  /** Going backward, it reaches its start. Its clips land there too. */
  override exit(root: number, moment: number): void {
    const { engine } = this;
    for (const part of engine.events.isTimed ? this.partsOf(root) : [])
      for (let id = part; id !== 0; id = engine.members.nextRow(part, id))
        writeRow(engine, id, clockAtMoment(engine, id, root, moment));
    super.exit(root, moment);
  }

  override letGo(root: number, ending: number, stays?: RowTest): void {
    super.letGo(root, ending, stays);
    if (ending !== SOUGHT) for (const part of this.partsOf(root)) endRun(this.engine, part, STOPPED_BY_CALL);
  }

  override dispose(root: number, ending: number): void {
    for (const part of this.partsOf(root)) {
      // This part is in the middle of ending its run. No longer kept, it is disposed of when that is done.
      if (part === this.cause) this.engine.records.change(part, 0, KEPT);
      else destroy(this.engine, part, Math.max(ending, STOPPED_BY_CALL));
    }
    this.states.delete(root);
    super.dispose(root, ending);
  }

  override catchUp(root: number): void {
    this.align(root, this.states.get(root) as BlendState);
  }

  playTo(_root: number, _clock: number, then: (hasArrived: boolean) => void): void {
    then(true);
  }

  override fieldsOf(root: number): readonly Field[] {
    return this.partsOf(root).flatMap((part) => this.engine.drivers.of(part).fieldsOf(part));
  }

  beforeStep(): void {
    this.states.forEach(this.follow);
  }

  /** A blend stops with any of its clips. One that loses its columns leaves the others to go on. */
  afterRun(id: number, ending: number): void {
    const root = this.wholes.get(id);
    if (root === undefined || ending === COMPLETED || ending >= ENTITY_REMOVED) return;
    const isLast = this.partsOf(root).every((part) => this.engine.records.has(part, STOPPED));
    if (ending === OVERTAKEN && !isLast) return;
    this.hasLostPart ||= root === this.busy;
    if (root === this.busy) return;
    const { cause } = this;
    this.cause = id;
    endRun(this.engine, root, ending);
    this.cause = cause;
  }

  forget(id: number): void {
    const part = this.states.get(this.wholes.get(id) ?? 0)?.parts.find(({ root }) => root === id);
    if (part) part.root = 0;
    this.wholes.delete(id);
  }

  save(saved: SavedState): void {
    saved.contents(this.states, this.wholes);
    for (const state of this.states.values()) state.save(saved);
  }

  private partsOf(root: number): number[] {
    return (this.states.get(root) as BlendState).parts.flatMap((part) => part.root || []);
  }

  private addPart(root: number, eid: number, clip: ClipNode, { channel, wait, cast, callbacks }: Playback): number {
    const { engine } = this;
    const playback = Object.assign(Playback.borrow(), { flags: STOPPED | KEPT | UNCOUNTED, channel, wait, cast });
    const [onFrame, handle] = [callbacks[FRAME], engine.handles.of(root)];
    if (onFrame) {
      playback.flags |= HEARS_FRAME;
      playback.callbacks[FRAME] = (world, each, _, frame) => onFrame(world, each, handle, frame);
    }
    const part = (clip instanceof Track ? driverFor(engine, clip) : engine.use(GroupDriver)).start(
      eid,
      clip as never,
      playback,
    );
    playback.giveBack();
    this.wholes.set(part, root);
    // So that the calls which take a target find the blend by its objects.
    for (let index = engine.objects.newest.get(part); index !== 0; index = engine.objects.ints[index + NEXT_REFERENCE])
      engine.objects.share(index, root);
    return part;
  }

  private readonly follow = (state: BlendState, root: number): void => {
    const { rows, records, host } = this.engine;
    const flags = records.get(root, FLAGS) & FOLLOWED;
    const hasMoved = !(flags & (PAUSED | STOPPED)) && state.look(host);
    if (flags & STOPPED || !(hasMoved || flags !== state.flags || rows.get(root, RATE) !== state.rate)) return;
    faceDirection(this.engine, root);
    if (hasMoved) this.stretch(root, state);
    this.align(root, state);
    for (let i = 0; i < state.parts.length; i++)
      if (state.parts[i].root !== 0) faceDirection(this.engine, state.parts[i].root);
    cancelFailed(this.engine);
  };

  /** Gives the blend's clock the length of pass that its shares make, at the same phase. */
  private stretch(root: number, { pass }: BlendState): void {
    const { rows } = this.engine;
    const origin = rows.get(root, ORIGIN);
    const gone = clockOf(rows, root) - origin;
    if (gone > 0 || isBackward(rows, root)) setClock(rows, root, origin + (gone * pass) / rows.get(root, DURATION));
    rows.set(root, DURATION, pass);
    rows.set(root, PERIOD, pass);
    watchLoops(this.engine, root);
    schedule(this.engine, root);
  }

  /** Makes each part run as the blend does, at its phase. */
  private align(root: number, state: BlendState): void {
    const { engine } = this;
    const { rows, records } = engine;
    if (engine.failed.includes(root)) return;
    this.busy = root;
    state.flags = records.get(root, FLAGS) & FOLLOWED;
    state.rate = rows.get(root, RATE);
    for (let i = 0; i < state.parts.length; i++) {
      const part = state.parts[i];
      const id = part.root;
      if (id === 0 || (records.has(id, STOPPED) && !(state.flags & STOPPED))) continue;
      records.change(id, part.isLeading && !(state.flags & MUTED) ? 0 : MUTED, MUTED);
      if (part.pass === 0) continue;
      setReversed(engine, id, (state.flags & REVERSED) !== 0);
      setRate(engine, id, (state.rate * part.pass) / state.pass);
      if (part.share > 0) this.putInPhase(root, part);
      if (part.root !== 0) setPaused(engine, id, part.share === 0 || (state.flags & PAUSED) !== 0);
    }
    if (this.hasLostPart) engine.failed.push(root);
    this.busy = 0;
    this.hasLostPart = false;
  }

  private putInPhase(root: number, { root: id, pass }: BlendPart): void {
    const { engine } = this;
    const { rows } = engine;
    const phase = (timeOf(rows, root) - Math.abs(rows.get(root, ORIGIN))) / rows.get(root, DURATION);
    const origin = Math.abs(rows.get(id, ORIGIN));
    const gap = (timeOf(rows, id) - origin) / pass - phase;
    // A yoyo comes round after two passes.
    const isUnbounded = (rows.traitsOf(root) & UNBOUNDED) !== 0;
    if (Math.abs(isUnbounded ? gap - 2 * Math.round(gap / 2) : gap) < DRIFT * (1 + Math.abs(phase))) return;
    const time = origin + pass * (isUnbounded && phase < 0 ? phase - 2 * Math.floor(phase / 2) : phase);
    if (phase > rows.get(root, LAST_LOOP) + 1 - DRIFT) {
      // The blend is being completed. The end of a pass would otherwise be the start of the next.
      seekTo(engine, id, time - pass / 2);
      seekToEnd(engine, id);
    } else if (time >= 0 && !(phase < 0 && timeOf(rows, id) < origin)) seekTo(engine, id, time);
    else if (!isBackward(rows, id) && timeOf(rows, id) < origin) {
      setAllClocks(engine, id, time);
      scheduleAllRows(engine, id);
    } else seekTo(engine, id, 0);
  }
}
