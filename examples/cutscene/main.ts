import { addComponents, addEntity, createWorld } from 'bitecs';
import { inspect, pause, play, reverse, seek, setTimeScale, start } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import type { Container } from 'pixi.js';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { LABELS, Look, Position, Scale, writeScript } from './script.js';
import { drawSet, GROUND } from './set.js';

const { app, scene } = await createStage(900, 560);
const world = createWorld();
const view = createPixiAdapter(world, {
  position: Position,
  scale: Scale,
  rotation: [Look, 'angle'],
  alpha: [Look, 'alpha'],
  tint: [Look, 'tint'],
});
view.attach(app.ticker);

function actor(object: Container, { x = 0, y = 0, height = 1, alpha = 1, tint = 0xffffff }): number {
  const eid = addEntity(world);
  addComponents(world, eid, Position, Scale, Look);
  [Position.x[eid], Position.y[eid], Scale.x[eid], Scale.y[eid]] = [x, y, 1, height];
  [Look.alpha[eid], Look.tint[eid]] = [alpha, tint];
  view.bind(eid, object);
  return eid;
}

const set = drawSet(scene);
const cast = {
  sky: actor(set.sky, { tint: 0x7cc4f5 }),
  stars: actor(set.stars, { alpha: 0 }),
  sun: actor(set.sun, { x: -220, y: -150, tint: 0xfff1b0 }),
  rocket: actor(set.rocket, { x: 200, y: GROUND }),
  flame: actor(set.flame, { y: -14, height: 0 }),
  pilot: actor(set.pilot, { x: -380, y: GROUND }),
  title: actor(set.title, { y: -70, alpha: 0 }),
};
const script = writeScript(cast, (cue) => {
  element('cue').textContent = cue;
});
const cutscene = play(world, addEntity(world), script, { keep: true });

/** `start` writes only what plays at time 0. Seeking there first puts back everything on the way. */
function rewind(): void {
  seek(world, cutscene, inspect(world, cutscene)?.direction === 'forward' ? 0 : Infinity);
  start(world, cutscene);
}

/** Goes to a time or a label and pauses, so that Play carries on from there. */
function scrub(to: number | string): void {
  if (inspect(world, cutscene)?.state === 'stopped') rewind();
  pause(world, cutscene);
  seek(world, cutscene, to);
}

const time = element<HTMLInputElement>('time');
time.max = `${inspect(world, cutscene)?.totalDuration}`;
time.addEventListener('input', () => scrub(time.valueAsNumber));
element('reverse').addEventListener('click', () => {
  reverse(world, cutscene);
  start(world, cutscene);
});
element('play').addEventListener('click', () => {
  const state = inspect(world, cutscene)?.state;
  if (state === 'stopped') rewind();
  else (state === 'running' ? pause : start)(world, cutscene);
});
for (const name of LABELS) {
  const button = element('labels').appendChild(
    Object.assign(document.createElement('button'), { name, textContent: name }),
  );
  button.addEventListener('click', () => scrub(name));
}
onInput('speed', (speed) => {
  setTimeScale(world, cutscene, Number(speed));
  element('speed-value').textContent = `${speed}×`;
});

app.ticker.add(() => {
  const status = inspect(world, cutscene);
  if (!status) return;
  time.valueAsNumber = status.time;
  element('time-value').textContent = `${(status.time / 1000).toFixed(2)} s`;
  element('state').textContent = `${status.state}, ${status.direction}`;
  element('play').textContent = status.state === 'running' ? 'Pause' : 'Play';
});
offerInspector(world, { Position, Scale, Look });
