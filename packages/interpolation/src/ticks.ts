/** Shows entities between the last two steps of a simulation that runs at a fixed rate. */

import type { World } from '../../ecs/src/bind/bitecs/host.js';
import { Removals } from '../../ecs/src/bind/bitecs/removals.js';
import { gather } from '../../ecs/src/bind/targets/access.js';
import { checkFinite, checkOptions, isList, refusal } from '../../ecs/src/support/input.js';
import { readColumns } from './columns.js';
import { type InterpolationOptions, OPTION_KEYS, readSettings } from './options.js';
import { Roster } from './roster.js';
import { endLane, LEFT, shorten, show, startLane } from './segments.js';

/** Shows entities between two fixed steps. */
export interface TickInterpolation {
  /** Call it after each fixed step, with all the entities that are to be shown. */
  record(eids: ArrayLike<number>): void;
  /** Writes the output, from 0 for the record before last to 1 for the last. */
  show(share: number): void;
  /** After a teleport: the entity shows what it holds now. */
  reset(eid: number): void;
}

/** The lane of the last record that had the entity. */
const SEEN = 1;

/** `source` is what the simulation writes. `output` has the same columns, and is what the game draws. */
export function createTickInterpolation(
  world: World,
  source: object,
  output: object,
  options: InterpolationOptions = {},
): TickInterpolation {
  const call = 'createTickInterpolation';
  const removals = Removals.of(call, world);
  const sources = readColumns(call, 'source', source);
  const outputs = readColumns(call, 'output', output, sources);
  if (outputs.some((each) => sources.some(({ column }) => column.array === each.column.array)))
    throw refusal(`${call}: output`, 'other arrays than the source', output, false);
  checkOptions(call, 'options', options, new Set(OPTION_KEYS));
  const settings = readSettings(call, options, sources);
  const roster = new Roster(removals, [...sources, ...outputs], startLane(sources.length));
  const { lanes } = roster;
  let records = 0;

  function readEntity(slot: number): void {
    for (const [column, each] of sources.entries()) {
      const { array } = each.column.refreshed();
      const value = array[removals.host.placeIn(array, roster.eids[slot])] as number;
      lanes[startLane(column)][slot] = lanes[endLane(column)][slot] = value;
    }
  }

  /** Makes the roster these entities. All are checked before any is added. */
  function enrol(eids: ArrayLike<number>): void {
    for (let i = 0; i < eids.length; i++) roster.find('ticks.record', eids[i]);
    records++;
    for (let i = 0; i < eids.length; i++) {
      let slot = roster.find('ticks.record', eids[i]);
      if (slot === undefined) {
        slot = roster.add(eids[i]);
        readEntity(slot);
      }
      lanes[SEEN][slot] = records;
    }
    for (let slot = roster.count - 1; slot >= 0; slot--) if (lanes[SEEN][slot] !== records) roster.remove(slot);
    given = Int32Array.from(eids);
    givenCount = roster.count;
  }

  /** The last list, and the roster's count after it. A query nearly always gives the same again. */
  let given = new Int32Array(0);
  let givenCount = 0;

  function isAsBefore(eids: ArrayLike<number>): boolean {
    if (eids.length !== given.length || roster.count !== givenCount) return false;
    for (let i = 0, last = given; i < last.length; i++) if (eids[i] !== last[i]) return false;
    return true;
  }

  return {
    record(eids) {
      if (!isList(eids)) throw refusal('ticks.record: eids', "a list of entities, such as a query's", eids, false);
      roster.sync();
      if (!isAsBefore(eids)) enrol(eids);
      for (let column = 0; column < sources.length; column++) {
        const source = sources[column].column.refreshed();
        // The old ends become the starts.
        const ends = lanes[startLane(column)];
        lanes[startLane(column)] = lanes[endLane(column)];
        lanes[endLane(column)] = ends;
        gather(source, roster.placesIn(source), ends, roster.count);
      }
      shorten(roster, settings, 0, roster.count);
    },

    show(share) {
      checkFinite('ticks.show', 'share', share);
      roster.sync();
      lanes[LEFT].fill(1 - Math.min(Math.max(share, 0), 1), 0, roster.count);
      show(roster, settings, outputs, 0, roster.count);
    },

    reset(eid) {
      roster.sync();
      const slot = roster.find('ticks.reset', eid);
      if (slot !== undefined) readEntity(slot);
    },
  };
}
