/** How additive tracks come and go. */
import type { TrackNode } from '../clips/node.js';
import { ADDS, FIELD, LAST_LOOP, YOYO } from '../kernel/layout.js';
import type { Engine } from './engine.js';
import { isBackward } from './geometry.js';
import { MEMBER } from './slots.js';

/** An additive track takes no column from anyone. */
export function beginAdding(engine: Engine, slot: number, node: TrackNode): void {
  const { rows, renderer } = engine;
  const { offsets, traits } = rows.batchOf[slot];
  if (Number.isNaN(rows.get(slot, offsets))) {
    // A member that is entered from its end undoes what it added on the way forward.
    const undoes = engine.slots.flags[slot] & MEMBER && isBackward(engine, slot) && node.timing.loops < Infinity;
    const added = undoes ? renderer.sample(slot, -Infinity) : undefined;
    for (let field = 0; field < node.fields.length; field++)
      rows.set(slot, offsets + FIELD * field, added?.[field] ?? 0);
  }
  rows.move(
    slot,
    traits,
    node.fields.map((field) => rows.columns.get(field)),
  );
  renderer.overlays.join(slot);
}

/** Takes off the offsets of a track that is cut short, if they were going to come back to 0. With `always`, all of them. */
export function withdrawOffsets({ rows, renderer }: Engine, slot: number, always = false): void {
  const batch = rows.batchOf[slot];
  if (!(batch.traits & ADDS) || !batch.hasColumns) return;
  const endsAtStart = batch.traits & YOYO && rows.get(slot, LAST_LOOP) % 2 !== 0;
  for (let field = 0; field < batch.columns.length; field++) {
    const end = rows.get(slot, batch.startOf(field) + (endsAtStart ? 0 : FIELD));
    if (always || end === 0) rows.set(slot, batch.offsets + FIELD * field, 0);
  }
  renderer.writeOffsets(slot);
}
