/** Each library, loaded and stepped by hand in the way that its documentation gives. */
import { addComponent, addEntity, createWorld } from 'bitecs';

export const FRAME_MS = 16;

export async function loadGsap(): Promise<{ gsap: typeof import('gsap').gsap; step(): void }> {
  const { gsap } = await import('gsap');
  const update = gsap.ticker.manual();
  update(0);
  let now = 0;
  return {
    gsap,
    step() {
      now += FRAME_MS;
      update(now / 1000);
    },
  };
}

export async function loadAnime(): Promise<{ anime: typeof import('animejs'); step(): void }> {
  // It takes its time from performance.now, and keeps the function that it finds on import.
  let now = 1_000_000;
  // It starts each animation 12 ms in, to make up for a first frame. A clock that is as far ahead of the steps undoes that.
  performance.now = () => now + 12;
  const anime = await import('animejs');
  Reflect.deleteProperty(performance, 'now');
  anime.engine.useDefaultMainLoop = false;
  return {
    anime,
    step() {
      now += FRAME_MS;
      anime.engine.update(now);
    },
  };
}

/** The scene of a real Phaser game that draws nothing, and whose own loop has been stopped. It needs a browser. */
export async function loadPhaser(): Promise<Phaser.Scene> {
  const { default: Phaser } = await import('phaser');
  const scene = await new Promise<Phaser.Scene>((ready) => {
    function create(this: Phaser.Scene): void {
      ready(this);
    }
    new Phaser.Game({ type: Phaser.HEADLESS, banner: false, audio: { noAudio: true }, scene: { create } });
  });
  scene.game.loop.sleep();
  return scene;
}

/** A bitECS world whose entities have a position. */
export function createPositions(count: number) {
  const world = createWorld();
  const Position = { x: new Float32Array(count + 1), y: new Float32Array(count + 1) };
  const eids = Array.from({ length: count }, () => addEntity(world));
  for (const eid of eids) addComponent(world, eid, Position);
  return { world, Position, eids, result: (): number[] => eids.flatMap((eid) => [Position.x[eid], Position.y[eid]]) };
}

export interface Point {
  x: number;
  y: number;
}

export const flatten = (points: readonly Point[]): number[] => points.flatMap(({ x, y }) => [x, y]);
