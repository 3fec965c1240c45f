import { activeKernel, animationCount, configure, pause, resume, stop, tween } from 'bitween';
import { easing } from 'bitween/easing';
import * as fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { KERNEL_CURVES } from '../support/curves.js';
import { createGame, logging, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const ENTITIES = 4;
const value = fc.oneof(
  fc.integer({ min: -1e6, max: 1e6 }).map((n) => n / 997),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const ms = (most) =>
  fc.oneof(
    fc.nat(most),
    fc.nat(most * 7).map((n) => n / 7),
  );
const fraction = fc.integer({ min: 1, max: 400 }).map((n) => n / 100);
const point = fc.oneof(fc.record({ x: value }), fc.record({ y: value }), fc.record({ x: value, y: value }));
const tweens = fc.array(
  fc.record({
    entity: fc.nat(ENTITIES - 1),
    ends: fc.oneof(
      fc.record({ to: point }),
      fc.record({ by: point }),
      fc.record({ from: point }),
      fc.record({ from: point, to: point }),
    ),
    duration: ms(300),
    delay: fc.oneof(fc.constant(0), ms(400)),
    loopDelay: ms(30).map((n) => n + 0.5),
    loops: fc.constantFrom(0, 1, 1, 2, 3, Infinity),
    yoyo: fc.boolean(),
    ease: fc.oneof(
      {
        weight: 9,
        arbitrary: fc.record({
          type: fc.constantFrom(...KERNEL_CURVES),
          amplitude: fraction,
          period: fraction,
          overshoot: fraction,
        }),
      },
      { weight: 1, arbitrary: fc.constant((t) => t * t) },
    ),
  }),
  { minLength: 1, maxLength: 14, size: 'max' },
);
const steps = fc.array(fc.nat(120), { minLength: 1, maxLength: 20, size: 'max' });

function run(specs, stepList, options) {
  resetIds();
  const game = createGame({ size: ENTITIES + 2, ...options });
  const eids = Array.from({ length: ENTITIES }, () => game.spawn());
  const log = [];
  for (const [i, { entity, ends, ...spec }] of specs.entries()) {
    tween(game.world, eids[entity], game.Position, {
      ...ends,
      ...spec,
      ...logging(log, `${i} `, ['onStart', 'onComplete', 'onCancel']),
    });
  }
  const frames = game.trace(() => [...game.x, ...game.y], ...stepList);
  return { frames, log };
}

test('the two kernels give the same bits and the same callbacks, and never NaN', async () => {
  const property = fc.property(tweens, fc.array(ms(120), { minLength: 1, maxLength: 20 }), (specs, stepList) => {
    const simd = run(specs, stepList, { use: 'simd' });
    expect(run(specs, stepList, { use: 'js' })).toEqual(simd);
    expect(simd.frames.flat()).not.toContain(NaN);
  });
  await fc.assert(property, { seed: 2, numRuns: scaled(300) });
});

test('any split of the same time into whole steps gives the same bits and the same endings', async () => {
  const property = fc.property(tweens, steps, (specs, stepList) => {
    const split = run(specs, stepList);
    const whole = run(specs, [stepList.reduce((sum, each) => sum + each)]);
    expect(split.frames.at(-1)).toEqual(whole.frames[0]);
    expect(split.log.sort()).toEqual(whole.log.sort());
  });
  await fc.assert(property, { seed: 3, numRuns: scaled(500) });
});

test("'auto' moves to SIMD as a world grows, and a switch in mid-flight loses nothing", () => {
  const { world, x, spawn, step } = createGame({ size: 1100, use: 'auto' });
  const eids = Array.from({ length: 1000 }, () => spawn());
  expect(activeKernel(world)).toBe('js');
  for (const eid of eids) tween(world, eid, x, { to: 4 * eid, duration: 4 });
  expect(activeKernel(world)).toBe('simd');
  for (const [i, kernel] of ['js', 'simd', 'js'].entries()) {
    configure(world, { kernel });
    step(1);
    expect([activeKernel(world), eids.map((eid) => x[eid])]).toEqual([kernel, eids.map((eid) => (i + 1) * eid)]);
  }
});

test('rows stay with their entities through thousands of starts, stops and pauses', async () => {
  const { world, x, spawn, step } = createGame({ size: 3100 });
  const eids = Array.from({ length: 3000 }, () => spawn());
  const model = new Map();
  const acts = await fc.sample(fc.tuple(fc.constantFrom(...eids), fc.nat(9)), {
    seed: 4,
    numRuns: 30_000,
    unbiased: true,
  });
  for (const [i, [eid, act]] of acts.entries()) {
    const known = model.get(eid);
    if (act < 5) {
      const handle = tween(world, eid, x, { from: eid, by: 1024, duration: 1024, yoyo: act < 2 });
      model.set(eid, { handle, time: 0, state: 'running' });
    } else if (known && known.state !== 'stopped') {
      [pause, pause, resume, stop, stop][act - 5](world, known.handle);
      known.state = ['paused', 'paused', 'running', 'stopped', 'stopped'][act - 5];
    }
    if (i % 300 > 0) continue;
    step(1);
    for (const each of model.values()) if (each.state === 'running') each.time++;
  }
  expect([...model.keys()].map((eid) => x[eid])).toEqual([...model].map(([eid, { time }]) => eid + time));
  expect(animationCount(world)).toBe([...model.values()].filter(({ state }) => state !== 'stopped').length);
});

test('a kind of tween that has long been out of use works again', () => {
  const { world, eid, x, y, step } = createGame();
  tween(world, eid, y, { to: 1000, duration: 1000, ease: 'linear' });
  tween(world, eid, x, { to: 1, duration: 1 });
  step(...Array(100).fill(1));
  tween(world, eid, x, { to: 3, duration: 2 });
  step(1);
  expect([x[eid], y[eid]]).toEqual([2, 101]);
});

test("when WebAssembly memory runs out, a growing world goes on in JavaScript, and 'simd' is refused", () => {
  const { world, x, spawn, step } = createGame({ size: 3100, use: 'simd' });
  const memory = vi.spyOn(WebAssembly, 'Memory').mockImplementation(
    class {
      constructor() {
        throw new RangeError('out of memory');
      }
    },
  );
  onTestFinished(() => memory.mockRestore());
  const eids = Array.from({ length: 3000 }, () => spawn());
  for (const eid of eids) tween(world, eid, x, { to: 2 * eid });
  expect(() => configure(world, { kernel: 'simd' })).toThrow(/configure: kernel is 'simd', but/);
  step(125);
  expect([activeKernel(world), eids.map((eid) => x[eid])]).toEqual(['js', eids]);
});

test('a cubic Bézier gives the very bits of easing(), also where it stands vertical', async () => {
  const unit = fc.oneof(fc.constantFrom(0, 1, 0.5), fc.double({ min: 0, max: 1, noNaN: true }));
  const height = fc.integer({ min: -300, max: 300 }).map((n) => n / 97);
  const curves = fc.array(fc.tuple(unit, height, unit, height), { minLength: 1, maxLength: 9, size: 'max' });
  const property = fc.property(curves, fc.oneof(fc.constant(0.5), unit), (list, t) => {
    resetIds();
    const { world, x, spawn, step } = createGame();
    const eases = list.map((points) => easing({ type: 'cubicBezier', points }));
    const eids = eases.map(() => spawn());
    for (const [i, ease] of eases.entries()) tween(world, eids[i], x, { to: 1, duration: 1 << 20, ease });
    const ms = Math.floor(t * (1 << 20));
    step(ms);
    expect(eids.map((eid) => x[eid] + 0)).toEqual(eases.map((ease) => ease(ms / (1 << 20)) + 0));
  });
  await fc.assert(property, { seed: 5, numRuns: scaled(400) });
});

test('the two kernels blend colours alike, whatever the column held', async () => {
  const held = fc.oneof(fc.nat(0xffffff), fc.integer(), value);
  const rows = fc.array(fc.tuple(held, fc.nat(0xffffff)), { minLength: 1, maxLength: 5 });
  const property = fc.property(rows, fc.constantFrom('linear', 'inOutBack'), steps, (list, ease, stepList) => {
    const [simd, js] = ['simd', 'js'].map((use) => {
      resetIds();
      const { world, x, spawn, trace } = createGame({ use });
      const eids = list.map(() => spawn());
      for (const [i, [from, to]] of list.entries()) {
        x[eids[i]] = from;
        tween(world, eids[i], x, { to, as: 'color', ease, duration: 240, loops: 3, yoyo: true });
      }
      return trace(() => eids.map((eid) => x[eid]), ...stepList);
    });
    expect(simd).toEqual(js);
  });
  await fc.assert(property, { seed: 6, numRuns: scaled(200) });
});

test('starting writes the start value where the column does not show it yet', () => {
  const { world, eid, Position } = createGame();
  const unset = [];
  Position.x[eid] = NaN;
  tween(world, eid, unset, { to: 5 });
  tween(world, eid, Position, { from: { y: 3 }, to: { x: 5, y: 5 } });
  expect([unset[eid], Position.x[eid], Position.y[eid]]).toEqual([0, 0, 3]);
});
