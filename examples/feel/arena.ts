/** One lane of the page: a ram, a target and some sparks, seen through a camera. */
import { addComponent, addEntity, createWorld } from 'bitecs';
import { createPixiAdapter } from 'bitween/pixi';
import { Container, Graphics, Text, type Ticker } from 'pixi.js';

const column = (): Float32Array => new Float32Array(64);
export const world = createWorld();
export const Position = { x: column(), y: column() };
export const Scale = { x: column().fill(1), y: column().fill(1) };
export const Look = { angle: column(), alpha: column().fill(1), tint: new Uint32Array(64).fill(0xffffff) };

export const RAM_X = -240;
export const TARGET_X = 80;
const TARGET_TINT = 0xff6b8b;

export interface Arena {
  readonly camera: number;
  readonly ram: number;
  readonly target: number;
  readonly sparks: readonly number[];
}

const view = createPixiAdapter(world, {
  position: Position,
  scale: Scale,
  rotation: [Look, 'angle'],
  alpha: [Look, 'alpha'],
  tint: [Look, 'tint'],
});

function spawn(parent: Container, picture: Container, x: number): number {
  const eid = addEntity(world);
  for (const component of [Position, Scale, Look]) addComponent(world, eid, component);
  Position.x[eid] = x;
  view.bind(eid, parent.addChild(picture));
  return eid;
}

export function createArena(scene: Container, y: number, title: string): Arena {
  const lane = new Container();
  const camera = spawn(scene.addChild(new Container({ y })), lane, 0);
  lane.addChild(
    new Graphics().roundRect(-330, -125, 660, 250, 16).fill(0x141a33).rect(-330, 42, 660, 3).fill(0x2c3768),
  );
  const style = { fill: 0x97a1bf, fontSize: 22, fontFamily: 'system-ui, sans-serif' };
  lane.addChild(new Text({ text: title, style, x: -308, y: -110, resolution: 2 }));
  const target = spawn(lane, new Graphics().roundRect(-40, -40, 80, 80, 12).fill(0xffffff), TARGET_X);
  Look.tint[target] = TARGET_TINT;
  const ram = spawn(lane, new Graphics().circle(0, 0, 30).fill(0x5ee6d0), RAM_X);
  const sparks = Array.from({ length: 12 }, () => spawn(lane, new Graphics().rect(-9, -2, 18, 4).fill(0xffd166), 0));
  for (const spark of sparks) Look.alpha[spark] = 0;
  return { camera, ram, target, sparks };
}

export const animateWith = (ticker: Ticker): void => void view.attach(ticker);
