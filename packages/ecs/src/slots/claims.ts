/**
 * An animation that fades in takes its columns as any other does. Its fade then claims each of those values: it moves the
 * writer that was there to underlays, and has the columns' stacks show a mix of the two. A claim is its first underlay.
 */

import type { Track } from '../clips/track.js';
import type { Engine } from '../engine/engine.js';
import { FADES, SETTLED, STATE } from '../layers/stack.js';
import { INTERPOLATED, type Interpolator, NUMBER } from '../motions/number.js';
import type { ColumnList } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import { shareReference } from '../targets/objects.js';
import { type Chain, type Fade, firstFadeOver } from './fade.js';
import { type Blend, FIRST, NEXT, PLACE, Underlays } from './underlays.js';

export class Claims {
  readonly underlays: Underlays = new Underlays();
  /** By length. They save garbage when an animation that is fading out loops. */
  private readonly lists: (Column | undefined)[][] = [];

  constructor(private readonly engine: Engine) {}

  /** The columns of a row that `over`, and any later fade, goes over. The list lasts until the next call. */
  columnsUnder(id: number, over: Fade): ColumnList {
    const { columns } = this.engine.rows.batchOf(id).binding;
    const index = this.engine.rows.indexOf(id);
    this.lists[columns.length] ??= columns.slice();
    const list = this.lists[columns.length];
    for (let field = 0; field < columns.length; field++) {
      const column = columns[field];
      const underlay = column ? this.underlays.oldestFrom(over, column.home, column.placeOf(index)) : 0;
      list[field] = column && underlay !== 0 ? this.underlays.standInFor(column, underlay) : column;
    }
    return list;
  }

  /** For a row of the fade's own animation that is about to take `taken`. Returns true if it has claimed any. */
  claim(fade: Fade, id: number, taken: ColumnList): boolean {
    const { rows, objects } = this.engine;
    const { binding, motions } = rows.batchOf(id);
    const index = rows.indexOf(id);
    const track = rows.clipOf(id) as Track;
    const count = fade.claims.length;
    for (let first = 0; first < taken.length; first += motions[first].width) {
      const { width, kind, mixesAs } = motions[first];
      let freshCount = 0;
      for (let field = first; field < first + width; field++)
        if (this.isFresh(fade, taken[field] && binding.columns[field], index)) freshCount++;
      if (kind && freshCount === width) {
        this.add(fade, id, taken, first, kind === INTERPOLATED ? (track.kindTable?.[first] as Interpolator) : kind);
        continue;
      }
      for (let field = first; freshCount > 0 && field < first + width; field++)
        if (this.isFresh(fade, taken[field] && binding.columns[field], index))
          this.add(fade, id, taken, field, mixesAs?.[field - first] ?? NUMBER);
    }
    if (fade.claims.length > count && track.objects) shareReference(objects, index, fade.id);
    return fade.claims.length > count;
  }

  /** Those that mix into a number, oldest first. */
  mixingAt(home: Column, place: number): number[] {
    const { underlays } = this;
    const claims: number[] = [];
    for (let each = underlays.nextMixing(home, place, -1, 1); each !== 0; ) {
      claims.push(underlays.get(each, FIRST));
      each = underlays.nextMixing(home, place, underlays.fades[each].serial, 1);
    }
    return claims;
  }

  /** The chain whose fades mix into a number, if any do. There is never more than one. */
  chainAt(column: Column, index: number): Chain | undefined {
    const underlay = this.underlays.nextMixing(column.home, column.placeOf(index), -1, 1);
    return underlay === 0 ? undefined : this.underlays.fades[underlay].chain;
  }

  /** Writes a claim's numbers as their stacks have them. */
  show(claim: number): void {
    const { underlays } = this;
    const { layers } = this.engine.writer;
    for (let each = claim; each !== 0 && underlays.blends[claim]; each = underlays.get(each, NEXT))
      layers.lay(layers.open(underlays.stacks[each].column, underlays.get(each, PLACE)), underlays.entryOf(each));
  }

  /** Makes what a claim's numbers show their base. */
  keepShown(claim: number): void {
    const { underlays } = this;
    for (let each = claim; each !== 0 && underlays.blends[claim]; each = underlays.get(each, NEXT)) {
      const { bases, faded } = underlays.stacks[each];
      bases[underlays.entryOf(each)] = faded[underlays.entryOf(each)];
    }
  }

  /** With `showsBase`, what lies above is written. Otherwise the columns keep what they show. */
  stopMixing(claim: number, showsBase: boolean): void {
    const { underlays } = this;
    if (!underlays.blends[claim]) return;
    for (let each = claim; each !== 0; each = underlays.get(each, NEXT))
      underlays.stacks[each].state[underlays.entryOf(each) * STATE + FADES]--;
    if (showsBase) this.show(claim);
    for (let each = claim; each !== 0; each = underlays.get(each, NEXT)) {
      const stack = underlays.stacks[each];
      const entry = underlays.entryOf(each);
      underlays.blends[each] = undefined;
      if (stack.state[entry * STATE + SETTLED] === 0 || stack.column.owners.get(stack.indices[entry]) === 0)
        stack.settle(entry);
    }
  }

  /** Whether the step that is under way is about to write all of a claim's numbers anyway. */
  isAboutToBeWritten(claim: number): boolean {
    const { underlays } = this;
    const { rows, events } = this.engine;
    for (let each = claim; each !== 0; each = underlays.get(each, NEXT)) {
      const owner = underlays.stacks[each].column.owners.get(underlays.get(each, PLACE));
      if (owner === 0 || !rows.batchOf(owner).isActive) return false;
    }
    return events.isTimed;
  }

  release(claim: number, showsBase: boolean): void {
    const { underlays } = this;
    this.stopMixing(claim, showsBase);
    for (let each = claim; each !== 0; each = underlays.get(each, NEXT)) {
      const { column } = underlays.stacks[each];
      if (underlays.pool.owners.get(each) !== 0) this.evict(each);
      underlays.remove(each);
      this.engine.rows.bindings.columns.release(column);
    }
  }

  /** Its writer goes on without it. */
  private evict(underlay: number): void {
    const { rows } = this.engine;
    const { pool } = this.underlays;
    const id = pool.owners.get(underlay);
    const isOther = (column?: Column): boolean =>
      column?.home !== pool || column.placeOf(rows.indexOf(id)) !== underlay;
    rows.change(
      id,
      0,
      0,
      rows.batchOf(id).columns.map((column) => (isOther(column) ? column : undefined)),
    );
  }

  private isFresh(fade: Fade, column: Column | undefined, index: number): boolean {
    const { underlays } = this;
    return (
      column !== undefined && underlays.fades[underlays.oldestFrom(fade, column.home, column.placeOf(index))] !== fade
    );
  }

  private add(fade: Fade, id: number, taken: ColumnList, first: number, blend: Blend): void {
    const { engine, underlays } = this;
    const { rows } = engine;
    const index = rows.indexOf(id);
    const eid = engine.members.entityOf(id);
    const end = first + (typeof blend === 'function' ? 1 : blend.width);
    let hasFrames = (rows.clipOf(id) as Track).frames !== undefined;
    let underlay = 0;
    for (let field = first; field < end; field++) {
      const column = rows.batchOf(id).binding.columns[field] as Column;
      const above = taken[field] as Column;
      const stack = engine.writer.layers.open(column, index);
      underlay = underlays.add(fade, stack, column.placeOf(index), eid, blend, underlay);
      const entry = underlays.entryOf(underlay);
      const { state } = stack;
      underlays.values[underlay] =
        above === column ? stack.bases[entry] + state[entry * STATE + SETTLED] : underlays.values[above.placeOf(index)];
      if (state[entry * STATE + FADES]++ === 0) stack.faded[entry] = underlays.values[underlay];
      // The fade may outlast every row that is bound to the column.
      column.home.users++;

      const owner = above.owners.get(index);
      const root = owner && engine.members.rootOf(owner);
      if (root === 0 || root === fade.incoming || firstFadeOver(fade.chain, root) === fade.chain.fades.length) continue;
      underlays.pool.owners.set(underlay, owner);
      hasFrames ||= (rows.clipOf(owner) as Track).frames !== undefined;
    }
    fade.claims.push(underlays.get(underlay, FIRST));
    if (hasFrames) this.switchAtOnce(fade, underlay);
  }

  /** There is nothing between two frames. */
  private switchAtOnce(fade: Fade, underlay: number): void {
    const { underlays } = this;
    fade.hasFrames = true;
    for (const claim of this.mixingAt(underlays.stacks[underlay].column, underlays.get(underlay, PLACE)))
      if (underlays.fades[claim].serial <= fade.serial) this.stopMixing(claim, false);
  }
}
