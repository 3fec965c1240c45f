import { setPaused } from '../control/state.js';
import type { Engine } from '../engine/engine.js';
import { whileWriting } from '../layers/writer.js';
import type { CrossFading } from '../plugins/cross-fading.js';
import { COMPLETED, OVERTAKEN, STOPPED_BY_CALL } from '../plugins/driver.js';
import type { Plugin } from '../plugins/plugin.js';
import { clockOf } from '../rows/clock.js';
import { endRun } from '../runs/end.js';
import type { SavedState } from '../support/saved-state.js';
import type { ColumnList } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import { writeRow } from '../tracks/row.js';
import { clockAtMoment } from '../tracks/takeover.js';
import { Chains, keyOf } from './chains.js';
import { FadeDriver } from './driver.js';
import { type Chain, type Fade, fadeInto, firstFadeOver, upTo } from './fade.js';
import { ChainFader } from './fader.js';

/** Plugs cross-fades into a world, and answers what the core asks of them. `CrossFading` says what each method does. */
export class CrossFades implements Plugin, CrossFading {
  readonly driver: FadeDriver;
  private readonly chains: Chains;

  constructor(private readonly engine: Engine) {
    this.chains = new Chains(engine);
    this.driver = new FadeDriver(engine, this.chains);
    engine.plugins.crossFading = this;
    engine.writer.layers.fader = new ChainFader(engine, this.chains);
  }

  columnsOf(id: number): ColumnList {
    const root = this.engine.members.rootOf(id);
    const chain = this.chains.byRoot.get(root);
    const over = chain?.fades.at(firstFadeOver(chain, root));
    return over ? this.chains.claims.columnsUnder(id, over) : this.engine.rows.batchOf(id).binding.columns;
  }

  beforeTaking(id: number, columns: ColumnList, moment: number): void {
    if (this.chains.bySlot.size === 0) return;
    const root = this.engine.members.rootOf(id);
    const chain = this.chains.byRoot.get(root);
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      const other = column && this.chains.claims.chainAt(column, this.engine.rows.indexOf(id));
      if (column && other && other !== chain) this.giveUp(other, column, id, moment);
    }
    const fade = chain && fadeInto(chain, root);
    if (fade) whileWriting(this.claim, fade, id, columns);
  }

  isFadingIn(root: number): boolean {
    return this.chains.fadeInto(root) !== undefined;
  }

  isUnseen(root: number): boolean {
    const fade = this.chains.fadeInto(root);
    return fade?.weight === 0 && !fade.hasFrames;
  }

  isFadingOut(root: number): boolean {
    const chain = this.chains.byRoot.get(root);
    return chain !== undefined && firstFadeOver(chain, root) < chain.fades.length;
  }

  show(root: number): void {
    const chain = this.chains.byRoot.get(root);
    if (chain) whileWriting(this.chains.show, chain);
  }

  setPaused(root: number, isPaused: boolean): void {
    const fade = this.chains.fadeInto(root);
    if (!fade) return;
    for (const { id, outgoing } of upTo(fade)) {
      setPaused(this.engine, id, isPaused);
      if (outgoing !== 0) setPaused(this.engine, outgoing, isPaused);
    }
  }

  finish(root: number): void {
    const fade = this.chains.fadeInto(root);
    if (fade) endRun(this.engine, fade.id, COMPLETED);
  }

  cut(eid: number, slot: string): void {
    const newest = this.chains.bySlot.size > 0 ? this.chains.bySlot.get(keyOf(eid, slot))?.fades.at(-1) : undefined;
    if (newest) endRun(this.engine, newest.id, STOPPED_BY_CALL);
  }

  beforeStep(): void {
    if (this.chains.bySlot.size === 0) this.chains.claims.underlays.prune();
  }

  /** A fade goes on from the last values of an animation that has completed or lost its columns, but stops with one that is stopped. */
  afterRun(root: number, ending: number): void {
    const chain = this.chains.byRoot.get(root);
    if (!chain) return;
    const own = fadeInto(chain, root);
    for (const fade of chain.fades) if (fade.outgoing === root) fade.outgoing = 0;
    this.chains.byRoot.delete(root);
    if (!own) return;
    own.incoming = 0;
    if (ending !== COMPLETED && ending !== OVERTAKEN) endRun(this.engine, own.id, ending);
    // No handle is left to resume it by.
    else setPaused(this.engine, own.id, false);
  }

  save(saved: SavedState): void {
    this.chains.save(saved);
  }

  reset(): void {
    this.chains.reset();
  }

  /** The row `id`, from outside the chain, takes a number whole. It starts from what shows at its `moment`. */
  private giveUp(chain: Chain, column: Column, id: number, moment: number): void {
    const { engine } = this;
    const { claims } = this.chains;
    const mixing = claims.mixingAt(column.home, column.placeOf(engine.rows.indexOf(id)));
    const clockThen = (row: number): number =>
      engine.events.isTimed ? clockAtMoment(engine, row, id, moment) : clockOf(engine.rows, row);
    for (const claim of mixing) {
      const writer = claims.underlays.pool.owners.get(claim);
      if (writer !== 0) writeRow(engine, writer, clockThen(writer));
    }
    whileWriting(() => {
      for (const fade of chain.fades) {
        this.chains.weigh(fade, clockThen(fade.id));
        this.chains.blender.mix(fade, false);
      }
      for (const claim of mixing) claims.keepShown(claim);
      for (const claim of mixing) claims.stopMixing(claim, true);
    });
  }

  private readonly claim = (fade: Fade, id: number, columns: ColumnList): void => {
    if (this.chains.claims.claim(fade, id, columns)) this.driver.watch(fade, this.engine.members.entityOf(id));
  };
}
