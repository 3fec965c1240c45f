import { addComponent, addEntity, createWorld } from 'bitecs';
import { frames, play, setTimeScale } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { Sprite } from 'pixi.js';
import { createStage, element, onInput, showNavigation } from '../shared/page.js';
import { drawRunCycle } from './sheet.js';

const FRAMES = 12;

showNavigation();
const { app, scene } = await createStage(1000, 600);
const textures = drawRunCycle(app.renderer, FRAMES);
const strip = textures.map((texture, i) =>
  scene.addChild(new Sprite({ texture, anchor: 0.5, scale: 0.42, x: 78 * (i - (FRAMES - 1) / 2), y: 200 })),
);

const world = createWorld();
const Cycle = { frame: new Uint8Array(2) };
const runner = addEntity(world);
addComponent(world, runner, Cycle);

const view = createPixiAdapter(world, { frame: [Cycle, 'frame'], textures: [...textures, textures[0]] });
view.bind(runner, scene.addChild(new Sprite({ anchor: 0.5, scale: 1.7, y: -70 })));
view.attach(app.ticker);

// Going forward, `end` comes only at the very end of a pass, and going backward `start` does.
// A thirteenth texture that repeats the first makes the cycle whole in both directions.
const cycle = frames([Cycle, 'frame'], {
  end: FRAMES,
  duration: 900,
  ease: 'linear',
  loops: Infinity,
  onFrame(_world, _eid, _handle, frame) {
    element('frame').textContent = `${frame % FRAMES}`;
    for (const [i, sprite] of strip.entries()) sprite.alpha = i === frame % FRAMES ? 1 : 0.25;
  },
});

let direction: 'forward' | 'backward' = 'forward';
let running = play(world, runner, cycle);
let speed = 1;
onInput('speed', (value) => {
  speed = Number(value);
  setTimeScale(world, running, speed);
  element('speed-value').textContent = `${speed}×`;
});
element('reverse').addEventListener('click', () => {
  // `reverse` would run back to time 0 and stop. Started backward, an endless clip goes on for ever.
  direction = direction === 'forward' ? 'backward' : 'forward';
  running = play(world, runner, cycle, { direction, timeScale: speed });
});
