/** What a game does with one object of each renderer, as bitween is asked for it and as a peer is. */
import type { tween } from 'bitween';
import { loadPhaser } from './harness/drivers.js';
import type { Peer } from './harness/peers.js';

export const MOVE_MS = 500;
export const SCALE_MS = 200;
export const TURN_MS = 300;
export const FADE_MS = 600;

type Tween = typeof tween;
type Done = (world: object, eid: number) => void;

export interface Renderer<Thing> {
  create(): Thing;
  reset(thing: Thing): void;
  read(thing: Thing): number[];
  /** Each starts a move, then a scaling or a turn, and a fade that ends last. */
  animate(
    tween: Tween,
    world: object,
    eid: number,
    thing: Thing,
    x: number,
    y: number,
    turns: boolean,
    onComplete: Done,
  ): void;
  animateByPeer(to: Peer['to'], thing: Thing, x: number, y: number, turns: boolean, onComplete: () => void): void;
}

export async function pixi(): Promise<Renderer<import('pixi.js').Sprite>> {
  const { Container, Sprite } = await import('pixi.js');
  const stage = new Container({ isRenderGroup: true });
  return {
    create: () => stage.addChild(new Sprite()),
    reset(sprite) {
      sprite.position.set(0.5);
      sprite.scale.set(0.5);
      sprite.rotation = 0.25;
      sprite.alpha = 0.75;
    },
    read: ({ x, y, scale, rotation, alpha }) => [x, y, scale.x, scale.y, rotation, alpha],
    animate(tween, world, eid, sprite, x, y, turns, onComplete) {
      tween(world, eid, sprite, { to: { x, y }, duration: MOVE_MS, ease: 'outQuad' });
      if (turns) tween(world, eid, sprite, { to: { rotation: 3 }, duration: TURN_MS, ease: 'inOutQuad' });
      else tween(world, eid, sprite, { to: { scale: { x: 1.5, y: 1.5 } }, duration: SCALE_MS, ease: 'outBack' });
      tween(world, eid, sprite, { to: { alpha: 0 }, duration: FADE_MS, ease: 'inQuad', onComplete });
    },
    animateByPeer(to, sprite, x, y, turns, onComplete) {
      to(sprite, { x, y }, MOVE_MS, 'outQuad');
      if (turns) to(sprite, { rotation: 3 }, TURN_MS, 'inOutQuad');
      else to(sprite.scale, { x: 1.5, y: 1.5 }, SCALE_MS, 'outBack');
      to(sprite, { alpha: 0 }, FADE_MS, 'inQuad', 0, onComplete);
    },
  };
}

export async function phaser(): Promise<Renderer<Phaser.GameObjects.Image>> {
  const scene = await loadPhaser();
  return {
    create: () => scene.add.image(0, 0, '__WHITE'),
    reset: (image) => void image.setPosition(0.5).setScale(0.5).setRotation(0.25).setAlpha(0.75),
    read: ({ x, y, scaleX, scaleY, rotation, alpha }) => [x, y, scaleX, scaleY, rotation, alpha],
    animate(tween, world, eid, image, x, y, turns, onComplete) {
      tween(world, eid, image, { to: { x, y }, duration: MOVE_MS, ease: 'outQuad' });
      if (turns) tween(world, eid, image, { to: { rotation: 3 }, duration: TURN_MS, ease: 'inOutQuad' });
      else tween(world, eid, image, { to: { scale: 1.5 }, duration: SCALE_MS, ease: 'outBack' });
      tween(world, eid, image, { to: { alpha: 0 }, duration: FADE_MS, ease: 'inQuad', onComplete });
    },
    animateByPeer(to, image, x, y, turns, onComplete) {
      to(image, { x, y }, MOVE_MS, 'outQuad');
      if (turns) to(image, { rotation: 3 }, TURN_MS, 'inOutQuad');
      else to(image, { scale: 1.5 }, SCALE_MS, 'outBack');
      to(image, { alpha: 0 }, FADE_MS, 'inQuad', 0, onComplete);
    },
  };
}

type Mesh = import('three').Mesh<import('three').BufferGeometry, import('three').MeshBasicMaterial>;

export async function three(): Promise<Renderer<Mesh>> {
  const { Mesh, MeshBasicMaterial, PlaneGeometry, Scene } = await import('three');
  const [scene, geometry] = [new Scene(), new PlaneGeometry()];
  return {
    create() {
      const mesh = new Mesh(geometry, new MeshBasicMaterial({ transparent: true }));
      scene.add(mesh);
      return mesh;
    },
    reset({ position, scale, rotation, material }) {
      position.setScalar(0.5);
      scale.setScalar(0.5);
      rotation.z = 0.25;
      material.opacity = 0.75;
    },
    read: ({ position, scale, rotation, material }) => [
      position.x,
      position.y,
      scale.x,
      scale.y,
      rotation.z,
      material.opacity,
    ],
    animate(tween, world, eid, mesh, x, y, turns, onComplete) {
      tween(world, eid, mesh, { to: { position: { x, y } }, duration: MOVE_MS, ease: 'outQuad' });
      if (turns) tween(world, eid, mesh, { to: { rotation: { z: 3 } }, duration: TURN_MS, ease: 'inOutQuad' });
      else tween(world, eid, mesh, { to: { scale: { x: 1.5, y: 1.5 } }, duration: SCALE_MS, ease: 'outBack' });
      tween(world, eid, mesh.material, { to: { opacity: 0 }, duration: FADE_MS, ease: 'inQuad', onComplete });
    },
    animateByPeer(to, mesh, x, y, turns, onComplete) {
      to(mesh.position, { x, y }, MOVE_MS, 'outQuad');
      if (turns) to(mesh.rotation, { z: 3 }, TURN_MS, 'inOutQuad');
      else to(mesh.scale, { x: 1.5, y: 1.5 }, SCALE_MS, 'outBack');
      to(mesh.material, { opacity: 0 }, FADE_MS, 'inQuad', 0, onComplete);
    },
  };
}
