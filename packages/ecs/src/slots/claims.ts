/**
 * An animation that fades in takes its columns as any other does. Its fade then claims each of those numbers: it moves the
 * writer that was there to an underlay, and has the column's stack show a mix of the two.
 */
import type { Engine } from '../animations/engine.js';
import type { Track } from '../clips/track.js';
import { FADED, FADES, SETTLED, STATE } from '../layers/stack.js';
import { INTERPOLATED, type Interpolator, NUMBER } from '../motions/number.js';
import type { Kind } from '../rows/motion.js';
import type { ColumnList } from '../targets/binding.js';
import type { Column } from '../targets/column.js';
import { shareReference } from '../targets/objects.js';
import { type Chain, type Claim, type Fade, firstFadeOver } from './fade.js';
import { type Underlay, Underlays } from './underlays.js';

export class Claims {
  readonly underlays: Underlays<Claim> = new Underlays();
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
      const underlay = column && this.oldestFrom(over, column, index);
      list[field] = column && underlay ? this.underlays.standInFor(column, underlay) : column;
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
        freshCount += +this.isFresh(fade, taken[field] && binding.columns[field], index);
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

  /** Those that mix into a number. */
  mixingAt(home: Column, place: number): Claim[] {
    return this.underlays
      .levelsOf(home)
      .flatMap((level) => this.underlays.at(level, place)?.claim ?? [])
      .filter(({ blend }) => blend);
  }

  /** The chain whose fades mix into a number, if any do. There is never more than one. */
  chainAt(column: Column, index: number): Chain | undefined {
    const levels = this.underlays.levelsOf(column.home);
    for (let i = 0; i < levels.length; i++) {
      const claim = this.underlays.at(levels[i], column.placeOf(index))?.claim;
      if (claim?.blend) return claim.fade.chain;
    }
    return undefined;
  }

  /** Writes a claim's numbers as their stacks have them. */
  show({ underlays, blend }: Claim): void {
    for (let lane = 0; blend && lane < underlays.length; lane++) {
      const { stack, place } = underlays[lane];
      const { layers } = this.engine.writer;
      layers.lay(layers.open(stack.column, place), stack.find(place));
    }
  }

  /** With `showsBase`, what lies above is written. Otherwise the columns keep what they show. */
  stopMixing(claim: Claim, showsBase: boolean): void {
    const { underlays, blend } = claim;
    if (!blend) return;
    for (let lane = 0; lane < underlays.length; lane++) {
      const { stack, place } = underlays[lane];
      stack.state[stack.find(place) * STATE + FADES]--;
    }
    if (showsBase) this.show(claim);
    claim.blend = undefined;
    for (let lane = 0; lane < underlays.length; lane++) {
      const { stack, place } = underlays[lane];
      const entry = stack.find(place);
      if (stack.state[entry * STATE + SETTLED] === 0 || stack.column.owners.get(place) === 0) stack.settle(entry);
    }
  }

  release(claim: Claim, showsBase: boolean): void {
    this.stopMixing(claim, showsBase);
    for (const underlay of claim.underlays) {
      if (this.underlays.pool.owners.get(underlay.cell) !== 0) this.evict(underlay);
      this.underlays.remove(underlay);
      this.engine.rows.bindings.columns.release(underlay.stack.column);
    }
  }

  /** Its writer goes on without it. */
  private evict({ cell }: Underlay<Claim>): void {
    const { rows } = this.engine;
    const { pool } = this.underlays;
    const id = pool.owners.get(cell);
    const isOther = (column?: Column): boolean => column?.home !== pool || column.placeOf(rows.indexOf(id)) !== cell;
    rows.change(
      id,
      0,
      0,
      rows.batchOf(id).columns.map((column) => (isOther(column) ? column : undefined)),
    );
  }

  private isFresh(fade: Fade, column: Column | undefined, index: number): boolean {
    return column !== undefined && this.oldestFrom(fade, column, index)?.claim.fade !== fade;
  }

  /** Of a number's underlays for this fade and the later ones in its chain. */
  private oldestFrom({ chain, serial }: Fade, column: Column, index: number): Underlay<Claim> | undefined {
    const levels = this.underlays.levelsOf(column.home);
    let oldest: Underlay<Claim> | undefined;
    for (let i = 0; i < levels.length; i++) {
      const underlay = this.underlays.at(levels[i], column.placeOf(index));
      const fade = underlay?.claim.fade;
      if (fade?.chain === chain && fade.serial >= serial && !(oldest && oldest.claim.fade.serial < fade.serial))
        oldest = underlay;
    }
    return oldest;
  }

  private add(fade: Fade, id: number, taken: ColumnList, first: number, blend: Kind | Interpolator): void {
    const { engine, underlays } = this;
    const { rows } = engine;
    const index = rows.indexOf(id);
    const claim: Claim = { fade, eid: engine.driverOf(id).entityOf(id), underlays: [], blend };
    let hasFrames = (rows.clipOf(id) as Track).frames !== undefined;
    for (let field = first; field < first + (typeof blend === 'function' ? 1 : blend.width); field++) {
      const column = rows.batchOf(id).binding.columns[field] as Column;
      const above = taken[field] as Column;
      const stack = engine.writer.layers.open(column, index);
      const underlay = underlays.add(claim, stack, column.placeOf(index));
      const entry = stack.find(underlay.place);
      const { state } = stack;
      underlays.values[underlay.cell] =
        above === column ? stack.bases[entry] + state[entry * STATE + SETTLED] : underlays.values[above.placeOf(index)];
      if (state[entry * STATE + FADES]++ === 0) state[entry * STATE + FADED] = underlays.values[underlay.cell];
      // The fade may outlast every row that is bound to the column.
      column.home.users++;
      claim.underlays.push(underlay);

      const owner = above.owners.get(index);
      if (owner === 0 || firstFadeOver(fade.chain, engine.rootOf(owner)) === fade.chain.fades.length) continue;
      if (engine.rootOf(owner) !== fade.incoming) underlays.pool.owners.set(underlay.cell, owner);
      hasFrames ||= (rows.clipOf(owner) as Track).frames !== undefined;
    }
    fade.claims.push(claim);
    if (hasFrames) this.switchAtOnce(claim);
  }

  /** There is nothing between two frames. */
  private switchAtOnce({ underlays: [{ stack, place }], fade }: Claim): void {
    for (const claim of this.mixingAt(stack.column, place))
      if (claim.fade.serial <= fade.serial) this.stopMixing(claim, false);
  }
}
