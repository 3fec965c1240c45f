/** A world that lives on lets go of what its ended animations had. */
import {
  animationCount,
  channelDelta,
  follow,
  hitStop,
  NO_ENTITY,
  play,
  retarget,
  samples,
  stop,
  tween,
} from 'bitween';
import { readModel } from 'bitween/three';
import * as THREE from 'three';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';
import { bytesKeptBy, collectGarbage } from '../support/heap.js';

function tweenNewColumn(world, eid) {
  const column = new Float32Array(64);
  tween(world, eid, column, { to: 1, duration: 16 });
  return new WeakRef(column);
}

test("the game's arrays", async () => {
  const { world, eid, step } = createGame();
  const column = tweenNewColumn(world, eid);
  // What it keeps for a kind of tween lasts for a second, in case the game starts another.
  for (let frame = 0; frame < 70; frame++) step(16);
  await collectGarbage();
  expect([column.deref(), animationCount(world)]).toEqual([undefined, 0]);
});

test("its copies of clips' samples", async () => {
  const { world, eid, x, step } = createGame({ use: 'js' });
  const times = Float64Array.from({ length: 5000 }, (_, i) => i);
  await collectGarbage();
  const before = process.memoryUsage().arrayBuffers;
  for (let i = 0; i < 200; i++) {
    play(world, eid, samples(x, { times, values: times }));
    step(5000);
  }
  await collectGarbage();
  // All the copies together come to 25 MB.
  expect([process.memoryUsage().arrayBuffers - before < 5e6, animationCount(world)]).toEqual([true, 0]);
});

const EVER_NEW = {
  'names in a pair'({ world }, name) {
    tween(world, NO_ENTITY, [{ [name]: 0 }, name], { to: 1, duration: 16 });
  },
  'keys of one class'({ world }, name) {
    tween(world, NO_ENTITY, Object.assign(new THREE.Object3D(), { [name]: 0 }), { to: { [name]: 1 }, duration: 16 });
  },
  'names that are followed'({ world }, name) {
    stop(world, play(world, NO_ENTITY, follow([{ [name]: 0 }, name], { goal: [{ [name]: 1 }, name], halfLife: 50 })));
  },
  components({ world, eid }, name) {
    tween(world, eid, { [name]: new Float32Array(eid + 1) }, { to: { [name]: 1 }, duration: 16 });
  },
  channels({ world, eid, x }, channel) {
    tween(world, eid, x, { to: 1, duration: 16, delay: 8, channel });
    hitStop(world, 1, { channel });
  },
};

test.each(Object.keys(EVER_NEW))('ever new %s', async (kind) => {
  const game = createGame();
  const run = (prefix) => () => {
    for (let i = 0; i < 3000; i++) {
      EVER_NEW[kind](game, prefix + i);
      if (i % 4 === 0) game.step(16);
    }
  };
  await bytesKeptBy(run('first'));
  // What is kept for a name comes to several hundred bytes.
  expect((await bytesKeptBy(run('second'))) / 3000).toBeLessThan(80);
});

test('a tween can be retargeted after its key has been forgotten', () => {
  const { world, step } = createGame();
  const volumes = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`sound${i}`, 0]));
  const handles = Object.keys(volumes).map((name) => tween(world, NO_ENTITY, volumes, { to: { [name]: 1 } }));
  for (const [i, handle] of handles.entries()) retarget(world, handle, { [`sound${i}`]: i });
  step(1000);
  expect(Object.values(volumes)).toEqual(handles.map((_, i) => i));
});

test('from and to meet in one field, however many keys there are', () => {
  const { world, step } = createGame();
  const all = (value) => Object.fromEntries(Array.from({ length: 1000 }, (_, i) => [`band${i}`, value]));
  const bands = all(0);
  tween(world, NO_ENTITY, bands, { from: all(10), to: all(20), duration: 100 });
  step(50);
  expect(bands).toEqual(all(15));
});

test('a channel that was dropped as spare is as it would have been', () => {
  const { world, eid, x, step } = createGame();
  tween(world, eid, x, { to: 100, duration: 100, delay: 100, channel: 'used' });
  for (let i = 0; i < 100; i++) channelDelta(world, `idle${i}`);
  step(140, 10);
  expect([channelDelta(world, 'idle7'), x[eid]]).toEqual([10, 50]);
});

function bindNewModel(world, eid) {
  const scene = Object.assign(new THREE.Object3D(), { name: 'hip' });
  const track = new THREE.VectorKeyframeTrack('hip.position', [0, 0.016], [0, 0, 0, 1, 1, 1]);
  const model = readModel({ scene, animations: [new THREE.AnimationClip('walk', -1, [track])] });
  model.bind(world, eid, scene);
  stop(world, play(world, eid, model.clips.walk));
  return new WeakRef(scene);
}

test('the models that were bound in turn to one entity', async () => {
  const { world, eid, step } = createGame();
  const scenes = Array.from({ length: 5 }, () => bindNewModel(world, eid));
  for (let frame = 0; frame < 70; frame++) step(16);
  await collectGarbage();
  expect([scenes.filter((scene) => scene.deref()).length, animationCount(world)]).toEqual([0, 0]);
});
