/** All that bitween adds to this bitECS 0.3 game: one system, between its rules and its own renderer. */
import { defineQuery, enterQuery } from 'bitecs';
import { animationCount, animationSystem, completeAll, play, punch, shake, stagger, Tween, track } from 'bitween';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { Breach, Bullet, Debris, type GameWorld, Invader, Look, Position } from './components.js';

const arrivals = [Invader, Bullet, Debris, Breach].map((tag) => enterQuery(defineQuery([tag])));
const animated = defineQuery([Tween]);

const popIn = track(Look, { from: { scale: 0 }, to: { scale: 1 }, duration: 450, ease: 'outBack' });
const wobble = punch(Look, { strength: { angle: 0.3 }, frequency: 1.5, duration: 2000, loops: Infinity });
const burst = track(Look, {
  from: { tint: '#fff' },
  to: { scale: 1.9, alpha: 0 },
  by: { angle: 1 },
  duration: 400,
  ease: 'outCubic',
});
const sink = track(Look, { to: { scale: 0 }, duration: 400, ease: 'inBack' });
const recoil = punch(Position, { strength: { y: 9 }, duration: 160 });
const [jolt, quake] = [2, 5].map((strength) => shake(Position, { strength, duration: 300 }));

/** Returns the system. While it is switched off, it only finishes what it had begun. */
export function createJuice(world: GameWorld): (isOn: boolean) => void {
  offerInspector(world, { Position, Look }, () => import('bitween/inspector'));
  return (isOn) => {
    const [wave, fired, blown, breached] = arrivals.map((query) => query(world).filter(() => isOn));
    stagger(world, wave, popIn, { each: 70, from: 'center' });
    for (const eid of wave) play(world, eid, wobble);
    for (const eid of blown) play(world, eid, burst);
    for (const eid of breached) play(world, eid, sink);
    if (fired.length > 0) play(world, world.ship, recoil);
    if (blown.length + breached.length > 0) play(world, world.camera, breached.length > 0 ? quake : jolt);
    if (!isOn) for (const eid of [...animated(world)]) completeAll(world, eid);

    animationSystem(world, world.deltaMs);
    element('animations').textContent = `${animationCount(world)}`;
  };
}
