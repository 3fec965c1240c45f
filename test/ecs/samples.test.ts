// Also on: simd
/** Sampled clips and cross-fades, against three.js playing the same glTF file. */
import { readFileSync } from 'node:fs';
import { Document, NodeIO } from '@gltf-transform/core';
import { animationCount, inspect, NO_ENTITY, parallel, play, samples, seek, stopAll, track, tween } from 'bitween';
import * as fc from 'fast-check';
import { AnimationMixer, Bone, InterpolateDiscrete, LoopOnce, PropertyBinding, Quaternion } from 'three';
import { GLTFLoader } from 'three/addons/loaders/GLTFLoader.js';
import { transformWithOxc } from 'vite';
import { describe, expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const ROLES = ['hip', 'knee'];
const WIDTHS = { translation: 3, rotation: 4 };
const component = (keys) => Object.fromEntries([...keys].map((key) => [key, new Float64Array(8)]));

const level = fc.integer({ min: -1000, max: 1000 }).map((n) => n / 500);
const set = (path) =>
  fc
    .array(level, { minLength: WIDTHS[path], maxLength: WIDTHS[path] })
    .filter((numbers) => Math.hypot(...numbers) > 0.1)
    .map((numbers) => numbers.map((n) => n / (path === 'rotation' ? Math.hypot(...numbers) : 1)));
const channel = (role, path) =>
  fc
    .record({
      interpolation: fc.constantFrom('LINEAR', 'STEP', 'CUBICSPLINE'),
      keys: fc.array(fc.tuple(fc.constantFrom(0.125, 0.125, 0.3, 0.71), set(path), set(path), set(path)), {
        minLength: 2,
        maxLength: 7,
      }),
      startsLate: fc.boolean(),
    })
    .map(({ interpolation, keys, startsLate }) => {
      let time = startsLate ? 0 : -keys[0][0];
      const seconds = Float32Array.from(keys, ([gap]) => (time += gap));
      const values = Float32Array.from(
        keys.flatMap(([, ...sets]) => (interpolation === 'CUBICSPLINE' ? sets.flat() : sets[0])),
      );
      return { role, path, interpolation, seconds, values };
    });
const looseAnimation = fc.tuple(...ROLES.flatMap((role) => Object.keys(WIDTHS).map((path) => channel(role, path))));
/** As an exporter bakes one: all channels have the same times. */
const bakedAnimation = looseAnimation.map((channels) =>
  channels.map(({ role, path, interpolation, values }) => {
    const size = WIDTHS[path] * (interpolation === 'CUBICSPLINE' ? 3 : 1);
    const [first, second] = [0, size].map((start) => values.slice(start, start + WIDTHS[path]));
    const seconds = Float32Array.of(0, 0.3, 0.5);
    return { role, path, interpolation: 'LINEAR', seconds, values: Float32Array.of(...first, ...second, ...first) };
  }),
);
const animation = fc.oneof(looseAnimation, bakedAnimation);

async function loadInThree(animations) {
  const file = new Document();
  const buffer = file.createBuffer();
  const accessor = (array, type) => file.createAccessor().setArray(array).setType(type).setBuffer(buffer);
  const scene = file.createScene();
  const nodes = Object.fromEntries(ROLES.map((role) => [role, file.createNode(role)]));
  for (const node of Object.values(nodes)) scene.addChild(node);
  for (const channels of animations) {
    const clip = file.createAnimation();
    for (const { role, path, interpolation, seconds, values } of channels) {
      const sampler = file.createAnimationSampler().setInterpolation(interpolation);
      sampler.setInput(accessor(seconds, 'SCALAR')).setOutput(accessor(values, `VEC${WIDTHS[path]}`));
      clip
        .addSampler(sampler)
        .addChannel(file.createAnimationChannel().setTargetNode(nodes[role]).setTargetPath(path).setSampler(sampler));
    }
  }
  const model = await new GLTFLoader().parseAsync((await new NodeIO().writeBinary(file)).slice().buffer, '');
  const mixer = new AnimationMixer(model.scene);
  return { file, mixer, actions: model.animations.map((clip) => mixer.clipAction(clip)), scene: model.scene };
}

async function createBoth(animations, timing) {
  const three = await loadInThree(animations);
  resetIds();
  const game = createGame();
  const targets = { translation: component('xyz'), rotation: component('xyzw') };
  const cast = { hip: game.eid, knee: game.spawn() };
  const toSamples = ({ role, path, ...data }) =>
    samples(targets[path], { ...data, entity: role, as: path === 'rotation' ? 'quat' : 'number' });
  function compare() {
    for (const role of ROLES) {
      const { position, quaternion } = three.scene.getObjectByName(role);
      const [place, turn] = Object.values(targets).map((target) =>
        Object.values(target).map((column) => column[cast[role]]),
      );
      const sign = Math.sign(quaternion.dot(new Quaternion(...turn)));
      expect([...place, ...turn.map((n) => sign * n)]).toEqual(
        [...position, ...quaternion].map((n) => expect.closeTo(n, 5)),
      );
    }
  }
  return {
    ...game,
    ...three,
    cast,
    targets,
    compare,
    clips: animations.map((channels) => parallel(channels.map(toSamples), timing)),
  };
}

// The fraction keeps the time off the keys, where a step in 32 bits may fall on either side.
const steps = fc.array(
  fc.nat(400).map((ms) => ms + 0.013),
  { minLength: 8, maxLength: 16 },
);

describe('as three.js plays them', () => {
  test('looping', async () => {
    const property = fc.property(animation, steps, async (channels, steps) => {
      const { world, eid, step, cast, clips, mixer, actions, compare } = await createBoth([channels], {
        loops: Infinity,
      });
      play(world, eid, clips[0], { cast });
      actions[0].play();
      for (const ms of [0, ...steps]) {
        step(ms);
        mixer.update(ms / 1000);
        compare();
      }
    });
    await fc.assert(property, { seed: 1, numRuns: scaled(60) });
  });

  test('sought to and fro', async () => {
    const property = fc.property(animation, steps, async (channels, steps) => {
      const { world, eid, cast, clips, mixer, actions, compare } = await createBoth([channels]);
      const handle = play(world, eid, clips[0], { cast, autoplay: false });
      expect(inspect(world, handle).duration).toBeCloseTo(1000 * actions[0].getClip().duration, 6);
      for (const ms of steps) {
        seek(world, handle, 9 * ms);
        Object.assign(actions[0].reset().setLoop(LoopOnce), { clampWhenFinished: true }).play();
        mixer.setTime((9 * ms) / 1000);
        compare();
      }
    });
    await fc.assert(property, { seed: 2, numRuns: scaled(60) });
  });

  test('cross-faded', async () => {
    const property = fc.property(
      animation,
      animation,
      steps,
      fc.constantFrom(125, 500, 2000),
      async (a, b, [first, ...steps], crossFade) => {
        const { world, eid, step, cast, clips, mixer, actions, compare } = await createBoth([a, b], {
          loops: Infinity,
        });
        play(world, eid, clips[0], { cast, slot: 'body' });
        step(first);
        play(world, eid, clips[1], { cast, slot: 'body', crossFade });
        actions[0].play();
        mixer.update(first / 1000);
        actions[1].play().crossFadeFrom(actions[0], crossFade / 1000, false);
        compare();
        for (const ms of steps) {
          step(ms);
          mixer.update(ms / 1000);
          compare();
        }
      },
    );
    await fc.assert(property, { seed: 3, numRuns: scaled(100) });
  });
});

test('times are ms, keys are exact, two at one time make a jump, and the arrays are copied', () => {
  const { world, eid, x, trace } = createGame();
  const values = [0.1, 0.7, 5, 6];
  play(world, eid, samples(x, { times: [10, 30, 30, 40], values, interpolation: 'linear' }));
  values.fill(0);
  expect([x[eid], ...trace(() => x[eid], 10, 10, 10, 5, 50)]).toEqual([0.1, 0.1, expect.closeTo(0.4), 5, 5.5, 6]);
});

test('tangents are in units a second, whichever way the times are given', () => {
  for (const when of [{ seconds: [0, 2] }, { times: [0, 2000] }]) {
    const { world, eid, x, trace } = createGame();
    play(world, eid, samples(x, { ...when, values: [9, 0, 4, 0, 0, 9], interpolation: 'CubicSpline' }));
    expect(trace(() => x[eid], 1000)).toEqual([1]);
  }
});

test('any kind of value, in any kind of target', () => {
  const { world, eid, step } = createGame();
  const sprite = { tint: 0, angle: 0, name: 'a' };
  const Pose = { turn: Array.from({ length: 8 }, () => new Float64Array(4)) };
  const points = Array.from({ length: 8 }, () => ({ x: 0, y: 0 }));
  const times = [0, 100];
  play(
    world,
    NO_ENTITY,
    samples(sprite, { times, values: [0xff0000, 350, 0x0000ff, 20], as: { tint: 'color', angle: 'degrees' } }),
  );
  play(world, eid, samples(Pose, { times, values: [0, 0, 0, 1, 0, 0, 1, 0], as: 'quat' }));
  play(world, eid, samples(points, { times, values: [0, 2, 4, 8] }));
  step(50);
  expect([sprite.tint, sprite.angle, points[eid]]).toEqual([0x800080, 365, { x: 2, y: 5 }]);
  expect([...Pose.turn[eid]]).toEqual([0, 0, Math.SQRT1_2, Math.SQRT1_2].map((n) => expect.closeTo(n, 12)));
});

test('a looping clip of samples takes a lost column back in its next pass, and ends on time', () => {
  const { world, eid, x, y, trace } = createGame();
  const ramp = (column) => samples(column, { times: [0, 10], values: [0, 10] });
  const log = [];
  const hooks = { onLoop: () => log.push('loop'), onComplete: () => log.push('complete') };
  play(world, eid, parallel([ramp(x), ramp(y)], { loops: 5 }), hooks);
  tween(world, eid, y, { from: -1, to: -1, delay: 13, duration: 100 });
  expect(trace(() => [x[eid], y[eid], log.length], 12, 3, 7, 19, 20)).toEqual([
    [2, 2, 1],
    [5, -1, 1],
    [2, 2, 2],
    [1, 1, 3],
    [10, 10, 4],
  ]);
  expect([log.at(-1), animationCount(world)]).toEqual(['complete', 0]);
});

test("the manual's lines read a file's clips, from either loader", async () => {
  const manual = readFileSync('docs/characters.md', 'utf8');
  const [fromGltf, fromThree] = await Promise.all(
    ['fromGltf', 'fromThree'].map(async (name) => {
      const { code } = await transformWithOxc(new RegExp(`^function ${name}.*?^}`, 'ms').exec(manual)[0], 'manual.ts');
      const names = { samples, parallel, InterpolateDiscrete, PropertyBinding };
      return new Function(...Object.keys(names), `${code}; return ${name}`)(...Object.values(names));
    }),
  );
  const property = fc.property(animation, async (channels) => {
    const { world, eid, step, cast, targets, file, mixer, actions, compare } = await createBoth([channels]);
    const named = { position: targets.translation, quaternion: targets.rotation };
    actions[0].play();
    mixer.update(0.1713);
    for (const clip of [
      fromGltf(file.getRoot().listAnimations()[0], targets),
      fromThree(actions[0].getClip(), named),
    ]) {
      play(world, eid, clip, { cast, slot: 'body' });
      step(171.3);
      compare();
    }
  });
  await fc.assert(property, { seed: 4, numRuns: scaled(20) });
});

test("a role can lead through a Map to three.js's own bones", () => {
  const { world, eid, spawn, step } = createGame();
  const [knee, bone] = [spawn(), new Bone()];
  const spec = { seconds: [0, 1], values: [0, 0, 0, 1, 0, 0, 1, 0], as: 'quat', entity: 'knee' };
  play(world, eid, samples([new Map([[knee, bone]]), 'quaternion'], spec), {
    slot: 'body',
    crossFade: 500,
    cast: { knee },
  });
  step(250);
  expect(bone.rotation.z).toBeCloseTo(Math.PI / 8, 12);
});

describe('roles', () => {
  test('are filled for each play, by an object or a Map, and a lost entity is left alone', () => {
    const { world, eid, x, spawn, kill, step } = createGame();
    const [a, b, c, d] = [spawn(), spawn(), spawn(), spawn()];
    const wave = track(x, { to: 8, duration: 8, entity: '__proto__' });
    const clip = parallel([wave, track(x, { to: 16, duration: 8, entity: 'hand' })]);
    play(world, eid, clip, {
      cast: new Map([
        ['__proto__', a],
        ['hand', b],
      ]),
    });
    play(world, c, wave, { cast: JSON.parse(`{ "__proto__": ${c} }`) });
    tween(world, eid, x, { to: 24, duration: 8, entity: 'hand', cast: { hand: d } });
    step(1);
    kill(b);
    stopAll(world, d, x);
    step(1);
    expect([a, b, c, d, eid].map((each) => x[each])).toEqual([2, 2, 2, 3, 0]);
  });

  test.each([
    [undefined, /the role 'constructor' has no entity/],
    [{ hip: 1 }, /the role 'constructor' has no entity/],
    [{ constructor: 60 }, /the entity for 'constructor' must be an entity that exists/],
    [{ constructor: 'hip' }, /the entity for 'constructor' must be an id/],
    [[1], /cast must be an object/],
  ])('with a cast of %j, nothing starts', (cast, message) => {
    const { world, eid, x, y } = createGame();
    const lone = track(x, { from: 5, entity: 'constructor' });
    for (const clip of [lone, parallel([track(y, { from: 5 }), lone])])
      expect(() => play(world, eid, clip, { cast })).toThrow(message);
    expect([x[eid], y[eid], animationCount(world)]).toEqual([0, 0, 0]);
  });
});

test.each([
  [{ seconds: [0, 2, 1], values: [0, 0, 0] }, /seconds\[2\] must be finite and at least 2, got 1. Times go in order/],
  [{ times: [-1], values: [0] }, /times\[0\] must be finite and at least 0/],
  [{ times: [0, NaN], values: [0, 0] }, /times\[1\].*got NaN/],
  [{ times: [0, 1], values: [0, NaN] }, /values\[1\] must be a finite number, got NaN/],
  [{ times: [0], values: [NaN, 0, 0], interpolation: 'CUBICSPLINE' }, /values\[0\]/],
  [{ times: [0, 1], values: [0, 1, 2] }, /length of values must be 2, which is 2 times × 1 columns, got 3/],
  [{ times: [0], values: [0], interpolation: 'CUBICSPLINE' }, /must be 3.*tangents/],
  [{ times: [0], values: [0], interpolation: 'smooth' }, /interpolation must be one of/],
  [{ times: [0], values: [0], as: 'quat' }, /number of fields of a 'quat'/],
  [{ times: [0], values: [-1], as: 'color' }, /values, from \[0\] must be a colour/],
  [{ times: [0], seconds: [0], values: [0] }, /seconds and times cannot go together/],
  [{ values: [0] }, /seconds must be an array/],
  [{ times: new Uint8Array(1_000_001), values: [0] }, /1 to 1000000 numbers/],
  [{ times: [0], values: new Uint8Array(16_000_001) }, /at most 16000000/],
])('refusal %#', (spec, message) => {
  expect(() => samples([], spec)).toThrow(message);
});
