/** The game that the manual's examples take for granted: that of its demos, with real objects of Pixi and three.js. */
import { animationSystem } from 'bitween';
import { Scene } from 'three';
import { createScene } from '../examples/manual/demo/scene.js';

export { figure as gltf } from '../examples/runner/figure.js';

// Node has no window to listen to.
Object.assign(globalThis, { addEventListener() {} });
const { Container, Sprite, Ticker } = await import('pixi.js');

const game = createScene();

export const { Position, Drawn, Scale, Rotation, Look, Cycle, Body, world } = game;
export const { eid, hero, enemy, door, camera, list, healthBar, crowd, cards, tiles } = game;
export const { heroJson, onClick, everyFrame, playSound } = game;
export const deltaMs = 16;
export const curve = 'outElastic';
export const sprite = new Sprite();
export const [menu, minimap] = [new Container(), new Container()];
export const app = { ticker: new Ticker() };
export const scene = new Scene();

/** Plays for a second with a click in it, which runs the code that an example has left for later. */
export function playOn(): void {
  for (let frame = 0; frame < 60; frame++) {
    if (frame === 30) for (const listener of game.heard.clicks) listener({ x: 10, y: 20 });
    for (const listener of game.heard.frames) listener(deltaMs);
    animationSystem(world, deltaMs);
  }
}
