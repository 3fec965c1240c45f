/** All that bitween adds to the game: a few observers, and the adapter in place of the plain presenter. */
import { observe, onAdd } from 'bitecs';
import { animationCount, animationSystem, parallel, play, punch, sequence, shake, track, tween } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { element } from '../shared/page.js';
import { Basket, Caught, Falling, Kind, Look, Position, Ripening, Scale, world } from './components.js';
import type { Presenter } from './views.js';

const ripen = sequence([
  parallel([
    track(Scale, { from: { x: 0, y: 0 }, to: { x: 1, y: 1 }, duration: 800, ease: 'outElastic' }),
    track(Look, { from: { tint: 0x2f6b4f }, as: 'oklab', duration: 800 }),
  ]),
  shake(Look, { strength: { angle: 0.6 }, duration: 400 }),
]);
const vanish = parallel([
  track(Position, { by: { y: -70 }, duration: 450, ease: 'outCubic' }),
  track(Look, { to: { alpha: 0 }, duration: 450, ease: 'inQuad' }),
]);
const squash = punch(Scale, { strength: { x: 0.25, y: -0.3 } });
const sting = shake(Look, { strength: { angle: 0.4 } });

export function createJuicyPresenter(): Presenter {
  let basket = 0;
  observe(world, onAdd(Basket), (eid: number) => {
    basket = eid;
  });
  observe(world, onAdd(Ripening), (eid: number) => play(world, eid, ripen));
  observe(world, onAdd(Falling), (eid: number) => tween(world, eid, Look, { by: { angle: 5 }, duration: 1800 }));
  observe(world, onAdd(Caught), (eid: number) => {
    play(world, eid, vanish);
    play(world, basket, Kind.points[eid] > 0 ? squash : sting);
  });

  const adapter = createPixiAdapter(world, {
    position: Position,
    scale: Scale,
    rotation: [Look, 'angle'],
    alpha: [Look, 'alpha'],
    tint: [Look, 'tint'],
  });
  return {
    bind: adapter.bind,
    present(deltaMs) {
      animationSystem(world, deltaMs);
      adapter.sync();
      element('animations').textContent = `${animationCount(world)}`;
    },
  };
}
