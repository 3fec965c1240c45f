/** What a row in the mixer finds where it is to read an end from its column. */

import type { Engine } from '../../core/engine/engine.js';
import { baseAt, hasUnreadEnd } from '../../core/tracks/row.js';
import type { Accumulator } from './accumulator.js';
import { compare } from './cells.js';
import type { ClockThen, FaderDriver } from './driver.js';
import type { Pose } from './fader.js';

/**
 * By field: what lies under its pose as of `then`, or NaN for the ground. A clip that is cross-faded in carries on from the
 * one before it. Any other starts from what its own layer and those below come to.
 */
export function findStartValues(
  engine: Engine,
  accumulator: Accumulator,
  faders: FaderDriver,
  id: number,
  pose: Pose,
  then: ClockThen | undefined,
): number[] | undefined {
  const { rows } = engine;
  const { cells } = accumulator;
  const { binding, starts } = rows.batchOf(id);
  const index = rows.indexOf(id);
  const isUnread = (start: number): boolean => hasUnreadEnd(rows.heap.cells, rows.addressOf(id) + start);
  if (!starts.some(isUnread)) return undefined;

  const isUnder = (input: Pose | undefined): boolean =>
    input !== undefined &&
    input.fader !== pose.fader &&
    (input.fader.chain === pose.fader.chain ? compare(input, pose) < 0 : input.layer <= pose.layer);
  const targets = binding.columns.map((column) => (column ? cells.find(column, index) : 0));
  const heads = cells.around(targets.filter((target) => target !== 0)).filter((head) => isUnder(cells.inputs[head]));
  const writers = cells.writersOf(heads);
  // On layer 0 the row is about to take the columns from these.
  for (const column of pose.layer > 0 ? binding.columns : []) writers.add(column?.owners.get(index) ?? 0);
  writers.delete(0);

  const values: number[] = [];
  faders.asOf(then, heads, writers, () => {
    accumulator.mixAgain(heads);
    for (const [field, target] of targets.entries()) {
      let top = 0;
      for (let cell = cells.above[target]; cell !== 0; cell = cells.above[cell])
        if (isUnder(cells.inputs[cell])) top = cell;
      const { fader } = cells.inputs[top] ?? {};
      const column = binding.columns[field];
      if (fader)
        values.push(
          fader.chain === pose.fader.chain && !fader.settings.parts ? cells.values[top] : cells.results[target],
        );
      else values.push(pose.layer > 0 && column ? baseAt(engine, column, index) : NaN);
    }
  });
  return values;
}
