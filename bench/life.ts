/** Entities that are born, tweened and removed. Every contestant pays for the same bitECS entities. */
import { addComponent, addEntity, createWorld, removeEntity } from 'bitecs';
import { FRAME_MS } from './harness/drivers.js';
import { type Peer, peersOn } from './harness/peers.js';
import type { Entry, Scenario } from './harness/types.js';

const MOVE_MS = 500;
const GROW_MS = 200;
const FADE_DELAY = 300;
const FADE_MS = 200;
/** The frames that an entity lives through. It is removed in the next. */
const LIFE_FRAMES = Math.floor(MOVE_MS / FRAME_MS);
const MOST_ENTITIES = 20_000;

interface Body {
  x: number;
  y: number;
  scale: number;
  alpha: number;
}

const column = (): Float32Array => new Float32Array(MOST_ENTITIES);
const Position = { x: column(), y: column() };
const Look = { scale: column(), alpha: column() };

interface Library {
  /** Starts the three tweens of a newborn entity. */
  animate(eid: number, x: number, y: number): void;
  step(): void;
  read(eid: number): Body;
}

/** The result is the state of all that are alive, by the order of their birth. */
function live(world: object, births: number, { animate, step, read }: Library): Entry {
  const living = new Int32Array(births * LIFE_FRAMES);
  let born = 0;
  return {
    step() {
      for (let i = 0; i < births; i++, born++) {
        const eid = addEntity(world);
        if (eid >= MOST_ENTITIES) throw new Error('Entities are not being removed.');
        addComponent(world, eid, Position);
        living[born % living.length] = eid;
        animate(eid, (born % 1000) + 0.5, (born % 777) + 0.5);
      }
      step();
    },
    result: () => [...living].map(read).flatMap(({ x, y, scale, alpha }) => [x, y, scale, alpha]),
  };
}

async function enterBitween(births: number): Promise<Entry> {
  const { animationSystem, tween } = await import('bitween');
  const world = createWorld();
  return live(world, births, {
    animate(eid, x, y) {
      Position.x[eid] = Position.y[eid] = Look.scale[eid] = 0.5;
      Look.alpha[eid] = 0.75;
      tween(world, eid, Position, { to: { x, y }, duration: MOVE_MS, ease: 'outQuad', onComplete: removeEntity });
      tween(world, eid, Look, { to: { scale: 1.5 }, duration: GROW_MS, ease: 'outBack' });
      tween(world, eid, Look, { to: { alpha: 0 }, duration: FADE_MS, delay: FADE_DELAY });
    },
    step: () => animationSystem(world, FRAME_MS),
    read: (eid) => ({ x: Position.x[eid], y: Position.y[eid], scale: Look.scale[eid], alpha: Look.alpha[eid] }),
  });
}

/** A peer tweens a plain object for each entity. */
function enterPeer(births: number, { to, step }: Peer): Entry {
  const world = createWorld();
  const bodies: Body[] = [];
  return live(world, births, {
    animate(eid, x, y) {
      const body = { x: 0.5, y: 0.5, scale: 0.5, alpha: 0.75 };
      bodies[eid] = body;
      to(body, { x, y }, MOVE_MS, 'outQuad', 0, () => removeEntity(world, eid));
      to(body, { scale: 1.5 }, GROW_MS, 'outBack');
      to(body, { alpha: 0 }, FADE_MS, 'linear', FADE_DELAY);
    },
    step,
    read: (eid) => bodies[eid],
  });
}

function sceneOf(name: string, births: number, frames: number): Scenario {
  return {
    name,
    about: `${births} entities are born in each frame, get three tweens each, and are removed in onComplete`,
    byMean: true,
    rounds: 3,
    warmUpSteps: frames,
    timedSteps: frames,
    tolerance: 0.01,
    contestants: [
      { name: 'bitween', role: 'bitween', enter: () => enterBitween(births) },
      ...peersOn((peer) => enterPeer(births, peer)),
    ],
  };
}

export const lifeScenes: readonly Scenario[] = [sceneOf('life', 300, 200), sceneOf('small life', 10, 3000)];
