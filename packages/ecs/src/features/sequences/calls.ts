/**
 * Runs the calls that a step reaches. The animation is halted at the call's moment while the step's other writes are
 * done. The call then takes its turn among the events, and the animation plays on to the end of the step or the next call.
 */

import { KEEP } from '../../compositor/overlays.js';
import { isFacingItsDirection } from '../../core/controls/direction.js';
import type { Engine } from '../../core/engine/engine.js';
import {
  noteStarted,
  runDue,
  scheduleAllRows,
  scheduleInStep,
  setAllClocks,
  watchLoops,
} from '../../core/runs/scheduler.js';
import { updateTimeOf } from '../../core/tracks/reports.js';
import { reportRow, writeAllRows } from '../../core/tracks/row.js';
import { isDue } from '../../kernel/fold.js';
import { RATE } from '../../kernel/layout.js';
import { ALIVE, AT_REST, HALTED, MUTED, OWES_START, PAUSED } from '../../storage/records/flags.js';
import { ENTITY, NEXT_LOOP } from '../../storage/records/records.js';
import { clockOf } from '../../storage/rows/clock.js';
import type { Children } from './children.js';
import type { Tree } from './tree.js';

/** Where an animation's clock had got to in the step, and at what rate. */
interface Halt {
  readonly clock: number;
  readonly rate: number;
  /** Set when `complete` is running the calls, and not a step. It is told whether the animation is to go on. */
  readonly next: ((goesOn: boolean) => void) | undefined;
}

export class Calls {
  /** By root. It is empty between steps. */
  private readonly halts = new Map<number, Halt>();

  constructor(
    private readonly engine: Engine,
    private readonly tree: Tree,
    private readonly children: Children,
  ) {}

  /** Ends a halt. For an animation that is sought or stopped, that drops the rest of its step. */
  release(root: number): void {
    if (this.halts.size > 0 && this.halts.delete(root)) this.engine.records.change(root, 0, HALTED);
  }

  halt(root: number, moment: number, next?: Halt['next']): void {
    const { engine } = this;
    const halt = { clock: clockOf(engine.rows, root), rate: engine.rows.get(root, RATE), next };
    this.halts.set(root, halt);
    engine.records.change(root, HALTED, 0);
    noteStarted(engine, root);
    setAllClocks(engine, root, Math.min(moment, halt.clock));
    writeAllRows(engine, root);
    for (let id = root; id !== 0; id = engine.members.nextRow(root, id)) this.children.frameStarts.afterRowWrite(id);
    engine.events.postJob(() => (this.halts.get(root) === halt ? this.run(root, halt) : next?.(false)));
  }

  /** A call that pauses, turns, seeks or stops its animation does so at its own moment. A pause does not hold up a jump. */
  private isToGoOn(root: number, halt: Halt): boolean {
    const isPaused = !halt.next && this.engine.records.has(root, PAUSED);
    return this.halts.get(root) === halt && !isPaused && isFacingItsDirection(this.engine, root);
  }

  private run(root: number, halt: Halt): void {
    const { engine } = this;
    const due = this.isToGoOn(root, halt) ? this.findDue(root) : [];
    engine.events.deliverImmediate();
    for (let i = 0; i < due.length && this.isToGoOn(root, halt); i++) {
      this.invoke(root, due[i]);
      engine.events.deliverImmediate();
    }
    const goesOn = this.isToGoOn(root, halt);
    if (goesOn && !halt.next) this.goOn(root, halt);
    else if (!goesOn && this.halts.get(root) === halt) {
      this.release(root);
      // The step may have looked ahead to a later loop than it now reaches.
      if (!isDue(clockOf(engine.rows, root), engine.records.getFloat(root, NEXT_LOOP))) watchLoops(engine, root);
      scheduleAllRows(engine, root);
    }
    halt.next?.(goesOn);
  }

  /** Lists the calls, and the custom clips that end, at this moment. A call sees the other custom clips as of then too. */
  private findDue(root: number): number[] {
    const { tree } = this;
    const driver = this.engine.drivers.of(root);
    const clock = clockOf(tree.rows, root);
    const due: number[] = [];
    const playing: number[] = [];
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) {
      const { type } = tree.nodeOf(id);
      if (type === 'call' || type === 'custom') (isDue(clock, driver.exitOf(id)) ? due : playing).push(id);
    }
    if (due.some((id) => tree.nodeOf(id).type === 'call')) for (const id of playing) reportRow(this.engine, id);
    return due;
  }

  private invoke(root: number, id: number): void {
    const { world, events, records } = this.engine;
    const node = this.tree.nodeOf(id);
    const eid = records.get(id, ENTITY);
    const ms = updateTimeOf(this.engine, id);
    this.children.remove(id, KEEP);
    if (node.type === 'call' && !records.has(root, MUTED)) events.invoke(root, () => node.run(world, eid));
    else if (node.type === 'custom') events.invoke(root, () => node.update(world, eid, ms));
  }

  /** What is left of the step goes at the rate that the animation has now. */
  private goOn(root: number, halt: Halt): void {
    const { engine, tree } = this;
    const { rows, events, records } = engine;
    const clock = clockOf(rows, root);
    const rate = rows.get(root, RATE);
    this.release(root);
    setAllClocks(
      engine,
      root,
      rate === halt.rate || halt.rate === 0 ? halt.clock : clock + ((halt.clock - clock) / halt.rate) * rate,
    );
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) scheduleInStep(engine, id);
    runDue(engine);
    if (!records.has(root, ALIVE) || engine.records.has(root, AT_REST)) return;

    // The end of the step passed it over while it was halted.
    writeAllRows(engine, root);
    events.moment = events.rank = Infinity;
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) reportRow(engine, id);
    events.moment = NaN;
    if (!records.has(root, OWES_START)) events.postUpdateAtEnd(root);
  }
}
