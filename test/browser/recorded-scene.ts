/** A scene with every built-in curve, motion and kind of value. It uses nothing but the language, so any engine can run it. */
import { addEntity, createWorld } from 'bitecs';
import * as bitween from 'bitween';
import { ZERO_TO_ONE_CURVES } from '../support/curves.js';

const CURVES = [...ZERO_TO_ONE_CURVES, 'sineCurve', 'cosineCurve', 'ease-in-out', 'cubic-bezier(1, -0.6, 0, 1.7)'];
const SPRINGS = [0, 3, 20, 70].map((damping) => ({ stiffness: 100, damping }));
const colorAt = (i) => ({ x: [0xf01e7a, 0x10c8ff, 0x804011][i] });
const KINDS = [
  ...['number', 'angle'].map((as) => [as, (i) => ({ x: 2.7 * i * i })]),
  ['color', colorAt],
  ['oklab', colorAt],
  ['quat', (i) => ({ x: 0.3 * i, y: -0.1, z: 0.7 - i, w: 0.2 })],
];
const ENTITIES = 1400;

function clipsFor(Body) {
  const { along, flash, frames, punch, sequence, shake, track } = bitween;
  const timing = { duration: 731, loops: Infinity, yoyo: true };
  const points = [0, 1, 2, 3, 4].map((i) => [(i * i) / 3, (7 * i) % 5, 1 / (i + 1)]);
  return [
    ...CURVES.flatMap((ease) => [
      track(Body, { from: { x: -0.3 }, to: { x: 91.7, y: 1e-3 }, ease, ...timing }),
      track(Body.x, { from: 0.4, to: 5.9, as: 'angle', ease, ...timing }),
      ...['color', 'oklab'].map((as) => track(Body.x, { from: 0xf01e7a, to: 0x10c8ff, as, ease, ...timing })),
      track(Body, {
        from: { x: 0, y: 0, z: 0, w: 1 },
        to: { x: 0.5, y: -0.1, z: 0.7, w: 0.2 },
        as: 'quat',
        ease,
        ...timing,
      }),
      track(Body.x, { keyframes: [0.3, 1].map((at) => ({ at, value: 1 / at, ease })), ...timing }),
      frames(Body.x, { end: 99, ease, ...timing }),
    ]),
    // Enough on one route for the SIMD kernel to take it.
    ...Array.from({ length: 99 }, (_, i) =>
      along(Body, { points, smooth: true, ease: 'inOutBack', ...timing, duration: 600 + i }),
    ),
    along(Body, { points, facing: Body.w, ...timing }),
    ...[{ fps: 11 }, { durations: [70, 31, 120], yoyo: true }].map((rate) =>
      bitween.flipbook(Body.x, { frames: [2, 7, 1], loops: Infinity, ...rate }),
    ),
    ...['LINEAR', 'STEP', 'CUBICSPLINE'].map((interpolation) => {
      const values = Array.from(
        { length: interpolation === 'CUBICSPLINE' ? 36 : 12 },
        (_, i) => ((i * i) % 7) / 3 - 0.9,
      );
      return bitween.samples(Body, { seconds: [0.1, 0.4, 1.3], values, interpolation, as: 'quat' });
    }),
    ...[0, 1, 2].map((seed) => shake(Body, { strength: 3, seed, ...timing })),
    ...KINDS.flatMap(([as, valueAt]) => [
      track(Body, { keyframes: [0, 0.4, 1].map((at, i) => ({ at, value: valueAt(i) })), as, ...timing }),
      bitween.parallel([
        track(Body, { from: valueAt(0), to: valueAt(1), as, ...timing }),
        flash(Body, { to: valueAt(2), as, ...timing }),
      ]),
    ]),
    track(Body, { to: { x: 1 }, spring: { duration: 900, bounce: 0.4 }, velocity: { x: -70 } }),
    ...SPRINGS.map((spring) => track(Body, { to: { x: 12.3, y: -4 }, spring })),
    along(Body, { points, smooth: true, closed: true, speed: 9, facing: Body.w }),
    sequence([shake(Body, { strength: 3, seed: 9 }), punch(Body, { strength: { x: 2 } })]),
    track(Body.x, { by: 0.7, speed: 3, loops: 9, incremental: true, blend: 'add' }),
  ];
}

/** Plays it, and returns a hash of every bit of every frame. */
function hashScene(kernel) {
  const world = createWorld();
  bitween.configure(world, { kernel });
  const column = () => new Float64Array(ENTITIES);
  const Body = { x: column(), y: column(), z: column(), w: column() };
  const eids = [];
  const handles = clipsFor(Body).map((clip) => bitween.play(world, eids[eids.push(addEntity(world)) - 1], clip));

  const followers = KINDS.flatMap(([as, valueAt]) =>
    [{ spring: {} }, { duration: 1400, ease: 'inOutCubic' }].map((how) => {
      const handle = bitween.tween(world, addEntity(world), Body, { from: valueAt(0), to: valueAt(1), as, ...how });
      return () => bitween.retarget(world, handle, valueAt(2));
    }),
  );

  for (const [as, valueAt] of KINDS) {
    const eid = addEntity(world);
    for (const i of [0, 1]) {
      const clip = bitween.track(Body, { from: valueAt(i), to: valueAt(i + 1), as, duration: 1300 });
      bitween.play(world, eid, clip, { slot: 'body', crossFade: 1100 * i });
    }
    const clips = [0, 1].map((at) => ({
      at: 0.9 * at,
      clip: bitween.track(Body, { from: valueAt(at), to: valueAt(2), as, duration: 700 + 333 * at }),
    }));
    bitween.play(world, eid, bitween.blend(clips, { by: [{ pace: 0.3 }, 'pace'] }), { layer: 1, weight: 0.6 });
    for (const law of [{ halfLife: 90 }, { spring: { bounce: 0.3 } }])
      bitween.play(world, addEntity(world), bitween.follow(Body, { goal: Body, of: eid, as, ...law }));
  }

  const opacity = column();
  const fade = bitween.createFadeGroup(world, { duration: 900, ease: 'inOutSine', stagger: 31, into: { opacity } });
  for (const eid of eids.slice(0, 9)) fade.add(eid);
  fade.show();
  const position = (scale) => Float32Array.from({ length: 48 }, (_, i) => scale / (i + 1));
  const face = bitween.defineMorph({
    base: { position: position(1) },
    targets: { a: { position: position(7) }, b: { position: position(-3) } },
    keys: { positions: [0, 1], weights: [0, 1].map((key) => [key, 0.3]), ease: 'outElastic' },
  });
  bitween.addMorph(world, eids[0], face);
  bitween.tween(world, eids[0], face, { to: { playhead: 1 }, duration: 1500 });
  bitween.createTimeline(world).accel(eids[0], Body.z, 700, 333);

  let [low, high] = [1, 1];
  for (let frame = 0; frame < 90; frame++) {
    if (frame === 20)
      for (const handle of [handles[0], ...handles.slice(-7, -3)]) bitween.retarget(world, handle, { x: 0.1 });
    if (frame === 25) for (const retarget of followers) retarget();
    if (frame % 3 === 0) bitween.liftOffsets(world);
    bitween.animationSystem(world, 1000 / 60 + (frame % 7) / 3);
    for (const values of [...Object.values(Body), opacity, bitween.morphOutput(world, eids[0], 'position')]) {
      for (const word of new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4)) {
        low = Math.imul(low ^ word, 0x01000193);
        high = Math.imul((high ^ (high >>> 15)) + low, 0x85ebca6b);
      }
    }
  }
  return [high, low].map((word) => (word >>> 0).toString(16).padStart(8, '0')).join('');
}

export const hashOnEachKernel = () => ({ js: hashScene('js'), simd: hashScene('simd') });
