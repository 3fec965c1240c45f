/** What a game would do with no library, and what no library can beat. */
import { addComponent, query } from 'bitecs';
import { createPositions, FRAME_MS } from '../harness/drivers.js';
import type { Entry } from '../harness/types.js';
import { createMoves, ENTITIES } from './scene.js';

function outBounce(t: number): number {
  if (t < 4 / 11) return 7.5625 * t * t;
  if (t < 8 / 11) return 7.5625 * (t - 6 / 11) ** 2 + 0.75;
  if (t < 10 / 11) return 7.5625 * (t - 9 / 11) ** 2 + 0.9375;
  return 7.5625 * (t - 21 / 22) ** 2 + 0.984375;
}

const CURVES: readonly ((t: number) => number)[] = [
  (t) => t,
  (t) => (t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) * (1 - t)),
  (t) => 1 - (1 - t) * (1 - t) * (1 - t),
  (t) => (1 - Math.cos(Math.PI * t)) / 2,
  (t) => Math.sqrt(1 - (1 - t) * (1 - t)),
  (t) => 1 - (1 - t) * (1 - t) * (2.70158 * (1 - t) - 1.70158),
  (t) => (t === 1 ? 1 : 1 + 2 ** (-10 * t) * Math.sin((t - 0.1) * 5 * Math.PI)),
  outBounce,
];

export async function enterHandWritten(): Promise<Entry> {
  const { world, Position, eids, result } = createPositions(ENTITIES);
  const column = (): Float32Array => new Float32Array(ENTITIES + 1);
  const Move = {
    fromX: column(),
    fromY: column(),
    toX: column(),
    toY: column(),
    duration: column(),
    time: column(),
    curve: new Uint8Array(ENTITIES + 1),
  };
  for (const [i, { from, to, duration, curve }] of createMoves().entries()) {
    const eid = eids[i];
    addComponent(world, eid, Move);
    [Move.fromX[eid], Move.fromY[eid], Move.toX[eid], Move.toY[eid]] = [from.x, from.y, to.x, to.y];
    [Move.duration[eid], Move.curve[eid]] = [duration, curve];
  }
  const step = (): void => {
    const moving = query(world, [Position, Move]);
    for (let i = 0; i < moving.length; i++) {
      const eid = moving[i];
      const duration = Move.duration[eid];
      let time = Move.time[eid] + FRAME_MS;
      if (time >= 2 * duration) time -= 2 * duration;
      Move.time[eid] = time;
      const share = CURVES[Move.curve[eid]](time < duration ? time / duration : 2 - time / duration);
      Position.x[eid] = Move.fromX[eid] + (Move.toX[eid] - Move.fromX[eid]) * share;
      Position.y[eid] = Move.fromY[eid] + (Move.toY[eid] - Move.fromY[eid]) * share;
    }
  };
  return { step, result };
}

/** Only the writes: a ready value to each entity's x and y, in the order of their ids. */
export async function enterFloor(): Promise<Entry> {
  const { Position, eids } = createPositions(ENTITIES);
  const indices = Int32Array.from(eids);
  const values = Float64Array.from(createMoves(), ({ to }) => to.x);
  const write = (column: Float32Array): void => {
    for (let i = 0; i < indices.length; i++) column[indices[i]] = values[i];
  };
  return {
    step() {
      write(Position.x);
      write(Position.y);
    },
    result: () => [],
  };
}
