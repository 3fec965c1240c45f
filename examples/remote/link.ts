/** A pretended server, whose player runs round a ring, and the link to it. The page's sliders say how bad that is. */
import { element, onInput } from '../shared/dom.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const PACKET_MS = 50;
export const RADIUS = 120;
/** Units a ms. */
export const SPEED = 0.12;

export function truthAt(ms: number): Point {
  const angle = (ms * SPEED) / RADIUS;
  return { x: RADIUS * Math.cos(angle), y: RADIUS * Math.sin(angle) };
}

export function createLink(onPacket: (serverMs: number, point: Point) => void) {
  const settings = { latency: 0, jitter: 0, loss: 0 };
  for (const id of ['latency', 'jitter', 'loss'] as const) {
    onInput(id, (value) => {
      settings[id] = Number(value);
      element(`${id}-value`).textContent = id === 'loss' ? `${value}%` : `${value} ms`;
    });
  }

  const flying: { sent: number; due: number }[] = [];
  let [now, sent] = [0, 0];
  return {
    /** Delivers what has come, and returns the server's time. */
    advance(deltaMs: number): number {
      for (now += deltaMs; sent <= now; sent += PACKET_MS)
        if (100 * Math.random() >= settings.loss)
          flying.push({ sent, due: sent + settings.latency + settings.jitter * Math.random() });
      flying.sort((a, b) => a.due - b.due);
      for (const packet of flying.splice(0, flying.filter(({ due }) => due <= now).length))
        onPacket(packet.sent, truthAt(packet.sent));
      return now;
    },
  };
}
