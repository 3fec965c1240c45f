/** A renderer's objects are taken from a pool, get an entity and three tweens, and go back when the last has completed. */
import { addEntity, createWorld, removeEntity } from 'bitecs';
import { FRAME_MS } from './harness/drivers.js';
import { type Peer, peersOn } from './harness/peers.js';
import type { Entry, Scenario } from './harness/types.js';
import { FADE_MS, phaser, pixi, type Renderer, three } from './renderers.js';

/** The frames that an object lives through. */
const LIFE_FRAMES = Math.floor(FADE_MS / FRAME_MS);

type Load<Thing> = () => Promise<Renderer<Thing>>;
type Animate<Thing> = (eid: number, thing: Thing, x: number, y: number, turns: boolean) => void;

/** Every contestant pays for the same pool and the same bitECS entities. */
export function createPool<Thing>(
  { create, reset, read }: Pick<Renderer<Thing>, 'create' | 'reset' | 'read'>,
  births: number,
  lifeFrames: number,
) {
  const world = createWorld();
  // A few frames' worth are spare, so a contestant that falls behind runs out.
  const pool = Array.from({ length: births * (lifeFrames + 4) }, create);
  const byEntity: Thing[] = [];
  const living = pool.slice(0, births * lifeFrames);
  let born = 0;
  return {
    world,
    retire(_: object, eid: number): void {
      pool.push(byEntity[eid]);
      removeEntity(world, eid);
    },
    entry: (animate: Animate<Thing>, step: () => void): Entry => ({
      step() {
        for (let i = 0; i < births; i++, born++) {
          const eid = addEntity(world);
          const thing = pool.pop();
          if (!thing) throw new Error('Objects are not coming back.');
          reset(thing);
          byEntity[eid] = living[born % living.length] = thing;
          animate(eid, thing, (born % 1000) + 0.75, (born % 777) + 0.75, born % 2 === 1);
        }
        step();
      },
      result: () => living.flatMap(read),
    }),
  };
}

async function enterBitween<Thing>(load: Load<Thing>, births: number): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const renderer = await load();
  const { world, retire, entry } = createPool(renderer, births, LIFE_FRAMES);
  return entry(
    (eid, thing, x, y, turns) => renderer.animate(tween, world, eid, thing, x, y, turns, retire),
    () => animationSystem(world, FRAME_MS),
  );
}

async function enterPeer<Thing>(load: Load<Thing>, births: number, { to, step }: Peer): Promise<Entry> {
  const renderer = await load();
  const { world, retire, entry } = createPool(renderer, births, LIFE_FRAMES);
  return entry(
    (eid, thing, x, y, turns) => renderer.animateByPeer(to, thing, x, y, turns, () => retire(world, eid)),
    step,
  );
}

/** What every contestant pays: the pool and the entities, with nothing animated. */
async function enterNothing<Thing>(load: Load<Thing>, births: number): Promise<Entry> {
  const { world, retire, entry } = createPool(await load(), births, LIFE_FRAMES);
  const eids = new Int32Array(births * LIFE_FRAMES);
  let born = 0;
  const replaceOldest = (eid: number): void => {
    if (born >= eids.length) retire(world, eids[born % eids.length]);
    eids[born++ % eids.length] = eid;
  };
  return { step: entry(replaceOldest, () => {}).step, result: () => [] };
}

function scenesOn<Thing>(suffix: string, things: string, load: Load<Thing>): Scenario[] {
  const scene = (births: number) => ({
    byMean: true,
    rounds: 3,
    tolerance: 0.01,
    needsBrowser: load === phaser,
    contestants: [
      { name: 'bitween', role: 'bitween', enter: () => enterBitween(load, births) } as const,
      ...peersOn((peer) => enterPeer(load, births, peer)),
      { name: 'no animation at all', role: 'reference', enter: () => enterNothing(load, births) } as const,
    ],
  });
  const about = (births: number): string => `${births} pooled ${things} get an entity and three tweens in each frame`;
  return [
    {
      name: `first seconds${suffix}`,
      about: `${about(2)}, from a cold page`,
      warmUpSteps: 0,
      timedSteps: 600,
      isCold: true,
      ...scene(2),
    },
    { name: `sprites${suffix}`, about: about(100), warmUpSteps: 200, timedSteps: 200, ...scene(100) },
  ];
}

export const spriteScenes: readonly Scenario[] = [
  ...scenesOn('', 'Pixi sprites', pixi),
  ...scenesOn(' on Phaser', 'Phaser images', phaser),
  ...scenesOn(' on three.js', 'three.js meshes', three),
];
