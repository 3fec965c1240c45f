import { addComponent, addEntity, createWorld } from 'bitecs';
import { flash, hitStop, isAlive, parallel, play, punch } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { readSpriteSheet } from 'bitween/sheets';
import { Container, Sprite } from 'pixi.js';
import { listenForKeys, steer } from '../shared/controls.js';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { drawDummy, drawFrames, drawYard, PIXEL } from './art.js';
import { sheet } from './sheet.js';

const world = createWorld();
const Look = { frame: new Uint8Array(2) };
const knight = addEntity(world);
addComponent(world, knight, Look);

// A clip for each of the sheet's tags. Each writes a frame's number, and the adapter shows that texture.
const { clips, frameNames } = readSpriteSheet(sheet, [Look, 'frame']);

const { app, scene } = await createStage(720, 520);
const yard = scene.addChild(new Container({ y: 140, children: [drawYard()] }));
const dummies = [-240, 220].map((x) => Object.assign(yard.addChild(drawDummy()), { x }));
const sprite = yard.addChild(new Sprite({ anchor: { x: 0.5, y: 1 }, scale: PIXEL }));
const view = createPixiAdapter(world, { frame: [Look, 'frame'], textures: drawFrames(app.renderer, frameNames) });
view.bind(knight, sprite);
view.attach(app.ticker);

let hits = 0;
function strike(): void {
  const way = Math.sign(sprite.scale.x);
  const dummy = dummies.find(({ x }) => Math.abs(x - sprite.x - 70 * way) < 80);
  if (!dummy) return;
  const wobble = punch(dummy, { strength: { rotation: 0.5 * way }, duration: 700 });
  play(world, knight, parallel([wobble, flash(dummy, { to: { tint: '#f55' }, duration: 300 })]));
  hitStop(world, 70);
  element('hits').textContent = `${++hits}`;
}

const controls = listenForKeys();
let attack = 0;
let hasStruck = false;

function onAttackFrame(_world: object, _eid: number, _handle: number, frame: number): void {
  // A slow device may skip the very frame in which the blade lands.
  if (hasStruck || frame < frameNames.indexOf('attack 2')) return;
  hasStruck = true;
  strike();
}

// Say in every frame what should be playing. The slot leaves a clip alone if it is playing already.
app.ticker.add(({ deltaMS }) => {
  element('frame').textContent = frameNames[Look.frame[knight]];
  if (isAlive(world, attack)) return;
  const state = controls.isFiring ? 'attack' : controls.goal === undefined ? 'idle' : 'run';
  element('state').textContent = state;
  if (state === 'attack') {
    hasStruck = false;
    attack = play(world, knight, clips.attack, { slot: 'body', onFrame: onAttackFrame });
    return;
  }
  play(world, knight, clips[state], { slot: 'body' });
  sprite.x = steer(sprite.x, controls, 0.3 * deltaMS, 320);
  if (controls.goal) sprite.scale.x = PIXEL * Math.sign(controls.goal);
});
offerInspector(world, { Look, dummy: dummies[0], otherDummy: dummies[1] });
