/** Shows entities between the packets that a server has sent of them. It sends nothing, and knows no transport. */

import type { World } from '../../ecs/src/bind/bitecs/host.js';
import { Removals } from '../../ecs/src/bind/bitecs/removals.js';
import { pathText, walkKeys } from '../../ecs/src/bind/targets/field.js';
import { checkFinite, checkNonNegative, checkOptions, refusal } from '../../ecs/src/support/input.js';
import { NetClock } from './clock.js';
import { readColumns } from './columns.js';
import { type InterpolationOptions, OPTION_KEYS, readSettings } from './options.js';
import { addPacket, dropPacket } from './packets.js';
import { Roster } from './roster.js';
import { endLane, LEFT, shorten, show, startLane } from './segments.js';

/** How packets are shown. */
export interface NetOptions extends InterpolationOptions {
  /** How many ms behind the server it shows. The default is twice the usual gap between packets. */
  readonly delay?: number;
}

/** A number for each of the target's columns, in its shape. */
export type Packet<Target> = Target extends readonly [infer Component, infer Key extends string]
  ? Packet<Component[Key & keyof Component]>
  : Target extends ArrayLike<number>
    ? number
    : { readonly [Key in keyof Target]: Packet<Target[Key]> };

/** Shows entities between their packets. */
export interface NetInterpolation<Target = object> {
  /** `serverMs` is when the entity had these values, by the server's clock. They are copied. */
  receive(eid: number, serverMs: number, values: Packet<Target>): void;
  /** Call it in each frame. It writes the columns. */
  advance(deltaMs: number): void;
  /** Forgets the entity's packets. It is left alone until its next, which shows at once. */
  reset(eid: number): void;
}

/** The lanes of the time at which an entity's segment ends, or has to be found anew, and of 1 over its length. */
const UNTIL = 1;
const RATE = 2;

/** A gap of more than this many intervals is no loss: the entity stood still, and the server said nothing. */
const SILENCE = 4;
/** Stands in for an interval that has not been measured. */
const LIKELY_INTERVAL = 50;

/** `target` is what the game draws: a component, an array, or `[component, 'field']`. */
export function createNetInterpolation<Target extends object | readonly [object, '' | (string & {})]>(
  world: World,
  target: Target,
  options: NetOptions = {},
): NetInterpolation<Target> {
  const call = 'createNetInterpolation';
  const removals = Removals.of(call, world);
  const columns = readColumns(call, 'target', target);
  checkOptions(call, 'options', options, new Set([...OPTION_KEYS, 'delay']));
  const settings = readSettings(call, options, columns);
  const clock = new NetClock(options.delay === undefined ? undefined : checkNonNegative(call, 'delay', options.delay));
  const shortens = options.as || options.snap;
  const size = 1 + columns.length;
  const packet = new Float64Array(size);
  const roster = new Roster(removals, columns, startLane(columns.length));
  const { lanes } = roster;

  function readPacket(values: Record<string, unknown>): void {
    if (typeof values !== 'object' && columns[0].keys.length > 0)
      throw refusal('remote.receive: values', 'an object', values, false);
    for (let column = 0; column < columns.length; column++) {
      const { keys } = columns[column];
      const key = keys.length === 1 && values && keys[0];
      // V8 allocates for a number that is read by a computed key, so the usual keys are spelled out.
      const value = key === 'x' ? values.x : key === 'y' ? values.y : key === 'z' ? values.z : walkKeys(values, keys);
      if (!Number.isFinite(value)) checkFinite('remote.receive', `values${pathText(keys)}`, value);
      packet[1 + column] = value as number;
    }
  }

  /** From its first packet to the one that is `reach` cells on. */
  function setSegment(slot: number, reach: number): void {
    const { cells, stride } = roster;
    for (let column = 0, cell = slot * stride + 2; column < size - 1; column++, cell++) {
      lanes[startLane(column)][slot] = cells[cell];
      lanes[endLane(column)][slot] = cells[cell + reach];
    }
  }

  function hold(slot: number): void {
    setSegment(slot, 0);
    lanes[RATE][slot] = lanes[LEFT][slot] = 0;
  }

  /** Finds the two packets that the clock lies between, and drops those before them. */
  function findSegment(slot: number): void {
    const { cells, stride } = roster;
    const { time } = clock;
    const at = slot * stride;
    while (cells[at] > 1 && cells[at + 1 + size] <= time) dropPacket(cells, at, size, 0);
    const end = cells[at] > 1 ? cells[at + 1 + size] : Number.MAX_VALUE;
    const interval = clock.interval || LIKELY_INTERVAL;
    const gap = end - cells[at + 1];
    const start = gap > SILENCE * interval && gap > (clock.delay || 0) + interval ? end - interval : cells[at + 1];
    lanes[UNTIL][slot] = time < start ? start : end;
    lanes[RATE][slot] = 1 / (end - start);
    if (time >= start) setSegment(slot, size);
    // A jump waits for its time.
    if (time < start || (shortens && shorten(roster, settings, slot, slot + 1))) hold(slot);
  }

  /** The clock has been set back, so the packets of the old one would come round again. */
  function dropAhead(): void {
    const { cells, stride } = roster;
    for (let slot = roster.count - 1; slot >= 0; slot--) {
      const at = slot * stride;
      while (cells[at] > 0 && clock.isAhead(cells[at + 1 + (cells[at] - 1) * size])) cells[at]--;
      lanes[UNTIL][slot] = -Infinity;
      if (cells[at] === 0) roster.remove(slot);
    }
  }

  return {
    receive(eid, serverMs, values) {
      packet[0] = checkFinite('remote.receive', 'serverMs', serverMs);
      readPacket(values as Record<string, unknown>);
      roster.sync();
      const known = roster.find('remote.receive', eid);
      const slot = known ?? roster.add(eid);
      addPacket(roster, slot, packet, clock);
      if (known === undefined) {
        hold(slot);
        show(roster, settings, columns, slot, slot + 1);
      }
      // A packet that lies beyond its segment changes nothing yet.
      if (lanes[RATE][slot] === 0 || packet[0] < lanes[UNTIL][slot]) lanes[UNTIL][slot] = -Infinity;
    },

    advance(deltaMs) {
      checkNonNegative('remote.advance', 'deltaMs', deltaMs);
      roster.sync();
      const before = clock.time;
      clock.advance(deltaMs);
      if (clock.time < before) dropAhead();
      const { time } = clock;
      const left = lanes[LEFT];
      const until = lanes[UNTIL];
      const rate = lanes[RATE];
      for (let slot = 0, { count } = roster; slot < count; slot++) {
        if (until[slot] <= time) findSegment(slot);
        left[slot] = rate[slot] > 0 ? (until[slot] - time) * rate[slot] : 0;
      }
      show(roster, settings, columns, 0, roster.count);
    },

    reset(eid) {
      roster.sync();
      const slot = roster.find('remote.reset', eid);
      if (slot !== undefined) roster.remove(slot);
    },
  };
}
