// Also on: bitecs-0.3

import * as bitecs from 'bitecs';
import { activeKernel, animationCount, finished, isAlive, stop, stopAll, Tween, tween, tweenSystem } from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, endings, isOldBitecs } from '../support/game.js';

describe('removal', () => {
  test.each([0, 500])('the next holder of an id inherits nothing (delay %i)', (delay) => {
    const { world, eid, x, spawn, kill, step } = createGame();
    const log = [];
    const handle = tween(world, eid, x, { to: 100, duration: 1000, delay, ...endings(log) });
    step(250);
    kill(eid);
    expect(spawn()).toBe(eid);
    x[eid] = 7;
    expect([isAlive(world, handle), animationCount(world)]).toEqual([false, 0]);
    step(1000);
    expect([x[eid], log]).toEqual([7, ['onCancel']]);
  });

  test('the next holder can be tweened at once', () => {
    const { world, eid, x, y, spawn, kill, step, query } = createGame();
    tween(world, eid, x, { to: 100 });
    kill(eid);
    tween(world, spawn(), y, { to: 100 });
    step(125);
    expect([x[eid], y[eid], query(Tween)]).toEqual([0, 50, [eid]]);
  });

  test.each([false, true])('removing Tween cancels (and adding it back: %s)', (addBack) => {
    const { world, eid, x, add, take, step } = createGame();
    const log = [];
    tween(world, eid, x, { to: 100, ...endings(log) });
    take(eid, Tween);
    if (addBack) add(eid, Tween);
    step(125);
    expect([x[eid], log]).toEqual([0, ['onCancel']]);
    tween(world, eid, x, { to: 100 });
    step(125);
    take(eid, Tween);
    step(125);
    expect(x[eid]).toBe(50);
  });

  test('resetWorld cancels everything, and the world works again', async () => {
    const { world, eid, x, spawn, kill, step } = createGame();
    const answers = [eid, spawn(), spawn()].map((each) => finished(world, tween(world, each, x, { to: 100 })));
    bitecs.resetWorld(world);
    const [kept, removed] = [spawn(), spawn()];
    tween(world, kept, x, { to: 10 });
    tween(world, removed, x, { to: 10 });
    kill(removed);
    step(125);
    expect([...x].filter((value) => value !== 0)).toEqual([5]);
    expect(await Promise.all(answers)).toEqual([false, false, false]);
  });

  test('after deleteWorld, handles are stale and the rest is refused', () => {
    const { world, eid, x } = createGame();
    const handle = tween(world, eid, x, { to: 100 });
    bitecs.deleteWorld(world);
    stop(world, handle);
    stopAll(world, eid);
    expect([isAlive(world, handle), animationCount(world)]).toEqual([false, 0]);
    expect(() => tweenSystem(world, 1)).toThrow(/tweenSystem: world .* deleted/);
  });

  test.each(['resetWorld', 'deleteWorld'])('a callback may call %s', (name) => {
    const { world, eid, x, spawn, step } = createGame();
    const log = [];
    tween(world, eid, x, { to: 1, duration: 1, onComplete: () => bitecs[name](world) });
    tween(world, spawn(), x, { to: 1, ...endings(log) });
    step(1);
    expect([log, animationCount(world)]).toEqual([['onCancel'], 0]);
  });
});

test('the API can be called while the game walks a query and removes from it', () => {
  const { world, Position, x, spawn, kill } = createGame();
  for (let i = 0; i < 9; i++) spawn();
  const all = isOldBitecs ? bitecs.defineQuery([Position])(world) : bitecs.query(world, [Position]);
  let visits = 0;
  for (const eid of all) {
    stop(world, tween(world, eid, x, { to: 1 }));
    kill(eid);
    visits++;
  }
  expect(visits).toBe(10);
});

test('two thousand small worlds keep apart, and take no WebAssembly memory', () => {
  const worlds = Array.from({ length: 2000 }, (_, i) => {
    const world = isOldBitecs ? bitecs.createWorld(4096) : bitecs.createWorld();
    const x = [];
    const eid = bitecs.addEntity(world);
    tween(world, eid, x, { to: 2 * i, duration: 100 });
    return { world, read: () => x[eid] };
  });
  for (const { world } of worlds) tweenSystem(world, 50);
  expect(worlds.map(({ read }) => read())).toEqual(worlds.map((_, i) => i));
  expect(new Set(worlds.map(({ world }) => activeKernel(world)))).toEqual(new Set(['js']));
});

describe.runIf(isOldBitecs)('bitECS 0.3', () => {
  test('the whole-world serializer reaches a world that has never heard of Tween', () => {
    const [Health, Speed] = [0, 1].map(() => bitecs.defineComponent({ value: bitecs.Types.f32 }, 8));
    const [sender, receiver] = [bitecs.createWorld(), bitecs.createWorld()];
    const eid = bitecs.addEntity(sender);
    bitecs.addComponent(sender, Health, eid);
    tween(sender, eid, Speed, { from: { value: 3 }, to: { value: 9 } });
    bitecs.addComponent(sender, Speed, eid);
    bitecs.registerComponents(receiver, [Health, Speed]);
    const packet = bitecs.defineSerializer(sender, 1024)(sender);
    const [copy] = bitecs.defineDeserializer(receiver)(receiver, packet, bitecs.DESERIALIZE_MODE.MAP);
    expect([copy === eid, Speed.value[copy]]).toEqual([false, 3]);
  });
});

describe.skipIf(isOldBitecs)('bitECS 0.4', () => {
  test('versioned ids index by their id, through every version, negative ones too', () => {
    const index = bitecs.createEntityIndex(bitecs.withVersioning(8));
    const game = createGame({ world: bitecs.createWorld(index) });
    const { world, x, step } = game;
    let { eid } = game;
    const at = bitecs.getId(index, eid);
    let sawNegative = false;
    for (let round = 0; round < 300; round++) {
      x[at] = 0;
      tween(world, eid, x, { to: 100, duration: 100 });
      step(25);
      expect(x[at]).toBe(25);
      const dead = eid;
      game.kill(dead);
      eid = game.spawn();
      step(25);
      expect([x[at], animationCount(world)]).toEqual([25, 0]);
      expect(() => tween(world, dead, x, { to: 1 })).toThrow(RangeError);
      sawNegative ||= eid < 0;
    }
    expect(sawNegative).toBe(true);
  });

  test('a live versioned id that entityExists takes for dead can be tweened', () => {
    const index = bitecs.createEntityIndex(bitecs.withVersioning(8));
    const { world, eid, x, spawn, kill, step, has } = createGame({ world: bitecs.createWorld(index) });
    kill(spawn());
    const reborn = spawn();
    kill(eid);
    expect(bitecs.entityExists(world, reborn)).toBe(false);
    tween(world, reborn, x, { to: 5 });
    step(250);
    expect([x[bitecs.getId(index, reborn)], has(reborn, Tween)]).toEqual([5, false]);
  });

  test("the game's removeQuery on Tween does not blind us", () => {
    const { world, eid, x, kill, query } = createGame();
    tween(world, eid, x, { to: 1 });
    query(Tween);
    bitecs.removeQuery(world, [Tween]);
    kill(eid);
    expect(animationCount(world)).toBe(0);
  });

  test.each(['before', 'after'])('a tween started by an observer (set up %s ours) dies with its entity', (when) => {
    const { world, eid, Position, x, y, spawn, kill, step } = createGame();
    const observe = () => bitecs.observe(world, bitecs.onRemove(Position), (each) => tween(world, each, y, { to: 9 }));
    if (when === 'before') observe();
    tween(world, eid, x, { to: 1 });
    if (when === 'after') observe();
    const idle = spawn();
    kill(eid);
    kill(idle);
    step(100);
    expect([y[eid], y[idle], animationCount(world)]).toEqual([0, 0, 0]);
  });

  test('an observer of Tween leaving may start the next tween', () => {
    const { world, eid, x, kill, step, has } = createGame();
    const unobserve = bitecs.observe(world, bitecs.onRemove(Tween), (each) => {
      if (each !== eid) return;
      unobserve();
      tween(world, each, x, { to: 0 });
    });
    tween(world, eid, x, { to: 100 });
    step(250, 125);
    expect([x[eid], has(eid, Tween)]).toEqual([50, true]);
    kill(eid);
    expect(animationCount(world)).toBe(0);
  });

  test("a prefab's instance inherits the tag but not the animation, and removing a prefab cancels", () => {
    const { world, x, spawn, kill, step } = createGame();
    const prefab = bitecs.addPrefab(world);
    tween(world, prefab, x, { to: 100 });
    const instance = spawn(bitecs.IsA(prefab));
    step(125);
    expect([x[prefab], x[instance]]).toEqual([50, 0]);
    tween(world, instance, x, { to: 10 });
    kill(prefab);
    step(125);
    expect([x[prefab], x[instance]]).toEqual([50, 5]);
  });
});

test.each([undefined, null, '1', 0.5])('%s is refused as an entity', (eid) => {
  const { world, Position } = createGame();
  expect(() => tween(world, eid, Position, { to: { x: 1 } })).toThrow(/eid must be an id from addEntity/);
});
