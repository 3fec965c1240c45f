/** The game that the manual's examples take for granted. */
import { addComponents, addEntity, createWorld } from 'bitecs';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Scene = ReturnType<typeof createScene>;

const column = (): Float32Array => new Float32Array(32);

const heroJson = {
  frames: Array.from({ length: 6 }, (_, frame) => ({ filename: `hero ${frame}`, duration: frame < 2 ? 300 : 100 })),
  meta: {
    frameTags: [
      { name: 'idle', from: 0, to: 1 },
      { name: 'run', from: 2, to: 5 },
    ],
  },
};

export function createScene() {
  const world = createWorld();
  const components = {
    Position: { x: column(), y: column() },
    Drawn: { x: column(), y: column() },
    Scale: { x: column(), y: column() },
    Rotation: { angle: column() },
    Look: { alpha: column(), tint: new Uint32Array(32) },
    Cycle: { frame: new Uint8Array(32) },
    Body: { speed: column() },
  };
  function spawn(): number {
    const entity = addEntity(world);
    addComponents(world, entity, ...Object.values(components));
    return entity;
  }
  const spawnMany = (length: number): number[] => Array.from({ length }, spawn);
  const [eid, hero, enemy, door, camera, list, healthBar] = spawnMany(7);
  const [crowd, cards, tiles] = [5, 3, 9].map(spawnMany);
  const [sprite, minimap] = [0, 1].map(() => ({ x: 0, y: 0, alpha: 1, visible: true }));
  const heard = { clicks: [] as ((point: Point) => void)[], frames: [] as ((ms: number) => void)[], sound: '' };
  return {
    ...components,
    ...{ world, eid, hero, enemy, door, camera, list, healthBar, crowd, cards, tiles, sprite, minimap, heroJson },
    /** What the example has asked for. */
    heard,
    onClick: (listener: (point: Point) => void): void => void heard.clicks.push(listener),
    everyFrame: (listener: (ms: number) => void): void => void heard.frames.push(listener),
    playSound(name: string): void {
      heard.sound = name;
    },
  };
}
