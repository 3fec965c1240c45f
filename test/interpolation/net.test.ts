// Also on: bitecs-0.3
import * as bitecs from 'bitecs';
import { createNetInterpolation } from 'bitween/interpolation';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const FRAME = 1000 / 60;
const ROUGH = { jitter: 40, loss: 0.05, twice: 0.05 };

/** A server that sends x every 50 ms of its own, by default a tenth of its time, over a seeded link. */
function createLink({ seed = 1, jitter = 0, loss = 0, twice = 0, pace = 1, xAt = (ms) => ms / 10, options } = {}) {
  const game = createGame();
  const remote = createNetInterpolation(game.world, game.Position, options);
  let state = seed * 7919;
  const random = () => (state = (state * 48271) % 0x7fffffff) / 0x7fffffff;
  const link = { ...game, remote, now: 0, sent: 0, epoch: 1e12, flying: [], isSilent: () => false, heldUntil: 0 };

  /** `told` is the delta that the game passes on. */
  link.frame = (ms = FRAME, told = ms) => {
    link.now += ms;
    for (; link.sent <= link.now * pace; link.sent += 50) {
      if (random() < loss || link.isSilent(link.sent)) continue;
      const due = link.sent / pace + 30;
      link.flying.push([due + jitter * random(), link.sent]);
      if (random() < twice) link.flying.push([due + 200 * random(), link.sent]);
    }
    link.flying.sort((a, b) => a[0] - b[0]);
    while (link.flying[0]?.[0] <= link.now && link.now >= link.heldUntil) {
      const [, time] = link.flying.shift();
      remote.receive(game.eid, link.epoch + time, { x: xAt(time), y: 0 });
    }
    remote.advance(told);
    return game.x[game.eid];
  };
  link.run = (ms) => Array.from({ length: Math.round(ms / FRAME) }, () => link.frame());
  /** How many ms behind the server it shows. */
  link.lag = () => link.now * pace - 10 * game.x[game.eid];
  return link;
}

const speedsOf = (xs) => xs.slice(1).map((x, i) => ((x - xs[i]) * 1000) / FRAME);
const steadyShare = (xs, speed = 100) =>
  speedsOf(xs).filter((each) => Math.abs(each - speed) <= 0.05 * speed).length / (xs.length - 1);

function expectRecovered(link) {
  link.run(1500);
  expect(link.lag()).toBeGreaterThan(80);
  expect(link.lag()).toBeLessThan(250);
  expect(steadyShare(link.run(3000))).toBeGreaterThan(0.97);
}

describe.each([undefined, { delay: 100 }])('with the options %j', (options) => {
  test.each([0.99, 1, 1.01])(
    'a steady speed shows within a twentieth in 99 frames of 100, with a server at %d',
    (pace) => {
      for (let seed = 1; seed <= 8; seed++) {
        const link = createLink({ ...ROUGH, seed, pace, options });
        link.run(1000);
        const xs = link.run(120_000);
        expect(steadyShare(xs, 100 * pace)).toBeGreaterThan(0.99);
        expect(Math.min(...speedsOf(xs))).toBeGreaterThanOrEqual(0);
        expect(link.lag()).toBeLessThan(220);
      }
    },
  );

  test.each([true, false])(
    'it holds through a stall of ten seconds, and goes on. The packets are lost: %j',
    (areLost) => {
      const link = createLink({ ...ROUGH, options });
      link.run(2000);
      if (areLost) link.isSilent = (ms) => ms < 12_000;
      else link.heldUntil = 12_000;
      const xs = link.run(9900);
      expect(new Set(xs.slice(20)).size).toBe(1);
      expectRecovered(link);
    },
  );

  test.each([60_000, 100])('it goes on after a tab has slept for a minute, and tells of %d ms', (told) => {
    const link = createLink({ ...ROUGH, options });
    link.run(2000);
    link.frame(60_000, told);
    expectRecovered(link);
  });

  test('an entity that stops and starts begins to move one interval before its new packet', () => {
    const link = createLink({ options, xAt: (ms) => Math.max(ms - 3000, 0) / 10 });
    link.isSilent = (ms) => ms > 1000 && ms <= 3000;
    const xs = link.run(4000);
    const moving = speedsOf(xs).filter((speed) => speed !== 0);
    expect(Math.max(...moving)).toBeLessThan(105);
    expect(Math.min(...moving.slice(1))).toBeGreaterThan(95);
  });

  test.each(['first', 'later'])('a packet from the far future, which comes %s, stalls nobody', (when) => {
    const link = createLink({ options });
    if (when === 'later') link.run(1000);
    for (const eid of [link.eid, link.spawn()]) link.remote.receive(eid, 1e15, { x: -1, y: 0 });
    expectRecovered(link);
  });

  test('nor does an entity whose clock is an hour ahead, or a flood', () => {
    const link = createLink({ options });
    const other = link.spawn();
    link.run(1000);
    const xs = Array.from({ length: 200 }, () => {
      link.remote.receive(other, link.epoch + link.now + 3.6e6, { x: 1, y: 1 });
      for (let i = 0; i < 100; i++) link.remote.receive(link.eid, 1e14 + link.now * 1e6 + i * 1e3, { x: -1, y: 0 });
      return link.frame();
    });
    expect(steadyShare(xs)).toBe(1);
  });

  test('it starts again when the clock of the server is set back', () => {
    const link = createLink({ options });
    link.run(3000);
    link.epoch -= 2500;
    expectRecovered(link);
  });
});

test('on a clean link it shows the time of the server less the latency and the delay', () => {
  const link = createLink({ options: { delay: 200 } });
  link.run(20_000);
  expect(Math.abs(link.lag() - 230)).toBeLessThan(FRAME);
});

test('packets a millisecond apart are thinned, and still show a steady speed', () => {
  const { world, eid, x } = createGame();
  const remote = createNetInterpolation(world, x, { delay: 300 });
  const xs = Array.from({ length: 200 }, (_, frame) => {
    for (let ms = 16 * frame; ms < 16 * frame + 16; ms++) remote.receive(eid, ms, ms);
    remote.advance(16);
    return x[eid];
  });
  for (let frame = 60; frame < 200; frame++) expect(Math.abs(xs[frame] - xs[frame - 1] - 16)).toBeLessThan(0.8);
});

test('a jump longer than snap shows at its time, with nothing between', () => {
  const link = createLink({ options: { snap: 50 }, xAt: (ms) => (ms < 1000 ? 0 : 60) });
  const xs = link.run(2000);
  expect([...new Set(xs)]).toEqual([0, 60]);
  expect(xs.indexOf(60) * FRAME).toBeGreaterThan(1100);
});

test.each(['reset', 'reused'])('a first packet shows at once, also when the id has been %s', (how) => {
  const link = createLink();
  const { world, eid, remote, x } = link;
  link.run(1000);
  if (how === 'reset') remote.reset(eid);
  else {
    // bitECS 0.3 reuses an id only once many have been removed.
    link.kill(eid);
    for (let next = bitecs.addEntity(world); next !== eid; next = bitecs.addEntity(world)) link.kill(next);
  }
  x[eid] = -5;
  remote.advance(16);
  expect(x[eid]).toBe(-5);
  remote.receive(eid, link.epoch + 1000, { x: 777, y: 0 });
  expect(x[eid]).toBe(777);
  remote.advance(16);
  expect(x[eid]).toBe(777);
});

test('entities keep their own packets while others come, go and get many', () => {
  const { world, spawn, kill, Position, x } = createGame({ size: 4096 });
  const remote = createNetInterpolation(world, Position, { delay: 100 });
  const eids = [spawn()];
  for (let ms = 0; ms <= 2000; ms += 50) {
    eids.push(spawn());
    if (ms % 200 === 150) kill(eids.splice(1, 1)[0]);
    for (const eid of ms % 100 ? eids : eids.toReversed()) remote.receive(eid, ms, { x: 1e4 * eid + ms, y: 0 });
    for (let i = 1; i < ms / 50; i++) remote.receive(eids[0], ms - i, { x: 1e4 * eids[0] + ms - i, y: 0 });
    remote.advance(50);
  }
  const times = eids.slice(0, -5).map((eid) => x[eid] - 1e4 * eid);
  expect(times[0]).toBeCloseTo(1900, -2);
  expect(times).toEqual(times.map(() => expect.closeTo(times[0], 6)));
});

test('a bad packet is refused by name, and changes nothing', () => {
  const [link, twin] = [createLink(), createLink()];
  const { world, eid, remote, Position } = link;
  const time = link.epoch + 1025;
  for (const each of [link, twin]) each.run(1000);
  for (const [act, message] of [
    [() => remote.receive(eid, time, { x: 0, y: NaN }), /values.y must be a finite number/],
    [() => remote.receive(eid, time, { y: 0 }), /values.x must be a finite number/],
    [() => remote.receive(eid, time, null), /values.x must be/],
    [() => remote.receive(eid, time, 3), /values must be an object/],
    [() => remote.receive(eid, Infinity, { x: 0, y: 0 }), /serverMs must be/],
    [() => remote.receive(99_999, time + 300, { x: 0, y: 0 }), /an entity that exists/],
    [() => remote.advance(-1), /deltaMs must be/],
    [() => createNetInterpolation(world, Position, { delay: -1 }), /delay must be/],
    [() => createNetInterpolation(world, new Float32Array(0)).receive(eid, 0, 0), /too short/],
  ])
    expect(act).toThrow(message);
  expect(link.run(500)).toEqual(twin.run(500));
});
