/** Each library, loaded and stepped by hand in the way that its documentation gives. */
import { addComponent, addEntity, createWorld } from 'bitecs';

export const FRAME_MS = 16;

export async function loadGsap(): Promise<{ gsap: typeof import('gsap').gsap; step(): void }> {
  const { gsap } = await import('gsap');
  gsap.ticker.remove(gsap.updateRoot);
  gsap.updateRoot(0);
  let now = 0;
  return {
    gsap,
    step() {
      now += FRAME_MS;
      gsap.updateRoot(now / 1000);
    },
  };
}

/** Call `started` after starting animations: anime.js starts each 12 ms in, to make up for a first frame. */
export async function loadAnime(): Promise<{ anime: typeof import('animejs'); started(): void; step(): void }> {
  // It takes its time from Date.now, and keeps the function that it finds on import.
  let now = 1_000_000;
  Date.now = () => now;
  const anime = await import('animejs');
  anime.engine.useDefaultMainLoop = false;
  return {
    anime,
    started() {
      now -= 12;
    },
    step() {
      now += FRAME_MS;
      anime.engine.update();
    },
  };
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
