/** All that bitween adds to this bitECS 0.4 game: a few observers, and the Pixi adapter. */
import { observe, onAdd, query } from 'bitecs';
import { animationCount, animationSystem, completeAll, parallel, play, punch, shake, Tween, track } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import type { Container } from 'pixi.js';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { Basket, Caught, Falling, Kind, Look, Position, Ripening, Scale, world } from './components.js';
import { views } from './views.js';

const ripen = parallel([
  track(Scale, { from: 0, to: 1, duration: 800, ease: 'outElastic' }),
  track(Look, { from: { tint: '#2f6b4f' }, as: 'oklab', duration: 800 }),
  shake(Look, { strength: { angle: 0.6 }, delay: 800, duration: 400 }),
]);
const tumble = track(Look, { by: { angle: 5 }, duration: 1800 });
const vanish = track({ Position, Look }, { by: { Position: { y: -70 } }, to: { Look: { alpha: 0 } }, duration: 450 });
const squash = punch(Scale, { strength: { x: 0.25, y: -0.3 } });
const sting = shake(Look, { strength: { angle: 0.4 } });

/** Returns what animates and shows a frame. While it is switched off, it only finishes what it had begun. */
export function createJuice(score: Container, isOn: () => boolean): (deltaMs: number) => void {
  const adapter = createPixiAdapter(world, {
    position: Position,
    scale: Scale,
    rotation: [Look, 'angle'],
    alpha: [Look, 'alpha'],
    tint: [Look, 'tint'],
  });
  for (const [eid, view] of views) adapter.bind(eid, view);
  observe(world, onAdd(Look), (eid: number) => adapter.bind(eid, views.get(eid) as Container));

  const [basket] = query(world, [Basket]);
  const pop = punch(score, { strength: { scale: 0.5 } });
  observe(world, onAdd(Ripening), (eid: number) => isOn() && play(world, eid, ripen));
  observe(world, onAdd(Falling), (eid: number) => isOn() && play(world, eid, tumble));
  observe(world, onAdd(Caught), (eid: number) => {
    if (!isOn()) return;
    play(world, eid, vanish);
    play(world, basket, parallel([pop, Kind.points[eid] > 0 ? squash : sting]));
  });

  offerInspector(world, { Position, Scale, Look, score });
  return (deltaMs) => {
    if (!isOn()) for (const eid of [...query(world, [Tween])]) completeAll(world, eid);
    animationSystem(world, deltaMs);
    adapter.sync();
    element('animations').textContent = `${animationCount(world)}`;
  };
}
