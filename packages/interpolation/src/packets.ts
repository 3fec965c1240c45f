/**
 * An entity's packets, in the order of their times. They lie in its block of the roster's cells: a count, and then each
 * one's time and values. Below, `at` is the cell of that count, and `size` that of one packet.
 */

import type { NetClock } from './clock.js';
import type { Roster } from './roster.js';

const MOST_PACKETS = 32;
/** Of those, how many may be too far ahead to be believed. */
const MOST_AHEAD = 8;

export function dropPacket(cells: Float64Array, at: number, size: number, place: number): void {
  const end = at + 1 + (--cells[at] | 0) * size;
  for (let cell = at + 1 + place * size; cell < end; cell++) cells[cell] = cells[cell + size];
}

/** Passes over a packet that it has, or that is older than all that it has. */
export function addPacket(roster: Roster, slot: number, packet: Float64Array, clock: NetClock): void {
  const size = packet.length;
  // Blocks are about as long as the fullest needs, so that a frame reads little memory.
  if (1 + roster.cells[slot * roster.stride] * size === roster.stride) roster.resize(roster.stride + 3 * size);
  const { cells, stride } = roster;
  const at = slot * stride;
  const end = at + 1 + (cells[at] | 0) * size;
  let next = end;
  while (next > at + 1 && cells[next - size] > packet[0]) next -= size;
  const gap = next > at + 1 ? packet[0] - cells[next - size] : NaN;
  clock.hear(packet[0], gap);
  if (gap === 0 || (next === at + 1 && end > next && !clock.isAhead(cells[next]))) return;
  for (let cell = end - 1; cell >= next; cell--) cells[cell + size] = cells[cell];
  for (let i = 0; i < size; i++) cells[next + i] = packet[i];
  if (++cells[at] > MOST_PACKETS) dropPacket(cells, at, size, leastNeeded(cells, at, size, clock));
}

/** The oldest of too many that are far ahead, or else the one whose neighbours are closest together. */
function leastNeeded(cells: Float64Array, at: number, size: number, clock: NetClock): number {
  let believed = 1;
  while (believed < cells[at] && !clock.isAhead(cells[at + 1 + believed * size])) believed++;
  if (cells[at] - believed > MOST_AHEAD) return believed;
  let least = 1;
  for (let place = 1, shortest = Infinity; place < believed - 1; place++) {
    const span = cells[at + 1 + (place + 1) * size] - cells[at + 1 + (place - 1) * size];
    if (span >= shortest) continue;
    shortest = span;
    least = place;
  }
  return least;
}
