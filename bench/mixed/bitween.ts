import type { EasingInput } from 'bitween/easing';
import { createPositions, FRAME_MS } from '../harness/drivers.js';
import type { Move } from './scene.js';

const EASES: readonly EasingInput[] = [
  'linear',
  'inOutQuad',
  'outCubic',
  'inOutSine',
  'outCirc',
  'outBack',
  { type: 'outElastic', period: 0.4 },
  'outBounce',
];

export const specOf = ({ from, to, duration, curve }: Move) => ({
  from,
  to,
  duration,
  ease: EASES[curve],
  loops: Infinity,
  yoyo: true,
});

/** A world in which each entity makes one of the moves, for ever. */
export async function startMoves(moves: readonly Move[], kernel: 'auto' | 'js' = 'auto') {
  const { animationSystem, configure, tween } = await import('bitween');
  const scene = createPositions(moves.length);
  const { world, Position, eids } = scene;
  configure(world, { kernel });
  for (const [i, move] of moves.entries()) tween(world, eids[i], Position, specOf(move));
  return { ...scene, step: () => animationSystem(world, FRAME_MS) };
}
