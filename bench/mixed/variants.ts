/** The mixed scene under the conditions of a real game, against itself. */
import { createPositions, FRAME_MS } from '../harness/drivers.js';
import { seededRandom } from '../harness/random.js';
import type { Entry, Scenario } from '../harness/types.js';
import { specOf, startMoves } from './bitween.js';
import { createMoves, ENTITIES } from './scene.js';

async function enterAfterOtherColumns(): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const { world, eids } = createPositions(2000);
  const kinds = [Float64Array, Uint8Array, Int32Array, Array, Float32Array];
  for (const column of kinds.map((Kind) => new Kind(2001).fill(0) as number[])) {
    for (const eid of eids) tween(world, eid, column, { to: 200, duration: 3000, ease: 'outQuad' });
  }
  for (let i = 0; i < 200; i++) animationSystem(world, FRAME_MS);
  return startMoves(createMoves());
}

function shuffled(count: number, random: () => number): number[] {
  const places = Array.from({ length: count }, (_, i) => i);
  for (let i = count - 1; i > 0; i--) {
    const other = Math.floor(random() * (i + 1));
    [places[i], places[other]] = [places[other], places[i]];
  }
  return places;
}

async function enterShuffled(): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const { world, Position, eids, result } = createPositions(ENTITIES);
  const moves = createMoves();
  const random = seededRandom(3);
  for (const count of [ENTITIES, ...new Array(4).fill(ENTITIES / 2)]) {
    for (const i of shuffled(ENTITIES, random).slice(0, count)) tween(world, eids[i], Position, specOf(moves[i]));
  }
  return { step: () => animationSystem(world, FRAME_MS), result };
}

async function enterLarge(): Promise<Entry> {
  const { step, result } = await startMoves(createMoves(10 * ENTITIES));
  return { step, result: () => result().slice(0, 2 * ENTITIES) };
}

/** The delays differ, and the tweens start over many frames, as in a game. */
async function enterIdle(how: 'paused' | 'delayed'): Promise<Entry> {
  const { animationCount, animationSystem, pause, tween } = await import('bitween');
  const { world, Position, eids } = createPositions(ENTITIES);
  const moves = createMoves();
  for (const [i, move] of moves.entries()) {
    const handle = tween(world, eids[i], Position, { ...specOf(move), delay: how === 'delayed' ? 60_000 + i : 0 });
    if (how === 'paused') pause(world, handle);
    if (i % 1000 === 0) animationSystem(world, 1000 / 60);
  }
  return {
    step: () => animationSystem(world, FRAME_MS),
    result() {
      const hasMoved = moves.some(({ from }, i) => Position.x[eids[i]] !== from.x);
      if (hasMoved || animationCount(world) !== ENTITIES) throw new Error(`The ${how} tweens did not stay put.`);
      return [];
    },
  };
}

export const conditions: Scenario = {
  name: 'conditions',
  about: 'the mixed scene under other conditions, with times for each 100,000 entities',
  rounds: 3,
  warmUpSteps: 100,
  timedSteps: 200,
  tolerance: 0,
  contestants: [
    { name: 'mixed', role: 'reference', enter: () => startMoves(createMoves()) },
    { name: 'after other kinds of column', role: 'bitween', enter: enterAfterOtherColumns },
    { name: 'shuffled, half replaced four times', role: 'bitween', enter: enterShuffled },
    { name: '1,000,000 entities', role: 'bitween', load: 10, enter: enterLarge },
    { name: 'paused', role: 'bitween', checksItself: true, enter: () => enterIdle('paused') },
    { name: 'delayed', role: 'bitween', checksItself: true, enter: () => enterIdle('delayed') },
  ],
};
