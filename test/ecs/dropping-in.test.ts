// Also on: bitecs-0.3

import * as bitecs from 'bitecs';
import * as bitween from 'bitween';
import { easingEquals } from 'bitween/easing';
import * as fc from 'fast-check';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createGame, isOldBitecs, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const {
  activeKernel,
  addMorph,
  animationSystem,
  configure,
  createFadeGroup,
  defineMorph,
  frames,
  inspect,
  Morph,
  morphOutput,
  play,
  sequence,
  shake,
  stopAll,
  Tween,
  track,
  tween,
  Visibility,
} = bitween;

function spyOn(holder, name, implementation) {
  const spy = vi.spyOn(holder, name).mockImplementation(implementation);
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** Plays a game that spawns, changes and removes enemies, and returns all that its queries and observers see. */
function playGame(script, usesBitween) {
  resetIds();
  const { world, Position, x, spawn, kill, add, take, has } = createGame({ size: 400 });
  const [Enemy, Stunned] = [{}, {}];
  const terms = [[Enemy], [Enemy, Stunned], [Enemy, bitecs.Not(Stunned)], [Position]];
  const queries = terms.map((each) =>
    isOldBitecs ? bitecs.defineQuery(each).bind(undefined, world) : () => bitecs.query(world, each),
  );
  const seen = [];
  const group = usesBitween && createFadeGroup(world, { duration: 20 });
  const morph = defineMorph({ base: { position: [0] }, targets: { a: { position: [1] } } });
  let turn = 0;
  function animate(eid) {
    if (!usesBitween) return;
    [
      () => tween(world, eid, x, { to: 9, duration: 20 }),
      () => play(world, eid, sequence([shake(x, { strength: 1, duration: 10 }), track(x, { by: 1 })])),
      () => stopAll(world, eid),
      () => group.add(eid),
      () => bitween.complete(world, tween(world, eid, x, { to: 1 })),
      () => addMorph(world, eid, morph),
      () => group.setVisible(!group.isVisible()),
    ][turn++ % 7]();
  }
  const observe = (name) => (eid) => {
    seen.push(`${name} ${eid}`);
    animate(eid);
  };
  if (!isOldBitecs) {
    bitecs.observe(world, bitecs.onAdd(Enemy), observe('added'));
    bitecs.observe(world, bitecs.onRemove(Enemy), observe('removed'));
    bitecs.observe(world, bitecs.onRemove(Stunned), observe('recovered'));
  }
  for (const choices of script) {
    for (let i = 0; i < 3; i++) spawn(Enemy);
    const enemies = queries[0]();
    for (let i = 0; i < enemies.length; i++) {
      const eid = enemies[i];
      seen.push(eid);
      animate(eid);
      const choice = choices[i % choices.length];
      if (choice === 0) kill(eid);
      else if (choice === 1) (has(eid, Stunned) ? take : add)(eid, Stunned);
    }
    if (usesBitween) animationSystem(world, 16);
    seen.push(queries.map((query) => [...query()]));
  }
  return seen;
}

test("a game's own queries come out the same with and without bitween", async () => {
  const script = fc.array(fc.array(fc.nat(3), { minLength: 1 }), { minLength: 5, maxLength: 25, size: 'max' });
  await fc.assert(
    fc.property(script, (given) => void expect(playGame(given, true)).toEqual(playGame(given, false))),
    { seed: 31, numRuns: scaled(100) },
  );
});

test("a copy of all of an entity's components is visible, and loses the tags that mean nothing for it", () => {
  const { world, eid, x, spawn, add, has } = createGame();
  const hud = createFadeGroup(world);
  hud.add(eid);
  hud.show({ immediate: true });
  tween(world, eid, x, { to: 1 });
  addMorph(world, eid, defineMorph({ base: { position: [0] }, targets: {} }));
  const copies = isOldBitecs ? [spawn()] : [spawn(), spawn(bitecs.IsA(eid))];
  for (const component of bitecs.getEntityComponents(world, eid)) add(copies[0], component);
  animationSystem(world, 16);
  const looks = (each) => [has(each, Tween), has(each, Morph), Visibility.opacity[each], Visibility.visible[each]];
  expect([eid, ...copies].map(looks)).toEqual([[true, true, 1, 1], ...copies.map(() => [false, false, 1, 1])]);
});

test('an entity that was given Tween by hand and is then tweened is still seen to go', () => {
  const { world, eid, x, spawn, add, kill } = createGame();
  tween(world, eid, x, { to: 1 });
  const copy = spawn();
  add(copy, Tween);
  tween(world, copy, x, { to: 1 });
  kill(copy);
  expect(bitween.animationCount(world)).toBe(1);
});

describe.skipIf(isOldBitecs)('with versioned ids and plain arrays', () => {
  function createRecycled(rounds) {
    const index = bitecs.createEntityIndex(bitecs.withVersioning(8));
    const game = createGame({ world: bitecs.createWorld(index) });
    let { eid } = game;
    for (let round = 0; round < rounds; round++) {
      game.kill(eid);
      eid = game.spawn();
    }
    return { ...game, eid, at: bitecs.getId(index, eid), warn: spyOn(console, 'warn', () => {}) };
  }

  test.each([1, 200])('a game that indexes by the whole id is followed, in version %i', (rounds) => {
    const { world, eid, at, warn } = createRecycled(rounds);
    const Body = { x: [], y: [], z: [], opacity: [] };
    for (const column of Object.values(Body)) column[eid] = 100;
    tween(world, eid, Body, { to: { x: 999 } });
    tween(world, eid, Body, { to: { x: 200 }, duration: 100 });
    play(world, eid, sequence([shake(Body.y, { strength: 3, duration: 20 }), track(Body.y, { to: 200, speed: 2000 })]));
    bitween.createTimeline(world).move(eid, Body.z, 200, { duration: 100 });
    const hud = createFadeGroup(world, { duration: 100, into: { opacity: Body.opacity } });
    hud.add(eid);
    hud.show();
    animationSystem(world, 50);
    const read = (place) => Object.values(Body).map((column) => column[place]);
    expect([read(eid), Visibility.visible[at]]).toEqual([[150, 160, 150, 0.5], 1]);
    animationSystem(world, 50);
    expect([read(eid), read(at), warn.mock.calls]).toEqual([[200, 200, 200, 1], new Array(4), []]);
  });

  test('one that uses getId goes on working, and is told once of the setting', () => {
    const { world, eid, at, step, warn } = createRecycled(1);
    const x = [];
    x[at] = 100;
    for (const to of [5, 200]) tween(world, eid, x, { to });
    step(125);
    expect([x[at], x.length, warn.mock.calls]).toEqual([
      150,
      at + 1,
      [[expect.stringContaining("indexing: 'wholeId'")]],
    ]);
  });

  test.each(['wholeId', 'getId'])('indexing: %s settles it for an array that holds nothing yet', (indexing) => {
    const { world, eid, at, x: typed, step, warn } = createRecycled(1);
    const x = [];
    configure(world, { indexing });
    for (const column of [x, typed]) tween(world, eid, column, { to: 200 });
    step(250);
    expect([Object.entries(x), typed[at], warn.mock.calls]).toEqual([
      [[`${indexing === 'getId' ? at : eid}`, 200]],
      200,
      [],
    ]);
    expect(() => configure(world, { indexing: 'whole' })).toThrow(/configure: indexing/);
  });
});

// Files share their modules, so the next must not get a copy that has met a mock.
afterAll(() => vi.resetModules());

test('a second copy of bitween says so', async () => {
  const { world, eid, x } = createGame();
  const warn = spyOn(console, 'warn', () => {});
  vi.resetModules();
  const other = await import('bitween');
  other.animationSystem(world, 16);
  other.animationSystem(world, 16);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/two copies.*npm ls bitween/)]]);
  expect(() => play(world, eid, other.track(x, { to: 1 }))).toThrow(/two copies of bitween/);
});

test.each([
  ['a loop that never yields gets SIMD', false, 'simd'],
  ['a game that yields between frames does not wait for it', true, 'js'],
])('%s', async (_, yields, expected) => {
  spyOn(WebAssembly, 'compile', () => new Promise(() => {}));
  vi.resetModules();
  const fresh = await import('bitween');
  const world = bitecs.createWorld();
  const x = new Float64Array(200_000);
  for (let i = 0; i < 10_000; i++) fresh.tween(world, bitecs.addEntity(world), x, { to: 100, loops: Infinity });
  for (let frame = 0; frame < 20; frame++) {
    for (let step = 0; step < 10; step++) fresh.animationSystem(world, 16);
    if (yields) await new Promise((resume) => setTimeout(resume));
  }
  expect(fresh.activeKernel(world)).toBe(expected);
});

test('where only a background compile is allowed, a world moves to SIMD when that is done', async () => {
  function refuse() {
    throw new RangeError(
      'WebAssembly.Compile is disallowed on the main thread, if the buffer size is larger than 4KB.',
    );
  }
  for (const name of ['Module', 'Instance']) spyOn(WebAssembly, name, refuse);
  vi.resetModules();
  const fresh = await import('bitween');
  const [world, optedOut] = [bitecs.createWorld(), bitecs.createWorld()];
  const x = new Float64Array(20_000);
  const eids = [];
  async function addTweens(count) {
    for (let i = 0; i < count; i++)
      fresh.tween(world, eids[eids.push(bitecs.addEntity(world)) - 1], x, { to: 100, duration: 100 });
    fresh.tweenSystem(world, 25);
    expect(fresh.activeKernel(world)).toBe('js');
    await vi.waitFor(() => expect(fresh.activeKernel(world)).toBe('simd'));
  }
  for (const kernel of ['simd', 'js']) fresh.configure(optedOut, { kernel });
  await addTweens(3000);
  await addTweens(15_000);
  fresh.tweenSystem(world, 25);
  expect([new Set(eids.map((eid) => x[eid])), fresh.activeKernel(optedOut)]).toEqual([new Set([75, 50]), 'js']);
});

describe('morphs', () => {
  test('share one WebAssembly memory, which grows only for those that are in use', () => {
    const { world, spawn } = createGame({ size: 300, use: 'simd' });
    const { Memory } = WebAssembly;
    const memories = spyOn(WebAssembly, 'Memory', (options) => Reflect.construct(Memory, [options], Memory));
    const filled = (value) => ({ position: new Float32Array(2048).fill(value) });
    const all = Array.from({ length: 200 }, (_, i) => [
      spawn(),
      defineMorph({ base: filled(i), targets: { a: filled(1) } }),
    ]);
    for (const [eid, morph] of all) addMorph(world, eid, morph);
    for (const weight of [1, 2, 3]) {
      for (const [eid, morph] of all) morph.weights.a[eid] = weight;
      animationSystem(world, 0);
      expect(all.map(([eid]) => morphOutput(world, eid, 'position')[2047])).toEqual(all.map((_, i) => i + weight));
    }
    const made = memories.mock.calls.length;
    for (let i = 0; i < 1000; i++)
      addMorph(world, all[0][0], defineMorph({ base: filled(i), targets: { a: filled(1) } }));
    expect([made > 0 && made <= 3, memories.mock.calls.length - made <= 1, activeKernel(world)]).toEqual([
      true,
      true,
      'simd',
    ]);
  });

  test.each([
    ['relative', [1.5, 0, 1, -1, 0, 2, 0, 1]],
    ['normalized', [1, 0, 1, -1, 0, 1.5, 0, 1]],
  ])("take glTF's tangents, whose w stays: %s", (method, expected) => {
    const { world, eid } = createGame();
    const morph = defineMorph({
      base: { TANGENT: [1, 0, 0, -1, 0, 1, 0, 1] },
      targets: [{ TANGENT: [1, 0, 2, 0, 2, 0] }],
      weights: [0.5],
      method,
    });
    morph.addTarget('other', {});
    addMorph(world, eid, morph);
    expect([...morphOutput(world, eid, 'TANGENT')]).toEqual(expected);
    expect(() => defineMorph({ base: { position: [1, 2, 3, 4] }, targets: [{ position: [1, 2, 3] }] })).toThrow(
      RangeError,
    );
  });

  test('give their ease, and take new targets, keeping what stays', () => {
    const { world, eid } = createGame();
    const at = (value) => ({ position: [value] });
    const morph = defineMorph({
      base: at(0),
      targets: { a: at(1), b: at(10) },
      keys: { positions: [0], weights: [[2, 3]], ease: 'outQuad' },
    });
    const { b } = morph.weights;
    addMorph(world, eid, morph);
    expect(() => morph.setTargets({ c: { normal: [1] } })).toThrow(/not an attribute/);
    morph.setTargets({ b: at(100), c: at(1000) });
    animationSystem(world, 0);
    expect([Object.keys(morph.weights), morph.weights.b === b, morph.getKeyWeights(0)]).toEqual([
      ['b', 'c'],
      true,
      [3, 0],
    ]);
    expect([morphOutput(world, eid, 'position')[0], easingEquals(morph.getEase(), 'outQuad')]).toEqual([300, true]);
    morph.setKeys(undefined);
    expect(easingEquals(morph.getEase(), 'linear')).toBe(true);
  });
});

test('frames with an interval change only at its multiples', () => {
  const { world, eid, x, trace } = createGame();
  const told = [];
  play(
    world,
    eid,
    frames(x, { end: 100, duration: 100, ease: 'linear', interval: 40, onFrame: (...given) => told.push(given[3]) }),
  );
  expect([trace(() => x[eid], 30, 20, 20, 20, 20), told]).toEqual([
    [0, 40, 40, 80, 100],
    [0, 40, 80, 100],
  ]);
  expect(() => frames(x, { end: 1, interval: -1 })).toThrow(/frames: interval/);
});

test.each([0, 1, 3, Infinity])('inspect gives %d loops', (loops) => {
  const { world, eid, x } = createGame();
  const clips = [track(x, { to: 1, loops }), sequence([track(x, { to: 1 })], { loops })];
  expect(clips.map((clip) => inspect(world, play(world, eid, clip)).loops)).toEqual([loops, loops]);
});

test('a component that holds a long chain can be described and stopped', () => {
  const { world, eid, x } = createGame();
  const Body = { x, chain: Array.from({ length: 20_000 }).reduce((next) => ({ next }), {}) };
  tween(world, eid, Body, { to: { x: 1 } });
  expect(bitween.describeAnimations(world, eid, { Body })[0].column).toBe('Body.x');
  stopAll(world, eid, Body);
  expect(bitween.animationCount(world)).toBe(0);
});
