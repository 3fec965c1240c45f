/** Takes a group through all that a jump of its clock has passed, in order, outside a step. */

import type { Driver } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import { cancelFailed } from '../../core/runs/end.js';
import { setAllClocks } from '../../core/runs/scheduler.js';
import { isDue } from '../../kernel/fold.js';
import { clockOf } from '../../storage/rows/clock.js';
import { PriorityQueue } from '../../support/priority-queue.js';
import type { Calls } from './calls.js';
import type { Children } from './children.js';
import type { Passes } from './passes.js';
import { type Tree, TURNED_AT } from './tree.js';

export class GroupJumps {
  /** The edges and exits that the jump has passed, earliest first. */
  private readonly passed = new PriorityQueue();

  constructor(
    private readonly engine: Engine,
    private readonly driver: Driver,
    private readonly tree: Tree,
    private readonly passes: Passes,
    private readonly children: Children,
    private readonly calls: Calls,
  ) {}

  catchUp(root: number, stopsShort: boolean): void {
    this.calls.release(root);
    this.crossPassed(root, stopsShort, false);
  }

  playTo(root: number, clock: number, then: (hasArrived: boolean) => void): void {
    this.calls.release(root);
    setAllClocks(this.engine, root, clock);
    this.passes.isPlayingOut = true;
    const moment = this.crossPassed(root, false, true);
    this.passes.isPlayingOut = false;
    const hasFailed = this.engine.failed.includes(root);
    cancelFailed(this.engine);
    if (hasFailed || moment === Infinity) then(!hasFailed);
    else this.calls.halt(root, moment, (goesOn) => (goesOn ? this.playTo(root, clock, then) : then(false)));
  }

  /** Crosses what the clock has passed. With `stopsAtCall`, it returns the moment of the first call that it comes to. */
  private crossPassed(root: number, stopsShort: boolean, stopsAtCall: boolean): number {
    const { passed, tree } = this;
    const clock = clockOf(tree.rows, root);
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) this.noteIfPassed(id);
    while (passed.size > 0) {
      const moment = passed.firstKey;
      const id = this.engine.timers.take(passed);
      if (id === 0) continue;
      const type = tree.typeOf(id);
      const edge = this.driver.nextEdge(id);
      // A write for another reason may have overtaken the interval that it was waiting for.
      if (Math.min(edge, this.driver.exitOf(id)) > moment) this.noteIfPassed(id);
      else if (edge < Infinity) {
        if (stopsShort && type === 'group' && this.passes.isAtEndOfPass(id) && isDue(moment, clock)) continue;
        const child = this.children.cross(id, moment);
        if (child !== 0) this.noteIfPassed(child);
        this.noteIfPassed(id);
      } else if (stopsAtCall && (type === 'call' || type === 'custom')) {
        passed.size = 0;
        return moment;
      }
      // A jump that lands on a call leaves it for the next step.
      else if (id !== root && !(type === 'call' && isDue(moment, clock))) this.children.leave(id, moment);
    }
    return Infinity;
  }

  afterTurn(root: number, isPlaying: boolean): void {
    const { tree } = this;
    this.children.removeCalls(root);
    for (let id = root; id !== 0; id = tree.members.nextRow(root, id)) {
      if (tree.typeOf(id) !== 'group') continue;
      tree.setFloat(id, TURNED_AT, isPlaying ? clockOf(tree.rows, id) : NaN);
      if (id !== root) tree.orderGroup(id);
      this.passes.findCursor(id);
    }
  }

  private noteIfPassed(id: number): void {
    const moment = Math.min(this.driver.nextEdge(id), this.driver.exitOf(id));
    if (isDue(clockOf(this.tree.rows, id), moment))
      this.passed.push(moment, 0, this.tree.members.orderOf(id), id, this.engine.timers.cancel(id));
  }
}
