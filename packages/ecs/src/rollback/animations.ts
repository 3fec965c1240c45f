/** Saves and restores what `tweenSystem` advances: animations and timelines. */
import type { Engine } from '../playback/engine.js';
import { loseEntity } from '../playback/lifecycle.js';
import { ALIVE, CAST, FOREIGN, HAS_RUN, STOPPED } from '../playback/slots.js';
import type { Rows } from '../rows/rows.js';
import type { Queues } from '../timeline/queues.js';
import type { TagChanges } from './tags.js';
import { Tape } from './tape.js';

/** The kernel is a setting, a promise cannot be taken back, and `due` is scratch. */
const NOT_OF_ENGINE = ['kernelChoice', 'hasTriedSimd', 'waiters', 'due'];
const NOT_OF_HEAP = ['cells', 'ints', 'scalar', 'kernel'];
/** No handle is issued twice, so one from an abandoned future stays stale. */
const NOT_OF_SLOTS = ['issued'];
const NOT_OF_COLUMN = ['array'];
const ON_ROSTER = ALIVE | CAST | FOREIGN;

/** Each slot's entity before a restore. */
let formerEntities = /* @__PURE__ */ new Int32Array(0);

export class SavedAnimations {
  private readonly tape = new Tape();
  private cells = new Float64Array(0);
  private readonly scales: number[] = [];

  save(engine: Engine): void {
    const { tape } = this;
    const { rows, renderer, outbox, retired } = engine;
    tape.rewind();
    tape.keep(engine.slots, NOT_OF_SLOTS);
    tape.keep(engine, NOT_OF_ENGINE);
    for (const part of [engine.tree, outbox, engine.completions, renderer.overlays, engine.roster]) tape.keep(part);
    this.saveRows(rows);
    tape.keepContents(renderer.evaluator.waypoints);
    for (const waypoint of renderer.evaluator.waypoints.values()) tape.keep(waypoint);
    for (const overlay of renderer.overlays.all) tape.keep(overlay);
    for (let i = 0; i < retired.length; i++) {
      const hooks = outbox.hooksOf(retired.items[i]);
      if (hooks?.finalStatus) tape.keepValue(hooks, 'finalStatus');
    }
    for (const queues of engine.stepped as Set<Queues>) {
      tape.keep(queues);
      for (const queue of queues.all()) tape.keep(queue);
    }
    tape.trim();
  }

  /** Notes in `tags` what the entities need. It runs none of the game's code. */
  restore(engine: Engine, tags: TagChanges): void {
    const { slots, rows, waiters } = engine;
    const awaited = waiters.size === 0 ? undefined : [...waiters.keys()].map((slot) => slots.handleOf(slot));
    const formerEnd = slots.end;
    if (formerEntities.length < slots.entity.length) formerEntities = new Int32Array(slots.entity.length);
    formerEntities.set(slots.entity);
    engine.roster.forEachIdle((eid) => tags.shed(eid));

    // A timeline that was idle then is not on the tape.
    for (const queues of engine.stepped as Set<Queues>) queues.forget();
    this.tape.play();
    rows.heap.cells.set(this.cells.subarray(0, rows.heap.top));
    // Channels keep their names, which fade groups and timelines made since may be using.
    const { scales } = rows.channels;
    for (let i = 0; i < scales.length; i++) scales[i] = this.scales[i] ?? 1;

    const { flags, entity, end } = slots;
    for (let slot = 1; slot < Math.max(end, formerEnd); slot++) {
      const isOnRoster = slot < end && flags[slot] & ON_ROSTER;
      if (isOnRoster) tags.need(entity[slot]);
      if (slot < formerEnd && !(isOnRoster && entity[slot] === formerEntities[slot])) tags.shed(formerEntities[slot]);
    }
    engine.roster.forEachIdle((eid) => tags.need(eid));

    for (const handle of awaited ?? []) {
      const slot = slots.slotOf(handle);
      if (slots.find(handle) !== 0 && (flags[slot] & (STOPPED | HAS_RUN)) !== (STOPPED | HAS_RUN)) continue;
      waiters.get(slot)?.resolve(slots.didComplete(handle));
      waiters.delete(slot);
    }
    for (const eid of tags.missing) loseEntity(engine, eid);
  }

  private saveRows(rows: Rows): void {
    const { tape } = this;
    const { heap, columns, channels } = rows;
    if (this.cells.length < heap.top) this.cells = new Float64Array(Math.ceil(1.25 * heap.top));
    this.cells.set(heap.cells.subarray(0, heap.top));
    tape.keep(heap, NOT_OF_HEAP);
    tape.keep(rows);
    tape.keep(columns);
    for (const siblings of columns.byArray.values()) tape.keepContents(siblings);
    for (const column of columns.all) {
      tape.keep(column, NOT_OF_COLUMN);
      // What is in it is the game's to restore.
      tape.keepValue(column, 'array');
    }
    for (const batch of rows.batches) tape.keep(batch);
    this.scales.length = channels.scales.length;
    for (let i = 0; i < channels.scales.length; i++) this.scales[i] = channels.scales[i];
  }
}
