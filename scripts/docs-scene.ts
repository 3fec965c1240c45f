/** The game that the manual's examples take for granted. */
import { addComponents, addEntity, createWorld } from 'bitecs';
import { AnimationClip, Bone, Group, VectorKeyframeTrack } from 'three';

// Node 20 lacks these. Pixi reads the first on import.
Object.assign(globalThis, { navigator: globalThis.navigator ?? { userAgent: '' }, addEventListener() {} });
const { Container, Sprite, Ticker } = await import('pixi.js');

const column = (): Float32Array => new Float32Array(32);

export const Position = { x: column(), y: column() };
export const Scale = { x: column(), y: column() };
export const Rotation = { angle: column() };
export const Look = { alpha: column(), tint: new Uint32Array(32) };
export const Cycle = { frame: new Uint8Array(32) };
export const world = createWorld();

function spawn(): number {
  const entity = addEntity(world);
  addComponents(world, entity, Position, Scale, Rotation, Look, Cycle);
  return entity;
}

const spawnMany = (length: number): number[] => Array.from({ length }, spawn);

export const [eid, hero, enemy, door, camera, list, healthBar] = spawnMany(7);
export const [crowd, cards, tiles] = [5, 3, 9].map(spawnMany);
export const deltaMs = 16;
export const sprite = new Sprite();
export const [menu, minimap] = [new Container(), new Container()];
export const app = { ticker: new Ticker() };
export const playSound = (name: string): void => console.log(name);
export const heroJson = {
  frames: Array.from({ length: 6 }, (_, frame) => ({ filename: `hero ${frame}`, duration: 100 })),
  meta: {
    frameTags: [
      { name: 'idle', from: 0, to: 1 },
      { name: 'run', from: 2, to: 5 },
    ],
  },
};

const arm = Object.assign(new Bone(), { name: 'Arm' });
const raise = (name: string): AnimationClip =>
  new AnimationClip(name, 1, [new VectorKeyframeTrack('Arm.position', [0, 1], [0, 0, 0, 0, 1, 0])]);
export const gltf = { scene: new Group().add(arm), animations: ['Idle', 'Walk', 'Run', 'Wave'].map(raise) };
