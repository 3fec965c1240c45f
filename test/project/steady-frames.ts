/** Prints the bytes that a steady frame of each scene allocates. `garbage.test.ts` runs it on the published build. */
import { addEntity, createWorld } from 'bitecs';
import { allocatedBy } from '../../bench/harness/weigh.js';
import * as bitween from '../../dist/ecs/src/index.js';

const { along, blend, flash, flipbook, follow, play, samples, shake, track } = bitween;
const ENTITIES = 40;
/** V8 has by then optimized the code that runs once in a frame. */
const WARM_UP_FRAMES = 4000;
const COUNTED_FRAMES = 1000;

const column = () => new Float32Array(ENTITIES + 1);
const Body = { x: column(), y: column(), z: column(), w: column() };
const Goal = { x: column(), y: column() };
const tint = new Uint32Array(ENTITIES + 1);
const endless = { duration: 700, loops: Infinity, yoyo: true };
const move = track(Body, { to: { x: 9.5, y: 4.5 }, ease: 'outBack', ...endless });
const turn = { x: 0.6, y: 0, z: 0, w: 0.8 };

/** A literal would share its layout with `Goal`, whose fields hold arrays, and V8 would then box its numbers. */
class Point {
  constructor() {
    this.x = 0.5;
    this.y = 0.5;
  }
}

const points = Array.from({ length: ENTITIES + 1 }, () => new Point());
let hud;

const playing =
  (...plays) =>
  (world, eid) => {
    for (const [clip, options] of plays.map((each) => [each].flat())) play(world, eid, clip, options);
  };

const SCENES = {
  tweens: playing(move),
  'slowed and delayed tweens': playing([move, { timeScale: 0.5 }], track(tint, { to: 1, delay: 1e9 })),
  objects: (world, eid) => play(world, eid, track(new Point(), { to: { x: 9.5, y: 4.5 }, ...endless })),
  'arrays of objects': playing(track(points, { to: { x: 9.5, y: 4.5 }, ...endless })),
  springs: playing(track(Body.x, { to: 9.5, spring: { damping: 0 } })),
  'colours and rotations': playing(
    track(tint, { to: 0x10c8ff, as: 'color', ...endless }),
    track(Body, { to: turn, as: 'quat', ...endless }),
  ),
  'keyframes and paths': playing(
    track(Body.w, { keyframes: [0.3, 1].map((at) => ({ at, value: 1 / at })), ...endless }),
    along(Goal, { points: [0, 1, 2].map((i) => [i, i * i]), smooth: true, ...endless }),
  ),
  'flipbooks and samples': playing(
    flipbook(tint, { frames: [2, 7, 1], fps: 12, loops: Infinity }),
    samples(Goal, { times: [0, 300], values: [1, 2, 7, 8], loops: Infinity }),
  ),
  'shakes and flashes': playing(move, shake(Body.x, { strength: 3, ...endless }), flash(Body.z, { to: 2, ...endless })),
  'layers and blends': playing(
    blend(
      [0, 1].map((at) => ({ at: 2 * at - 1, clip: track(Body.x, { to: 3 + at }) })),
      { by: Body.w },
    ),
    [move, { layer: 1, weight: 0.5 }],
  ),
  followers: playing(track(Goal, { to: { x: 9.5, y: 4.5 }, ...endless }), follow(Body, { goal: Goal, halfLife: 90 })),
  'fade groups': (world, eid) => {
    if (eid === 1) hud = bitween.createFadeGroup(world, { duration: 1e9, stagger: 1 });
    hud.add(eid);
    if (eid === ENTITIES) hud.show();
  },
  'a callback that allocates': playing([move, { onUpdate: (_, eid) => (globalThis.kept = [eid]) }]),
};

function createWorldFor(start) {
  const world = createWorld();
  bitween.configure(world, { kernel: process.argv[2] });
  for (let i = 0; i < ENTITIES; i++) start(world, addEntity(world));
  return world;
}

function run(world, frames) {
  for (let frame = 0; frame < frames; frame++) bitween.animationSystem(world, 16);
}

function bytesInFrame(world) {
  // Counting allocates too, so an empty run is taken off. So does the compiler, in a stretch in which it is still at work.
  const count = (frames) => allocatedBy(() => run(world, frames));
  return Math.min(...[1, 2, 3].map(() => count(COUNTED_FRAMES) - count(0))) / COUNTED_FRAMES;
}

const worlds = Object.entries(SCENES).map(([name, start]) => [name, createWorldFor(start)]);
for (const _ of [1, 2]) for (const [, world] of worlds) run(world, WARM_UP_FRAMES / 2);
console.log(JSON.stringify(worlds.map(([name, world]) => [name, bytesInFrame(world)])));
