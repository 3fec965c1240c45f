import { addEntity, createWorld } from 'bitecs';
import { animationCount, animationSystem, blend, inspect, play, tween } from 'bitween';
import { readModel } from 'bitween/three';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { figure } from './figure.js';
import { showOnRoad } from './stage.js';

const world = createWorld();
const hero = addEntity(world);
const Body = { speed: new Float32Array(8) };

const model = readModel(figure, { loops: { Wave: 1 } });
model.bind(world, hero, figure.scene);

// Each clip lies at the metres a second that its stride covers.
const { Idle, Walk, Run } = model.clips;
const gaits = blend(
  [
    { at: 0, clip: Idle },
    { at: 1.4, clip: Walk },
    { at: 4.5, clip: Run },
  ],
  { by: [Body, 'speed'] },
);
const moving = play(world, hero, gaits, { slot: 'body' });

onInput('speed', (speed) => {
  tween(world, hero, [Body, 'speed'], { to: Number(speed), spring: { duration: 600, bounce: 0 } });
  element('speed-value').textContent = `${Number(speed).toFixed(1)} m/s`;
});

element('wave').addEventListener('click', () =>
  play(world, hero, model.part('Wave', 'ArmR'), { slot: 'arms', layer: 1, crossFade: 250, fadeOut: 250 }),
);

showOnRoad(figure.scene, (ms) => {
  animationSystem(world, ms);
  element('stride').textContent = `${Math.round(inspect(world, moving)?.duration ?? 0)} ms`;
  element('playing').textContent = `${animationCount(world)}`;
  return Body.speed[hero];
});
offerInspector(world, { Body });
