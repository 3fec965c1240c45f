// Also on: bitecs-0.3, simd
/** `readModel`, against three.js's own mixer. */
import * as bitween from 'bitween';
import { readModel } from 'bitween/three';
import * as fc from 'fast-check';
import * as THREE from 'three';
import { clone } from 'three/addons/utils/SkeletonUtils.js';
import { describe, expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { animationCount, blend, isAlive, NO_ENTITY, play, restore, sequence, shake, snapshot, stop, tween } = bitween;
const { AnimationClip, AnimationMixer, NumberKeyframeTrack, QuaternionKeyframeTrack, VectorKeyframeTrack } = THREE;

const SIZES = { position: 3, quaternion: 4, scale: 3, morphTargetInfluences: 2 };
const NODES = 5;

const channel = fc.record({
  node: fc.nat(NODES - 1),
  property: fc.constantFrom(...Object.keys(SIZES)),
  times: fc.uniqueArray(fc.nat(8), { minLength: 1, maxLength: 4 }),
  numbers: fc.array(fc.integer({ min: -40, max: 40 }), { minLength: 1, maxLength: 16 }),
  isDiscrete: fc.boolean(),
});
const rig = fc.record({
  parents: fc.array(fc.nat(), { minLength: NODES, maxLength: NODES }),
  named: fc.array(fc.boolean(), { minLength: NODES, maxLength: NODES }),
  clips: fc.array(
    fc.uniqueArray(channel, { minLength: 1, maxLength: 6, selector: ({ node, property }) => property + node }),
    { minLength: 2, maxLength: 3 },
  ),
});

function toTrack(nodes, { node, property, times, numbers, isDiscrete }) {
  const size = SIZES[property];
  const values = times.flatMap((_, key) => {
    const value = Array.from(
      { length: size },
      (_, i) => numbers[(key * size + i) % numbers.length] / 10 + Math.SQRT2 * i,
    );
    return size === 4 ? new THREE.Quaternion(...value).normalize().toArray() : value;
  });
  const Track = size === 4 ? QuaternionKeyframeTrack : size === 3 ? VectorKeyframeTrack : NumberKeyframeTrack;
  const seconds = times.toSorted().map((time) => time / 8);
  return new Track(
    `${nodes[node].name || nodes[node].uuid}.${property}`,
    seconds,
    values,
    isDiscrete ? THREE.InterpolateDiscrete : undefined,
  );
}

function build({ parents, named, clips }) {
  const scene = new THREE.Group();
  const nodes = [];
  for (let i = 0; i < NODES; i++) {
    const node = Object.assign(new THREE.Mesh(), { name: named[i] ? `node${i}` : '', morphTargetInfluences: [0.5, i] });
    node.position.set(i, 1, 2);
    node.rotation.set(0.1 * i, 0.2, 0.3);
    [scene, ...nodes][parents[i] % (i + 1)].add(node);
    nodes.push(node);
  }
  return {
    scene,
    animations: clips.map(
      (tracks, i) =>
        new AnimationClip(
          `${i}`,
          -1,
          tracks.map((each) => toTrack(nodes, each)),
        ),
    ),
  };
}

function numbersOf(root) {
  const numbers = [];
  root.traverse(({ position, quaternion, rotation, scale, morphTargetInfluences = [] }) => {
    // By the turn of two axes, which has no sign. The Euler angles must have kept up too.
    const turned = [
      new THREE.Vector3(1, 0, 0).applyQuaternion(quaternion),
      new THREE.Vector3(0, 1, 0).applyEuler(rotation),
    ];
    numbers.push(...position, ...scale, ...morphTargetInfluences, ...turned.flatMap((axis) => [...axis]));
  });
  return numbers;
}

/** The mixer has the scene itself, since only there can it find a node that has no name. */
function createBoth(source, options) {
  resetIds();
  const game = createGame();
  const model = readModel(source, options);
  const copy = clone(source.scene);
  model.bind(game.world, game.eid, copy);
  const mixer = new AnimationMixer(source.scene);
  function advance(ms) {
    game.step(ms);
    mixer.update(ms / 1000);
    expect(numbersOf(copy)).toEqual(numbersOf(source.scene).map((value) => expect.closeTo(value, 3)));
  }
  return { ...game, model, actions: source.animations.map((clip) => mixer.clipAction(clip)), advance };
}

describe("shows what three.js's mixer shows", () => {
  // The fraction keeps the clocks off the keys.
  const steps = fc.array(
    fc.nat(400).map((ms) => ms + 0.013),
    { minLength: 2, maxLength: 8 },
  );
  // The mixer cannot loop a clip that takes no time.
  const loopIfLong = (action) =>
    Object.assign(
      action,
      action.getClip().duration > 0 ? {} : { loop: THREE.LoopOnce, clampWhenFinished: true, timeScale: 0 },
    );

  test('for any clip, looping or played once', async () => {
    const property = fc.property(rig, steps, fc.boolean(), (given, steps, isOnce) => {
      const { world, eid, model, actions, advance } = createBoth(build(given), { loops: isOnce ? { 0: 1 } : {} });
      play(world, eid, model.clips[0]);
      Object.assign(loopIfLong(actions[0]), isOnce && { loop: THREE.LoopOnce, clampWhenFinished: true }).play();
      for (const ms of steps) advance(ms);
    });
    await fc.assert(property, { seed: 1, numRuns: scaled(400) });
  });

  test('for a cross-fade between clips that move different things', async () => {
    const property = fc.property(rig, steps, fc.constantFrom(125, 500), (given, [first, ...steps], crossFade) => {
      const source = build(given);
      // The mixer ends an action that takes no time at once, and then cannot fade it.
      for (const clip of source.animations) clip.duration ||= 1;
      const { world, eid, model, actions, advance } = createBoth(source);
      play(world, eid, model.clips[0], { slot: 'body' });
      actions[0].play();
      advance(first);
      play(world, eid, model.clips[1], { slot: 'body', crossFade });
      actions[1].play().crossFadeFrom(actions[0], crossFade / 1000, false);
      for (const ms of [0, ...steps, crossFade]) advance(ms);
    });
    await fc.assert(property, { seed: 2, numRuns: scaled(400) });
  });

  test('for a blend of two clips', async () => {
    const property = fc.property(rig, steps, fc.constantFrom(0.25, 0.5, 0.9), (given, steps, pace) => {
      const source = build(given);
      for (const clip of source.animations) clip.duration ||= 1;
      const { world, eid, y, model, actions, advance } = createBoth(source);
      y[eid] = pace;
      play(
        world,
        eid,
        blend(
          [0, 1].map((at) => ({ at, clip: model.clips[at] })),
          { by: y },
        ),
      );
      const [first, second] = source.animations.map(({ duration }) => duration);
      const pass = first + (second - first) * pace;
      Object.assign(actions[0].play(), { weight: 1 - pace, timeScale: first / pass });
      Object.assign(actions[1].play(), { weight: pace, timeScale: second / pass });
      for (const ms of steps) advance(ms);
    });
    await fc.assert(property, { seed: 3, numRuns: scaled(200) });
  });
});

/** A hip with a leg and an arm, which has a hand. Each clip slides some of them along x, from 0 to 100 in a second. */
function createFigure(clips = { Walk: ['Leg', 'Arm'], Wave: ['Hand', 'Leg'] }, options = undefined) {
  const [hip, leg, arm, hand] = ['Hip', 'Leg', 'Arm', 'Hand'].map((name) => Object.assign(new THREE.Bone(), { name }));
  const scene = new THREE.Group().add(hip.add(leg, arm.add(hand)));
  arm.position.x = -8;
  const slide = (name) => new VectorKeyframeTrack(`${name}.position`, [0, 1], [0, 0, 0, 100, 0, 0]);
  const source = {
    scene,
    animations: Object.entries(clips).map(([name, nodes]) => new AnimationClip(name, -1, nodes.map(slide))),
  };
  const game = createGame();
  const model = readModel(source, options);
  model.bind(game.world, game.eid, scene);
  return {
    ...game,
    source,
    scene,
    model,
    leg,
    arm,
    hand,
    read: () => [leg, arm, hand].map(({ position }) => position.x),
  };
}

describe('a model', () => {
  test('waves a part of itself over a walk, which shows again afterwards', () => {
    const { world, eid, model, step, trace, read } = createFigure(undefined, { loops: { Wave: 1 } });
    const walk = play(world, eid, model.clips.Walk, { slot: 'body' });
    step(250);
    play(world, eid, model.part('Wave', 'Arm'), { slot: 'arms', layer: 1 });
    expect([read(), ...trace(read, 500, 750), isAlive(world, walk)]).toEqual([
      [25, -8, 0],
      [75, -8, 50],
      [50, 50, 0],
      true,
    ]);
    expect(model.part('Wave', 'Arm')).toBe(model.part('Wave', 'Arm'));
  });

  test.each(['XYZ', 'ZXY'])(
    "keeps a bound bone's Euler angles as three.js has them, in the order %s",
    async (order) => {
      const { hand } = createFigure();
      hand.rotation.order = order;
      const part = fc.constantFrom(-1, -0.3, 0, 0.3, 0.8, 1);
      await fc.assert(
        fc.property(fc.tuple(part, part, part, part), (parts) => {
          hand.quaternion.fromArray(parts).normalize();
          const expected = new THREE.Euler().setFromQuaternion(hand.quaternion, order);
          for (const key of 'xyz') expect(Math.sin((hand.rotation[key] - expected[key]) / 2)).toBeCloseTo(0, 9);
        }),
        { seed: 1, examples: [[[0, 1, 0, 1]]] },
      );
    },
  );

  test("leaves the game's own listener on a bone's quaternion", () => {
    const { world, eid, scene, model } = createFigure();
    const copy = clone(scene);
    const hand = copy.getObjectByName('Hand');
    let calls = 0;
    hand.quaternion._onChange(() => calls++);
    model.bind(world, eid, copy);
    hand.quaternion.set(0, 0, 1, 0);
    expect([calls, Math.abs(hand.rotation.z)]).toEqual([1, 0]);
  });

  test('leaves a bone at rest to the game, and keeps no trace of a shake on it', () => {
    const { world, eid, model, hand, step } = createFigure();
    play(world, eid, model.clips.Walk);
    play(world, eid, shake(hand.position, { strength: 3, duration: 100 }));
    step(20, 20);
    expect(hand.position.x).not.toBe(0);
    step(20, 100);
    expect(hand.position.x).toBe(0);
    hand.position.x = 5;
    step(20);
    expect(hand.position.x).toBe(5);
  });

  test('goes to rest in a delayed clip, and in a sequence', () => {
    const { world, eid, model, trace, read } = createFigure(undefined, { loops: { Walk: 1 } });
    play(world, eid, sequence([model.clips.Walk, model.clips.Wave]));
    expect(trace(read, 500, 1000)).toEqual([
      [50, 50, 0],
      [50, -8, 50],
    ]);
    play(world, eid, model.clips.Walk, { delay: 100 });
    expect(trace(read, 600)).toEqual([[50, 50, 0]]);
  });

  test.each([0, 400])('is rolled back, rest pose and all, from a fade of %i', (crossFade) => {
    const { world, eid, model, step, trace, read } = createFigure();
    play(world, eid, model.clips.Walk, { slot: 'body', crossFade });
    const saved = snapshot(world);
    const future = trace(read, 250, 250);
    play(world, eid, model.clips.Wave, { slot: 'body' });
    step(300);
    restore(world, saved);
    expect(trace(read, 250, 250)).toEqual(future);
  });

  test('gives a bone up to a tween of its rotation, and takes it back with the next clip', () => {
    const { world, eid, source, arm, step } = createFigure();
    const turn = (name) =>
      new AnimationClip(name, 1, [new QuaternionKeyframeTrack('Arm.quaternion', [0, 1], [0, 0, 0, 1, 0, 0, 1, 0])]);
    const model = readModel({ scene: source.scene, animations: [turn('a'), turn('b')] });
    model.bind(world, eid, source.scene);
    play(world, eid, model.clips.a, { slot: 'body', crossFade: 1000 });
    const aim = tween(world, eid, arm, { from: { rotation: { z: 1 } }, to: { rotation: { z: 1 } }, loops: Infinity });
    step(250);
    expect(arm.rotation.z).toBe(1);
    play(world, eid, model.clips.b, { slot: 'body', crossFade: 100 });
    step(250);
    expect([arm.rotation.z, isAlive(world, aim)]).toEqual([expect.closeTo(Math.PI / 4), false]);
  });

  test('serves entities of the same id in several worlds, and NO_ENTITY', () => {
    const { world, eid, model, scene, step } = createFigure();
    const other = createGame();
    const copies = [clone(scene), clone(scene)];
    model.bind(other.world, other.eid, copies[0]);
    model.bind(world, NO_ENTITY, new THREE.Group().add(copies[1]));
    for (const [each, id] of [
      [world, eid],
      [other.world, other.eid],
      [world, NO_ENTITY],
    ])
      play(each, id, model.clips.Walk);
    step(250);
    other.step(500);
    expect([scene, ...copies].map((root) => root.getObjectByName('Leg').position.x)).toEqual([25, 50, 25]);
  });

  test('ends a binding with its entity, with unbind, and for another copy', () => {
    const { world, eid, model, scene, step, kill, spawn, read } = createFigure();
    const log = [];
    play(world, eid, model.clips.Walk, { keep: true, ...endings(log) });
    const other = tween(world, eid, { a: 0 }, { to: 1, loops: Infinity });
    step(250);
    model.bind(world, eid, scene);
    expect(log).toEqual([]);
    model.bind(world, eid, clone(scene));
    play(world, eid, model.clips.Wave, { slot: 'body', crossFade: 900 });
    step(250);
    model.unbind(world, eid);
    expect([read(), log, animationCount(world), isAlive(world, other)]).toEqual([[25, 25, 0], ['onCancel'], 1, true]);
    expect(() => play(world, eid, model.clips.Walk)).toThrow(/entity \d+ is not bound .* 'Walk'.*model\.bind/);
    stop(world, other);
    step(0);
    model.bind(world, eid, scene);
    kill(eid);
    // Enough for bitECS 0.3 to use the id again.
    for (const each of Array.from({ length: 1100 }, () => spawn())) kill(each);
    for (let i = 0; i < 1200; i++) expect(() => play(world, spawn(), model.clips.Walk)).toThrow(/not bound/);
  });

  test('takes __proto__ as only a name, and tells clips of one name apart', () => {
    const node = Object.assign(new THREE.Object3D(), { name: '__proto__' });
    const scene = new THREE.Group().add(node);
    const clip = (to) =>
      new AnimationClip('__proto__', -1, [new NumberKeyframeTrack('__proto__.position[x]', [0, 1], [0, to])]);
    const model = readModel({ scene, animations: [clip(8), clip(16)] });
    const { world, eid, step } = createGame();
    model.bind(world, eid, scene);
    play(world, eid, model.part('__proto__', '__proto__'));
    step(500);
    expect([Object.keys(model.clips), node.position.x, {}.position]).toEqual([
      ['__proto__', '__proto__ 1'],
      4,
      undefined,
    ]);
  });

  test("plays a material's numbers, a morph target by its name, and glTF's splines", () => {
    const mesh = Object.assign(new THREE.Mesh(), {
      name: 'Face',
      morphTargetInfluences: [0, 0],
      morphTargetDictionary: { smile: 1 },
    });
    const spline = new VectorKeyframeTrack(
      'Face.scale',
      [0, 1],
      [0, 0, 0, 0, 0, 0, 8, 0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 0],
    );
    spline.createInterpolant = Object.assign(() => {}, { isInterpolantFactoryMethodGLTFCubicSpline: true });
    const names = ['Face.material.opacity', 'Face.morphTargetInfluences[smile]'];
    const tracks = [spline, ...names.map((name) => new NumberKeyframeTrack(name, [0, 1], [0, 1]))];
    const model = readModel({ scene: mesh, animations: [new AnimationClip('a', -1, tracks)] });
    const { world, eid, step } = createGame();
    model.bind(world, eid, mesh);
    play(world, eid, model.clips.a);
    step(500);
    expect([mesh.material.opacity, mesh.morphTargetInfluences, [...mesh.scale]]).toEqual([
      0.5,
      [0, 0.5],
      [1.5, 0.5, 0.5],
    ]);
  });
});

const withTrack = ({ scene }, track) => readModel({ scene, animations: [new AnimationClip('Bad', 1, [track])] });

test.each([
  [({ model }) => model.part('Wvae', 'Arm'), /model.part: the model has no clip 'Wvae'.*'Wave'/],
  [({ model }) => model.part('toString', 'Arm'), /no clip 'toString'/],
  [({ model }) => model.part('Wave', 'Arms'), /no node 'Arms'.*'Arm'/],
  [({ source }) => readModel(source, { loops: { walk: 1 } }), /loops: the model has no clip 'walk'.*'Walk'/],
  [({ source }) => readModel(source, { loops: { Walk: -1 } }), /the clip 'Walk': loops must be/],
  [({ source }) => readModel(source, { loop: {} }), /unknown option 'loop'/],
  [({ scene }) => readModel(scene), /readModel: scene must be a three.js object/],
  [({ scene }) => readModel({ scene }), /readModel: animations must be an array/],
  [({ scene }) => readModel({ scene, animations: [null] }), /animations\[0\] must be an AnimationClip/],
  [
    (game) => withTrack(game, new NumberKeyframeTrack('Tail.position[x]', [0], [0])),
    /'Tail.position\[x\]' of 'Bad' moves the node 'Tail'/,
  ],
  [
    (game) => withTrack(game, new THREE.BooleanKeyframeTrack('Leg.visible', [0], [true])),
    /'Leg.visible' of 'Bad'.* must be a number/,
  ],
  [
    (game) => withTrack(game, new VectorKeyframeTrack('Leg.scale', [0], [1, NaN, 1])),
    /'Leg.scale' of 'Bad': values\[1\]/,
  ],
  [
    (game) => withTrack(game, new VectorKeyframeTrack('Leg.scale', [0], [1, 1, 1], THREE.InterpolateSmooth)),
    /setInterpolation/,
  ],
  [({ world, model, scene }) => model.bind(world, 9999, scene), /model.bind: eid must be an entity/],
  [({ world, eid, model, source }) => model.bind(world, eid, source), /model.bind: root must be a three.js object/],
  [({ world, eid, model, leg }) => model.bind(world, eid, leg), /the copy lacks the node 'Arm'/],
])('refuses by name, with nothing changed: %#', (act, message) => {
  const game = createFigure();
  play(game.world, game.eid, game.model.clips.Walk);
  expect(() => act(game)).toThrow(message);
  expect(game.trace(game.read, 500)).toEqual([[50, 50, 0]]);
});
