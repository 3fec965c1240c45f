import type { Track } from '../../clips/track.js';
import type { Engine } from '../../core/engine/engine.js';
import { indexFor, resolveOrFail } from '../../core/tracks/places.js';
import { blockSize } from '../../storage/rows/heap.js';
import { UNREAD } from '../../storage/rows/motion.js';
import type { SavedState } from '../../support/saved-state.js';

/** A track as one animation plays it. */
export interface Resolved {
  readonly track: Track;
  /** For its rows. */
  readonly index: number;
  /** The address of its cells: one for each field's start value, and as many again for the offsets on them. */
  readonly memory: number;
}

const sizeOf = ({ shape }: Track): number => blockSize(2 * shape.fields.length);

/** What the value functions in groups have given. Each is called once for each play, however often its track begins. */
export class ResolvedTracks {
  /** By an animation's id, and then by the address of the track's cell in its memory. */
  private readonly byRoot = new Map<number, Map<number, Resolved>>();

  constructor(private readonly engine: Engine) {}

  /** Undefined if the function fails, which dooms the animation. */
  find(root: number, cell: number, eid: number, given: Track): Resolved | undefined {
    const { engine } = this;
    const all = this.byRoot.get(root) ?? new Map<number, Resolved>();
    if (all.has(cell) || engine.failed.includes(root)) return all.get(cell);
    const track = resolveOrFail(engine, root, eid, given);
    if (!track) return undefined;
    const index = indexFor(engine, eid, track);
    if (track.objects) engine.objects.assign(index, root);
    const memory = engine.rows.heap.allocate(sizeOf(track));
    engine.rows.heap.cells.fill(UNREAD, memory, memory + sizeOf(track));
    this.byRoot.set(root, all.set(cell, { track, index, memory }));
    return all.get(cell);
  }

  /** For an animation that lives on, and is to call them again. */
  forget(root: number): void {
    for (const { track, index } of this.byRoot.get(root)?.values() ?? [])
      if (track.objects) this.engine.objects.releaseOne(root, index);
    this.free(root);
  }

  free(root: number): void {
    if (this.byRoot.size === 0) return;
    for (const { track, memory } of this.byRoot.get(root)?.values() ?? [])
      this.engine.rows.heap.free(memory, sizeOf(track));
    this.byRoot.delete(root);
  }

  save(saved: SavedState): void {
    saved.contents(this.byRoot);
    for (const all of this.byRoot.values()) saved.contents(all);
  }
}
