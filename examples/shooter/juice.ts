/** All that bitween adds to the game: one more system for its pipe. */
import { defineQuery, enterQuery } from 'bitecs';
import { animationCount, animationSystem, play, punch, shake, stagger, track } from 'bitween';
import { element } from '../shared/page.js';
import { Breach, Bullet, Debris, type GameWorld, Invader, Look, Position } from './components.js';

const [arrived, fired, blown, breached] = [Invader, Bullet, Debris, Breach].map((tag) =>
  enterQuery(defineQuery([tag])),
);

const popIn = track(Look, { from: { scale: 0 }, to: { scale: 1 }, duration: 450, ease: 'outBack' });
const wobble = track(Look, {
  from: { angle: -0.15 },
  to: { angle: 0.15 },
  duration: 500,
  ease: 'inOutSine',
  loops: Infinity,
  yoyo: true,
});
const burst = track(Look, { to: { scale: 1.9, alpha: 0 }, by: { angle: 1 }, duration: 400, ease: 'outCubic' });
const sink = track(Look, { to: { scale: 0 }, duration: 400, ease: 'inBack' });
const recoil = punch(Position, { strength: { y: 9 }, duration: 160 });
const quake = shake(Position, { strength: 4, duration: 350 });

export function juiceSystem(world: GameWorld): GameWorld {
  const wave = arrived(world);
  stagger(world, wave, popIn, { each: 70, from: 'center' });
  for (const eid of wave) play(world, eid, wobble);
  for (const eid of blown(world)) play(world, eid, burst);
  if (fired(world).length > 0) play(world, world.ship, recoil);
  for (const eid of breached(world)) {
    play(world, eid, sink);
    play(world, world.camera, quake);
  }
  element('animations').textContent = `${animationCount(world)}`;
  return animationSystem(world, world.deltaMs);
}
