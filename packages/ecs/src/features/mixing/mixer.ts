/**
 * Plugs the mixer into a world. Cross-fades, layers and blends are ways of setting an animation's weight. While that matters,
 * it has a fader, and its rows write a pose and not the game's columns. Alone at full weight it writes straight through.
 */

import { ownedAliases } from '../../bind/targets/binding.js';
import type { ClipNode } from '../../clips/clip.js';
import { whileWriting } from '../../compositor/writer.js';
import { setPaused } from '../../core/controls/state.js';
import { COMPLETED, ENTITY_REMOVED, OVERTAKEN, STOPPED_BY_CALL } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import type { Plugin } from '../../core/engine/plugin.js';
import { endRun } from '../../core/runs/end.js';
import { ensureFullTiming, schedule } from '../../core/runs/scheduler.js';
import { writeRow } from '../../core/tracks/row.js';
import { clockAt } from '../../kernel/fold.js';
import { END_DELAY, ORIGIN, OVERLAID, WAITING } from '../../kernel/layout.js';
import { DIVERTED, REVERSED, STOPPED, WATCHED } from '../../storage/records/flags.js';
import { ENTITY } from '../../storage/records/records.js';
import { msOf } from '../../storage/rows/channels.js';
import { clockOf } from '../../storage/rows/clock.js';
import type { SavedState } from '../../support/saved-state.js';
import { Slots } from '../states/slots.js';
import { Accumulator } from './accumulator.js';
import { Diversions } from './diversions.js';
import { FaderDriver } from './driver.js';
import { type Fader, isAlwaysMixed, type MixSettings, Ramp, UNMIXED } from './fader.js';
import { FoundValues } from './found.js';
import { Inlet } from './inlet.js';
import { PoseStage } from './pose-stage.js';
import { Takeover } from './takeover.js';

/** Cross-fades at once in one slot. */
const MOST_FADES = 16;

export class Mixer implements Plugin {
  private readonly slots: Slots;
  private readonly accumulator: Accumulator;
  private readonly diversions: Diversions;
  private readonly faders: FaderDriver;
  private readonly inlet: Inlet;
  private readonly takeover: Takeover;
  /** By animation. */
  private readonly settings = new Map<number, MixSettings>();
  /** By part, its animation. */
  private readonly wholes = new Map<number, number>();

  constructor(private readonly engine: Engine) {
    // Made first, so that it hears of a run first.
    this.slots = engine.use(Slots);
    this.accumulator = new Accumulator(engine);
    this.diversions = new Diversions(engine.rows, this.accumulator.cells.column);
    this.faders = new FaderDriver(engine, this.accumulator, this.diversions);
    this.inlet = new Inlet(engine, this.accumulator, this.diversions, this.faders);
    this.takeover = new Takeover(engine, this.accumulator, this.diversions, this.faders, this.inlet);
    engine.writer.overlays.base = new PoseStage(engine, this.accumulator, this.faders);
  }

  get cells(): Accumulator['cells'] {
    return this.accumulator.cells;
  }

  settingsOf(root: number): MixSettings {
    return this.settings.get(root) ?? UNMIXED;
  }

  /** The animation of which this is a part, or else itself. */
  wholeOf(root: number): number {
    return this.wholes.get(root) ?? root;
  }

  /** The animations that it plays in its place. */
  partsOf(root: number): number[] {
    return this.settingsOf(root).parts?.flatMap((part) => part.root || []) ?? [];
  }

  /** For an animation that has yet to start. */
  configure(root: number, changes: Partial<MixSettings>): void {
    const settings = { ...this.settingsOf(root), ...changes };
    this.settings.set(root, settings);
    for (const part of settings.parts ?? []) this.wholes.set(part.root, root);
    for (const id of [root, ...(changes.parts ?? []).map((part) => part.root)])
      this.engine.records.change(id, WATCHED | (isAlwaysMixed(settings) ? DIVERTED : 0), 0);
  }

  /** What an animation counts for just now. */
  weightOf(root: number): number {
    const fader = this.faders.poses.get(root)?.fader;
    if (!fader) return this.settingsOf(root).weight;
    this.faders.weigh(fader);
    return fader.level * fader.presence;
  }

  setWeight(root: number, weight: number, ms: number): void {
    const isMixed = this.faders.poses.has(root) || (weight !== 1 && !this.engine.records.has(root, STOPPED));
    const fader = isMixed ? this.divertAll(root) : undefined;
    this.configure(root, { weight });
    if (!fader) return;
    fader.weight = new Ramp(fader.weight.at(fader.clock), weight, fader.clock, ms);
    this.show(root);
  }

  /** Stops an animation once its weight has fallen to 0. */
  fadeOut(root: number, ms: number): void {
    const fader = this.divertAll(root);
    const { clock, fadeOut } = fader;
    if (!(fadeOut && fadeOut.end < clock + ms)) fader.fadeOut = new Ramp(fadeOut?.at(clock) ?? 1, 0, clock, ms);
    this.faders.mute(fader);
    setPaused(this.engine, fader.id, false);
    schedule(this.engine, fader.id);
  }

  /** Writes an animation whose weight, or the shares of whose parts, a call has changed. */
  show(root: number): void {
    const { engine, faders, accumulator } = this;
    const fader = faders.poses.get(root)?.fader;
    if (!fader || accumulator.isPassDue) return;
    faders.weigh(fader);
    for (const id of faders.rowsOf(fader))
      if (engine.rows.traitsOf(id) & OVERLAID) writeRow(engine, id, clockOf(engine.rows, id));
    whileWriting(() => accumulator.show(fader.poses.flatMap(({ cells }) => accumulator.cells.targetsOf(cells))));
  }

  beforeRun(root: number): void {
    const { engine, faders } = this;
    const old = faders.poses.get(root)?.fader;
    if (this.wholes.has(root)) return;
    // A seek may have left it on show.
    if (old) endRun(engine, old.id, STOPPED_BY_CALL);
    const settings = this.settings.get(root);
    const name = this.slots.uses[root]?.name;
    const slot =
      name !== undefined && (settings || faders.bySlot.size > 0) ? `${engine.records.get(root, ENTITY)} ${name}` : '';
    const newest = faders.bySlot.get(slot);
    if (settings && settings.crossFade > 0) this.crossFade(root, settings, slot, newest ?? this.faderOfHolder());
    else {
      if (newest) endRun(engine, newest.id, OVERTAKEN);
      if (settings) faders.add(root, settings);
    }
  }

  beforeTaking(id: number, moment: number): void {
    const { records, members } = this.engine;
    const root = members.rootOf(id);
    if (records.has(root, DIVERTED)) {
      this.faderOf(this.wholeOf(root));
      this.takeover.prepare(id, this.faders.poses.get(root), moment);
    } else if (this.isAnyMixed(id)) this.takeover.prepare(id, undefined, moment);
  }

  /** A cross-fade stands still with the animation that it brings in. */
  afterPause(root: number, isPaused: boolean): void {
    const fader = this.ownFaderOf(root);
    for (const { id, root: each } of fader?.withUnder() ?? []) {
      setPaused(this.engine, id, isPaused);
      if (each !== 0) setPaused(this.engine, each, isPaused);
    }
  }

  beforeComplete(root: number): void {
    const fader = this.ownFaderOf(root);
    if (!fader?.fadeIn) return;
    this.faders.finishFadeIn(fader);
    schedule(this.engine, fader.id);
    this.show(root);
  }

  /** A cross-fade goes on from the last values of an animation that has completed or lost its columns, but stops with one that is stopped. */
  afterRun(root: number, ending: number): void {
    const { engine, faders } = this;
    const fader = this.ownFaderOf(root);
    if (!fader) return;
    const goesOn = fader.fadeIn !== undefined && (ending === COMPLETED || ending === OVERTAKEN);
    if (ending < ENTITY_REMOVED) faders.weigh(fader);
    faders.unplug(fader, false);
    if (goesOn) {
      if (fader.layer > 0) faders.removeCells(fader);
      // No handle is left to resume it by.
      setPaused(engine, fader.id, false);
      return;
    }
    if (engine.events.isTimed) faders.rewind(fader, this.clockAtEvent);
    endRun(engine, fader.id, ending);
  }

  forget(root: number): void {
    const fader = this.ownFaderOf(root);
    if (fader) this.afterRun(root, STOPPED_BY_CALL);
    for (const map of [this.settings, this.wholes, this.faders.poses]) map.delete(root);
  }

  beforeStep(): void {
    this.accumulator.isPassDue = true;
    if (this.faders.byId.size === 0) this.diversions.clear();
  }

  afterWrites(): void {
    this.faders.byId.forEach(this.dropIfIdle);
  }

  save(saved: SavedState): void {
    saved.contents(this.settings, this.wholes);
    for (const part of [this.accumulator.cells, this.diversions, this.faders]) part.save(saved);
  }

  beforeRestore(): void {
    this.accumulator.cells.beforeRestore();
  }

  afterRestore(): void {
    this.accumulator.isStale = true;
    for (const fader of this.faders.byId.values()) fader.weigh();
  }

  /** Undefined for a part. */
  private ownFaderOf(root: number): Fader | undefined {
    const fader = this.faders.poses.get(root)?.fader;
    return fader?.root === root ? fader : undefined;
  }

  private faderOf(root: number): Fader {
    const known = this.ownFaderOf(root);
    if (known) return known;
    ensureFullTiming(this.engine, root);
    this.engine.use(FoundValues).recall(root);
    return this.faders.add(root, this.settingsOf(root));
  }

  private faderOfHolder(): Fader | undefined {
    return this.slots.spared === 0 ? undefined : this.faderOf(this.slots.spared);
  }

  /** Until its weight is below 1, an animation's rows are diverted only as others come to need them. */
  private divertAll(root: number): Fader {
    const { rows } = this.engine;
    const fader = this.faderOf(root);
    for (const id of this.faders.rowsOf(fader)) {
      const { traits, columns } = rows.batchOf(id);
      if (columns.length > 0 && !(traits & (WAITING | OVERLAID)) && !this.diversions.has(id))
        this.inlet.admitRunning(id);
    }
    this.faders.weigh(fader);
    return fader;
  }

  private crossFade(root: number, settings: MixSettings, slot: string, under: Fader | undefined): void {
    const { engine, faders } = this;
    const { rows, records } = engine;
    const chain = under?.withUnder() ?? [];
    // The two oldest stand still as they show, which above layer 0 is not possible.
    if (chain.length > MOST_FADES) endRun(engine, chain[chain[0].layer > 0 ? 0 : 1].id, OVERTAKEN);
    const fader = faders.add(root, settings, under);
    const ownDelay = records.has(root, REVERSED) ? (rows.clipOf(root) as ClipNode).timing.delay : 0;
    const wait = Math.abs(rows.get(root, ORIGIN)) + rows.get(root, END_DELAY) - ownDelay;
    fader.fadeIn = new Ramp(0, 1, wait, settings.crossFade);
    fader.slot = slot;
    faders.bySlot.set(slot, fader);
    faders.weigh(fader);
    schedule(engine, fader.id);
    if (!under) return;
    under.over = fader;
    faders.mute(under);
  }

  /** Whether a fader holds any of a row's columns, under any name. */
  private isAnyMixed(id: number): boolean {
    const { rows } = this.engine;
    if (this.accumulator.cells.byHome.size === 0) return false;
    const { columns } = rows.batchOf(id).binding;
    const index = rows.indexOf(id);
    for (let field = 0; field < columns.length; field++) {
      const owner = columns[field]?.owners.get(index) ?? 0;
      if ((owner !== 0 && this.faders.byId.has(owner)) || ownedAliases(rows.bindings, columns[field], index).length > 0)
        return true;
    }
    return false;
  }

  /** What a row's clock read at the moment of the step that is being worked through, to a nanosecond. */
  private readonly clockAtEvent = (id: number): number => {
    const { rows, events } = this.engine;
    const { traits, channel } = rows.batchOf(id);
    return clockAt(rows.heap.cells, rows.addressOf(id), traits, channel.readingAt(msOf(events.moment)));
  };

  private readonly dropIfIdle = (fader: Fader): void => {
    if (!fader.isIdle || this.engine.records.has(fader.root, STOPPED)) return;
    for (const id of this.faders.unplug(fader, true))
      if (!(this.engine.rows.traitsOf(id) & WAITING)) this.diversions.take(id);
    this.faders.removeCells(fader, undefined, true);
    endRun(this.engine, fader.id, STOPPED_BY_CALL);
  };
}
