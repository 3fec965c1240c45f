// Also on: bitecs-0.3, simd

import * as bitecs from 'bitecs';
import {
  addMorph,
  animationSystem,
  defineMorph,
  findMorphs,
  Morph,
  morphFraction,
  morphOutput,
  morphSystem,
  morphWeights,
  play,
  seek,
  sequence,
  stopAll,
  track,
  tween,
} from 'bitween';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import reference from '../reference/morph.json';
import { createGame } from '../support/game.js';
import { scaled } from '../support/runs.js';

const near = (values) => values.map((value) => expect.closeTo(value, 4));
const SPEC = {
  base: { position: [1, 2], uv: [5] },
  targets: { smile: { position: [10, 0] }, blink: { position: [0, 20], uv: [1] } },
};
const KEYS = {
  positions: [0, 1, 3],
  weights: [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
};

function createFace(more = {}) {
  const game = createGame();
  const face = defineMorph({ ...SPEC, ...more });
  addMorph(game.world, game.eid, face);
  const shape = (eid = game.eid) =>
    morphSystem(game.world) && ['position', 'uv'].flatMap((name) => [...morphOutput(game.world, eid, name)]);
  return { ...game, face, shape };
}

test.each(reference.cases.map((sample, i) => [i, sample]))('reference case %i', (_i, sample) => {
  const { world, eid } = createGame();
  const morph = defineMorph({
    base: { position: sample.base },
    targets: sample.targets.map((position) => ({ position })),
    method: sample.method?.toLowerCase() ?? 'blend',
    keys: { positions: sample.positions, weights: sample.weights, ease: sample.easing },
  });
  addMorph(world, eid, morph);
  for (const [i, playhead] of sample.at.entries()) {
    morph.playhead[eid] = playhead;
    morphSystem(world);
    expect([...morphOutput(world, eid, 'position')]).toEqual(near(sample.vertices[i]));
    if (sample.weightsAt) expect(morphWeights(world, eid)).toEqual(near(sample.weightsAt[i]));
  }
});

test('the two kernels give the same bits, at any length, and never NaN', async () => {
  const weight = fc.oneof(fc.constant(0), fc.double({ min: -2, max: 2 }), fc.double());
  const length = fc.constantFrom(0, 1, 15, 17, 4096, 4097, 9001);
  const property = fc.property(
    length,
    fc.array(weight, { maxLength: 6 }),
    fc.constantFrom('relative', 'normalized'),
    fc.constantFrom(1, 1e18),
    (size, weights, method, reach) => {
      const [base, ...targets] = [0, ...weights].map((_, n) => ({
        position: Array.from({ length: size }, (_, i) => reach * Math.sin(i + 7 * n)),
      }));
      const morph = defineMorph({ base, targets, method });
      const [simd, js] = ['simd', 'js'].map((use) => {
        const { world, eid } = createGame({ use });
        addMorph(world, eid, morph);
        for (const [i, value] of weights.entries()) morph.weights[i][eid] = value;
        return morphOutput(morphSystem(world), eid, 'position');
      });
      expect([
        Buffer.compare(Buffer.from(simd.buffer), Buffer.from(js.buffer)),
        simd.length,
        simd.every(Number.isFinite),
      ]).toEqual([0, size, true]);
    },
  );
  await fc.assert(property, { seed: 13, numRuns: scaled(100) });
});

test.each([
  ['relative', undefined, [6, 12, 5.5]],
  ['normalized', undefined, [5, 10, 3]],
  ['blend', { positions: [0, 1] }, [5, 10, 3]],
])('with %s, an attribute that a target leaves out does not move', (method, keys, expected) => {
  const { face, eid, shape } = createFace({ method, keys, weights: [0.5, 0.5] });
  face.playhead[eid] = 0.5;
  expect(shape()).toEqual(expected);
});

test('weights and the playhead are columns for tweens, sequences, yoyo and seek', () => {
  const { world, eid, face, shape, spawn } = createFace();
  const other = spawn();
  addMorph(world, other, face);
  tween(world, eid, face.weights, { to: { smile: 1 }, duration: 100, loops: 2, yoyo: true });
  animationSystem(world, 150);
  expect([[...morphOutput(world, eid, 'position')], shape(other)]).toEqual([
    [6, 2],
    [1, 2, 5],
  ]);

  face.setKeys({ ...KEYS, ease: 'inQuad' });
  const handle = play(world, eid, sequence([1, 3].map((playhead) => track(face, { to: { playhead }, duration: 100 }))));
  seek(world, handle, 150);
  expect([shape(), morphWeights(world, eid), morphFraction(world, eid)]).toEqual([[8.5, 7, 5.25], [0.75, 0.25], 0.25]);
  stopAll(world, eid, face);
  animationSystem(world, 100);
  expect(face.playhead[eid]).toBe(2);
});

test('an entity whose weights have not changed is not blended', () => {
  const { world, eid, face, shape } = createFace({ keys: KEYS });
  face.playhead[eid] = 5;
  shape();
  morphOutput(world, eid, 'uv')[0] = -1;
  face.playhead[eid] = 6;
  expect(shape()).toEqual([1, 22, -1]);
});

describe('editing while it plays', () => {
  test('targets come, change and go, and a kept output follows', () => {
    const { world, eid, face, shape } = createFace({ weights: { smile: 1 } });
    const kept = morphOutput(world, eid, 'position');
    tween(world, eid, face.addTarget('wink', { position: [100, 100] }), { to: 1, duration: 100 });
    animationSystem(world, 50);
    expect([...kept]).toEqual([61, 52]);
    face.replaceTarget('smile', { uv: [2] });
    expect(shape()).toEqual([51, 52, 7]);
    face.removeTarget('wink');
    animationSystem(world, 50);
    expect([[...kept], face.targetNames(), Object.keys(face.weights)]).toEqual([
      [1, 2],
      ['smile', 'blink'],
      ['smile', 'blink'],
    ]);
  });

  test('keys, method and ease can be set, and rows follow the targets', () => {
    const { eid, face, shape } = createFace({ keys: KEYS });
    face.playhead[eid] = 1;
    face.setKeyWeights(1, [0.5, 0.5]);
    expect(shape()).toEqual([6, 12, 5.5]);
    face.setKeyPositions([0, 2, 3]);
    face.setEase('inQuad');
    expect(shape()).toEqual([2.25, 4.5, 5.125]);
    face.addTarget('wink', {});
    face.removeTarget('smile');
    face.setMethod('normalized');
    expect([face.getKeyWeights(2), face.getKeyPositions(), face.getMethod(), shape()]).toEqual([
      [1, 0],
      [0, 2, 3],
      'normalized',
      [0.875, 4.25, 4.5],
    ]);
  });

  test("with 'blend', a target brings and takes its key", () => {
    const { eid, face, shape } = createFace({ method: 'blend', keys: { positions: [-1, 1] } });
    expect(shape()).toEqual([5, 10, 3]);
    face.addTarget('wink', { position: [8, 8] }, 3);
    face.removeTarget('blink');
    face.playhead[eid] = 1;
    expect([shape(), face.getKeyPositions(), face.getKeyWeights(1)]).toEqual([
      [9, 4, 5],
      [-1, 3],
      [0, 1],
    ]);
    face.setMethod('relative');
    expect(shape()).toEqual([10, 6, 5]);
  });

  test('entities are found by its name', () => {
    const { world, eid, face, spawn } = createFace({ name: 'face' });
    addMorph(world, spawn(), defineMorph(SPEC));
    expect(findMorphs(world, 'face')).toEqual([eid]);
    face.setName('mask');
    expect([findMorphs(world, 'face'), findMorphs(world, 'mask'), face.getName()]).toEqual([[], [eid], 'mask']);
  });
});

test.each(['entity', 'component', 'world'])(
  'removing the %s frees the output, and the next entity starts afresh',
  (what) => {
    const { world, eid, face, shape, spawn, kill, take, query } = createFace();
    const output = morphOutput(world, eid, 'position');
    face.weights.smile[eid] = 1;
    expect([shape(), query(Morph)]).toEqual([[11, 2, 5], [eid]]);
    ({ entity: () => kill(eid), component: () => take(eid, Morph), world: () => bitecs.resetWorld(world) })[what]();
    const heir = spawn();
    expect(() => morphOutput(world, eid, 'position')).toThrow(/morphOutput: eid must be an entity that has a morph/);
    addMorph(world, heir, face);
    expect(morphOutput(world, heir, 'position')).toBe(output);
    expect(shape(heir)).toEqual([1, 2, 5]);
  },
);

test("glTF's lists work as they are, and are copied", () => {
  const { world, eid } = createGame();
  const offsets = new Float32Array([2, 4, 6]);
  const morph = defineMorph({
    base: { POSITION: new Float32Array(3) },
    targets: [{ POSITION: offsets }, { POSITION: offsets }],
    weights: [0.5, 0],
  });
  offsets.fill(NaN);
  addMorph(world, eid, morph);
  expect([...morphOutput(world, eid, 'POSITION')]).toEqual([1, 2, 3]);
});

test.each([
  [
    { base: { position: Array(9).fill(0) }, targets: { smile: { position: Array(12).fill(0) } } },
    /target 'smile': position has 12 numbers, but the base has 9/,
  ],
  [
    { targets: { smile: { positon: [0, 0] } } },
    /target 'smile': positon is not an attribute .* Did you mean 'position'/,
  ],
  [{ targets: { smile: { position: [0, NaN] } } }, /target 'smile': position\[1\] .* NaN/],
  [{ base: { position: [1, Infinity], uv: [0] } }, /base\.position\[1\] .* Infinity/],
  [{ base: {} }, /number of attributes/],
  [{ keys: { ...KEYS, positions: [0, 2, 1] } }, /keys\.positions\[2\] must be above the key before it, 2, got 1/],
  [{ keys: { ...KEYS, weights: [[0, 0], [1], [0, 1]] } }, /keys\.weights\[1\] must be 2 weights/],
  [{ keys: { positions: [0] } }, /keys\.weights must be 1 rows/],
  [{ method: 'blend', keys: { positions: [0, 1, 2] } }, /2 targets and 3 keys/],
  [{ method: 'blend' }, /2 targets and 0 keys/],
  [{ method: 'normalised' }, /Did you mean 'normalized'/],
  [{ weights: { smil: 1 } }, /Did you mean 'smile'/],
  [{ targets: Array(1025).fill({}) }, /number of targets must be at most 1024/],
  [
    {
      base: { position: new Float32Array(1 << 17) },
      targets: Array(600).fill({ position: new Float32Array(1 << 17) }),
    },
    /at most 67108864/,
  ],
])('defineMorph refuses case %# by name', (bad, message) => {
  expect(() => defineMorph({ ...SPEC, ...bad })).toThrow(message);
});

test('a refused edit or call changes nothing', () => {
  const { world, eid, face, shape } = createFace({ keys: KEYS });
  face.playhead[eid] = 2;
  expect(() => face.addTarget('wink', { position: [1] })).toThrow(/morph.addTarget: target 'wink'/);
  expect(() => face.addTarget('smile', {})).toThrow(/use replaceTarget/);
  expect(() => face.replaceTarget('smile', { position: [NaN, 0] })).toThrow(/morph.replaceTarget: target 'smile'/);
  expect(() => face.removeTarget('smil')).toThrow(/Did you mean 'smile'/);
  expect(() => face.setKeyWeights(1, [1])).toThrow(/the weights of key 1 must be 2 weights/);
  expect(() => face.getKeyWeights(3)).toThrow(/key must be a whole number from 0 to 2/);
  expect(() => face.setKeyPositions([0, 1])).toThrow(/use setKeys/);
  expect(() => face.setMethod('blend')).toThrow(/2 targets and 3 keys/);
  expect(() => addMorph(world, eid, SPEC)).toThrow(/addMorph: morph must be from defineMorph/);
  expect(() => morphOutput(world, eid, 'uvs')).toThrow(/Did you mean 'uv'/);
  expect([shape(), Object.keys(face.weights)]).toEqual([
    [6, 12, 5.5],
    ['smile', 'blink'],
  ]);
});
