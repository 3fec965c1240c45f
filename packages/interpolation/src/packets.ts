/** One entity's packets, in the order of their times. The first cell is their count, and each is a time and then its values. */

import type { NetClock } from './clock.js';

const MOST_PACKETS = 32;
/** Of those, how many may be too far ahead to be believed. */
const MOST_AHEAD = 8;

/** `size` is that of one packet. There is room for one too many. */
export const createPackets = (size: number): Float64Array => new Float64Array(1 + (MOST_PACKETS + 1) * size);

export function dropPacket(packets: Float64Array, size: number, place: number): void {
  const end = 1 + --packets[0] * size;
  for (let cell = 1 + place * size; cell < end; cell++) packets[cell] = packets[cell + size];
}

/** Passes over a packet that it has, or that is older than all that it has. */
export function addPacket(packets: Float64Array, packet: Float64Array, clock: NetClock): void {
  const size = packet.length;
  const end = 1 + packets[0] * size;
  let at = end;
  while (at > 1 && packets[at - size] > packet[0]) at -= size;
  const gap = at > 1 ? packet[0] - packets[at - size] : NaN;
  clock.hear(packet[0], gap);
  if (gap === 0 || (at === 1 && end > 1 && !clock.isAhead(packets[1]))) return;
  for (let cell = end - 1; cell >= at; cell--) packets[cell + size] = packets[cell];
  for (let i = 0; i < size; i++) packets[at + i] = packet[i];
  if (++packets[0] > MOST_PACKETS) dropPacket(packets, size, leastNeeded(packets, size, clock));
}

/** The oldest of too many that are far ahead, or else the one whose neighbours are closest together. */
function leastNeeded(packets: Float64Array, size: number, clock: NetClock): number {
  let believed = 1;
  while (believed < packets[0] && !clock.isAhead(packets[1 + believed * size])) believed++;
  if (packets[0] - believed > MOST_AHEAD) return believed;
  let least = 1;
  for (let place = 1, shortest = Infinity; place < believed - 1; place++) {
    const span = packets[1 + (place + 1) * size] - packets[1 + (place - 1) * size];
    if (span >= shortest) continue;
    shortest = span;
    least = place;
  }
  return least;
}
