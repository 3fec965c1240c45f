/** Shows entities between the packets that a server has sent of them. It sends nothing, and knows no transport. */

import type { World } from '../../ecs/src/host/host.js';
import { checkFinite, checkNonNegative, refusal } from './checks.js';
import { NetClock } from './clock.js';
import { partAt, readColumns } from './columns.js';
import { Holders } from './holders.js';
import { type InterpolationOptions, readSettings } from './options.js';
import { addPacket, createPackets, dropPacket } from './packets.js';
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
  const holders = Holders.of(call, world);
  const columns = readColumns(`${call}: target`, target);
  const settings = readSettings(call, options, columns, 'delay');
  const clock = new NetClock(
    options.delay === undefined ? undefined : checkNonNegative(`${call}: delay`, options.delay),
  );
  const roster = new Roster(holders, columns, startLane(columns.length));
  const { lanes } = roster;
  const packet = new Float64Array(1 + columns.length);
  const size = packet.length;

  function readPacket(values: unknown): void {
    if (typeof values !== 'object' && columns[0].name) throw refusal('remote.receive: values', 'an object', values);
    for (let column = 0; column < columns.length; column++) {
      const { keys, name } = columns[column];
      const value = partAt(values, keys);
      packet[1 + column] = Number.isFinite(value)
        ? (value as number)
        : checkFinite(`remote.receive: values${name}`, value);
    }
  }

  function setSegment(slot: number, packets: Float64Array, from: number, to: number): void {
    for (let column = 0; column < columns.length; column++) {
      lanes[startLane(column)][slot] = packets[from + 1 + column];
      lanes[endLane(column)][slot] = packets[to + 1 + column];
    }
  }

  function hold(slot: number, packets: Float64Array): void {
    setSegment(slot, packets, 1, 1);
    lanes[RATE][slot] = lanes[LEFT][slot] = 0;
  }

  /** Finds the two packets that the clock lies between, and drops those before them. */
  function findSegment(slot: number): void {
    const packets = roster.packets[slot] as Float64Array;
    while (packets[0] > 1 && packets[1 + size] <= clock.time) dropPacket(packets, size, 0);
    const end = packets[0] > 1 ? packets[1 + size] : Number.MAX_VALUE;
    const interval = clock.interval || LIKELY_INTERVAL;
    const isSilence = end - packets[1] > Math.max(SILENCE * interval, (clock.delay || 0) + interval);
    const start = isSilence ? end - interval : packets[1];
    lanes[UNTIL][slot] = clock.time < start ? start : end;
    lanes[RATE][slot] = 1 / (end - start);
    if (clock.time >= start) setSegment(slot, packets, 1, 1 + size);
    // A jump waits for its time.
    if (clock.time < start || shorten(roster, settings, slot, slot + 1)) hold(slot, packets);
  }

  /** The clock has been set back, so the packets of the old one would come round again. */
  function dropAhead(): void {
    for (let slot = roster.count - 1; slot >= 0; slot--) {
      const packets = roster.packets[slot] as Float64Array;
      while (packets[0] > 0 && clock.isAhead(packets[1 + (packets[0] - 1) * size])) packets[0]--;
      lanes[UNTIL][slot] = -Infinity;
      if (packets[0] === 0) roster.remove(slot);
    }
  }

  return {
    receive(eid, serverMs, values) {
      packet[0] = checkFinite('remote.receive: serverMs', serverMs);
      readPacket(values);
      roster.sync();
      let slot = roster.find(eid);
      if (slot === undefined) {
        roster.check('remote.receive', eid);
        slot = roster.add(eid);
        roster.packets[slot] = createPackets(size);
      }
      const packets = roster.packets[slot] as Float64Array;
      const isFirst = packets[0] === 0;
      addPacket(packets, packet, clock);
      // A packet that lies beyond its segment changes nothing yet.
      if (lanes[RATE][slot] === 0 || packet[0] < lanes[UNTIL][slot] || isFirst) lanes[UNTIL][slot] = -Infinity;
      if (!isFirst) return;
      hold(slot, packets);
      show(roster, settings, columns, slot, slot + 1);
    },

    advance(deltaMs) {
      checkNonNegative('remote.advance: deltaMs', deltaMs);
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
      const slot = roster.find(eid);
      if (slot === undefined) roster.check('remote.reset', eid);
      else roster.remove(slot);
    },
  };
}
