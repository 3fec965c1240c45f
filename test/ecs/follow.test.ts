// Also on: bitecs-0.3, simd
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { Sprite } from 'pixi.js';
import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { createGame } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { animationCount, complete, follow, hitStop, isAlive, NO_ENTITY, pause, play, restore, resume } = bitween;
const { sequence, setChannelScale, setTimeScale, shake, snapshot, start, stop, stopAll, track, tween } = bitween;

/** x follows y, on one entity. */
function createFollower(spec, options = undefined, goal = 100) {
  const game = createGame();
  game.y[game.eid] = goal;
  const clip = follow(game.x, { goal: game.y, ...spec });
  return { ...game, clip, handle: play(game.world, game.eid, clip, options), read: () => game.x[game.eid] };
}

const near = (...values) => values.map((value) => expect.closeTo(value, 9));
const frames = (count, ms = 16) => Array(count).fill(ms);

describe('behind a leader that goes 200 a second', () => {
  const RATES = [frames(180, 1000 / 30), frames(360, 1000 / 60), frames(864, 1000 / 144), [3, 997, 0, 41, 4958, 1]];

  test.each([
    [{ halfLife: 120 }, (0.2 * 120) / Math.LN2],
    [{ halfLife: 120, deadZone: 40, offset: -7 }, 47 + (0.2 * 120) / Math.LN2],
    [{ halfLife: 120, speed: 201 }, (0.2 * 120) / Math.LN2],
    [{ spring: { stiffness: 100, damping: 10 } }, 20],
    [{ spring: { stiffness: 400, damping: 100 } }, 50],
    [{ spring: { duration: 300 }, deadZone: 5 }, 5 + (0.2 * 300) / Math.PI],
    [{ speed: 300 }, 0],
  ])('%j lags the same at any frame rate', (spec, lag) => {
    for (const steps of spec.deadZone ? RATES.slice(0, 3) : RATES) {
      const { world, eid, y, step, read } = createFollower(spec, undefined, 0);
      tween(world, eid, y, { to: 2000, duration: 10_000, ease: 'linear' });
      step(...steps);
      expect(y[eid] - read()).toBeCloseTo(lag, 6);
    }
  });
});

describe('a follower', () => {
  test('closes half of its gap in each half-life, however that is split', () => {
    const { trace, read } = createFollower({ halfLife: 100 });
    expect([read(), ...trace(read, 100, 30, 70)]).toEqual(near(0, 50, 100 - 50 * 2 ** -0.3, 75));
  });

  test.each([{ duration: 300 }, { stiffness: 200, damping: 4 }, { stiffness: 50, damping: 60 }])(
    'on the spring %j goes as a tween on that spring',
    (spring) => {
      const { world, spawn, x, trace, eid } = createFollower({ spring });
      const other = spawn();
      tween(world, other, x, { to: 100, spring });
      expect(trace(() => x[eid] - x[other], 16, 7, 100, 33)).toEqual(frames(4, expect.closeTo(0, 5)));
    },
  );

  test('keeps to its speed along a straight line', () => {
    const { world, eid, spawn, Position, x, y, trace } = createGame();
    const hero = spawn();
    [x[hero], y[hero]] = [300, 400];
    play(world, eid, follow(Position, { goal: Position, of: hero, speed: 100 }));
    expect(trace(() => [x[eid], y[eid]], 1000, 9000)).toEqual([near(60, 80), [300, 400]]);
  });

  test('is not pulled within its dead zone, and comes to rest at its edge', () => {
    const { eid, y, step, read } = createFollower({ halfLife: 50, deadZone: 40 }, undefined, 39);
    step(100);
    expect(read()).toBe(0);
    y[eid] = -100;
    step(...frames(100));
    expect(read()).toBe(-60);
  });

  test.each([{ halfLife: 50 }, { spring: { duration: 200, bounce: 0.3 } }, { speed: 900 }])(
    'by %j lands exactly, and then writes nothing until its goal moves',
    (spec) => {
      const { world, step } = createGame();
      let [value, writes] = [0, 0];
      const set = (next) => ([value, writes] = [next, writes + 1]);
      const [cursor, pointer] = [Object.defineProperty({}, 'x', { get: () => value, set }), { x: 123.456 }];
      play(world, NO_ENTITY, follow(cursor, { goal: pointer, ...spec }));
      step(...frames(100));
      writes = 0;
      step(...frames(10));
      expect([value, writes]).toEqual([123.456, 0]);
      pointer.x = 0;
      step(16);
      expect(writes).toBe(1);
    },
  );

  test('takes what the game writes for its new place, also at rest', () => {
    const { eid, x, trace, step, read } = createFollower({ halfLife: 100 });
    step(100);
    x[eid] = 500;
    expect(trace(read, 100, 9000)).toEqual(near(300, 100));
    x[eid] = 0;
    expect(trace(read, 100)).toEqual(near(50));
  });

  test.each([Uint8Array, Float32Array])('does not stall in a %o', (Type) => {
    const { world, eid, step } = createGame();
    const [shown, goal] = [new Type(64), new Type(64).fill(3)];
    play(world, eid, follow(shown, { goal, halfLife: 200 }));
    step(...frames(300));
    expect(shown[eid]).toBe(3);
  });

  test('goes on to where a goal that is NaN was last seen', () => {
    const { eid, y, trace, read } = createFollower({ halfLife: 100 });
    y[eid] = NaN;
    expect(trace(read, 100)).toEqual(near(50));
  });

  test('serves arrays of objects, and some fields of a goal', () => {
    const { world, eid, step } = createGame();
    const [own, goal] = [0, 8].map((value) => Object.assign([], { [eid]: { x: value, y: value } }));
    const [cursor, pointer] = [new Sprite(), { x: 8, y: 8, pressure: 1 }];
    play(world, eid, follow(own, { goal, halfLife: 10, offset: { y: 2 } }));
    play(world, eid, follow(cursor, { goal: pointer, fields: ['x', 'y'], halfLife: 10 }));
    step(10);
    expect([own[eid].x, own[eid].y, cursor.x, cursor.y]).toEqual(near(4, 5, 4, 4));
  });
});

describe('kinds of value', () => {
  test('an angle turns the short way, also when its goal wraps', () => {
    const { eid, y, trace, read } = createFollower({ halfLife: 100, as: 'degrees' }, undefined, 340);
    expect(trace(read, 100)).toEqual(near(-10));
    y[eid] = -20;
    expect(trace(read, 100, 9000)).toEqual(near(-15, -20));
  });

  test.each(['color', 'oklab', 'argb'])("a colour as '%s' is half way where a tween is", (as) => {
    const { world, eid, spawn, x, step, read } = createFollower({ halfLife: 100, as }, undefined, 0x20f0a0);
    const other = spawn();
    x[eid] = x[other] = 0xff1000;
    tween(world, other, x, { to: 0x20f0a0, as, duration: 200, ease: 'linear' });
    step(100);
    expect(
      Math.abs((read() >> 16) - (x[other] >> 16)) + Math.abs((read() & 0xffff) - (x[other] & 0xffff)),
    ).toBeLessThan(2);
    step(...frames(200));
    expect(read()).toBe(0x20f0a0);
  });

  test("a quaternion is half way where three.js's slerp is, and lands", async () => {
    const angle = fc.integer({ min: -30, max: 30 });
    const turn = fc.tuple(angle, angle, angle).map((each) => new THREE.Euler(...each.map((value) => value / 10)));
    const property = fc.property(turn, turn, (from, to) => {
      const { world, step } = createGame();
      const [own, goal] = [from, to].map((each) => new THREE.Quaternion().setFromEuler(each));
      const expected = own.clone().slerp(goal, 0.5);
      play(world, NO_ENTITY, follow(own, { goal, halfLife: 100 }));
      step(30, 70);
      expect(Math.abs(own.dot(expected))).toBeCloseTo(1, 9);
      step(5000);
      expect(Math.abs(own.dot(goal))).toBeCloseTo(1, 14);
    });
    await fc.assert(property, { seed: 1, numRuns: scaled(150) });
  });

  test('a quaternion lags a steady spin by the same angle at any frame rate', () => {
    for (const ms of [5, 40]) {
      const { world, step } = createGame();
      const [own, goal, axis] = [new THREE.Quaternion(), new THREE.Quaternion(), new THREE.Vector3(0.6, 0, 0.8)];
      play(world, NO_ENTITY, follow(own, { goal, halfLife: 100 }));
      for (let now = ms; now <= 4000; now += ms) {
        goal.setFromAxisAngle(axis, now / 200);
        step(ms);
      }
      expect(own.angleTo(goal)).toBeCloseTo(0.5 / Math.LN2, 7);
    }
  });
});

describe('followers of followers', () => {
  /** Each follows the one before it. `order` is that in which they are started. */
  function runSnake(order, options = undefined) {
    const { world, spawn, x, step } = createGame({ size: 4096 });
    const eids = Array.from({ length: order.length + 1 }, () => spawn());
    tween(world, eids[0], x, { to: 100, duration: 100, ease: 'linear' });
    for (const i of order)
      play(world, eids[i + 1], follow(x, { goal: x, of: eids[i], speed: 1e6 + (i % 3), offset: -1 }), options);
    step(20, 30);
    return eids.map((eid) => x[eid]);
  }

  test.each([undefined, { slot: 'tail', layer: 1 }])(
    'do not lag by a frame, whichever was started first: %j',
    async (options) => {
      const property = fc.property(fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }), (order) => {
        expect(runSnake(order, options)).toEqual(near(50, 49, 48, 47, 46, 45, 44));
      });
      await fc.assert(property, { seed: 2, numRuns: scaled(50) });
    },
  );

  test('in a ring the oldest moves first, and what hangs on the ring after it', () => {
    const { world, spawn, x, step } = createGame();
    const [tail, a, b, c] = [spawn(), spawn(), spawn(), spawn()];
    [x[a], x[b], x[c]] = [10, 20, 30];
    for (const [eid, of] of [
      [tail, a],
      [b, a],
      [a, c],
      [c, b],
    ])
      play(world, eid, follow(x, { goal: x, of, speed: 1e6, offset: 1 }));
    step(16);
    expect([b, c, a, tail].map((eid) => x[eid])).toEqual([11, 12, 13, 14]);
  });
});

describe('a leader', () => {
  function createCamera(options = undefined) {
    const game = createGame();
    const [hero, log] = [game.spawn(), []];
    game.x[hero] = 100;
    const clip = follow(game.x, { goal: game.x, of: 'hero', halfLife: 100 });
    const onCancel = (_world, _eid, _handle, reason) => log.push(reason);
    const handle = play(game.world, game.eid, clip, { cast: { hero }, onCancel, ...options });
    return { ...game, hero, log, handle, read: () => game.x[game.eid] };
  }

  test.each([undefined, { weight: 0.999999999999 }])(
    'that is removed cancels it, though its id is reused: %j',
    (options) => {
      const { world, hero, kill, spawn, step, log, read } = createCamera(options);
      step(100);
      kill(hero);
      spawn();
      step(100);
      expect([log, read(), animationCount(world)]).toEqual([['entityRemoved'], ...near(50), 0]);
    },
  );

  test('is not animated by being followed', () => {
    const { world, hero, has, handle } = createCamera();
    stopAll(world, hero);
    expect([has(hero, bitween.Tween), isAlive(world, handle)]).toEqual([false, true]);
  });

  test('that is a destroyed object cancels it', () => {
    const { world, step } = createGame();
    const hero = new Sprite();
    const handle = play(world, NO_ENTITY, follow({ x: 0 }, { goal: hero, fields: ['x'], halfLife: 9 }));
    hero.destroy();
    step(16);
    expect(isAlive(world, handle)).toBe(false);
  });

  test("has a shake that is not followed, and the follower's own goes on top", () => {
    const { world, eid, hero, x, step, read } = createCamera();
    const rattle = shake(x, { strength: 9, duration: 1000 });
    play(world, hero, rattle);
    const own = play(world, eid, rattle);
    step(...frames(10, 20));
    expect(Math.abs(read() - 75)).toBeGreaterThan(0.01);
    stop(world, own);
    expect(read()).toBeCloseTo(75, 9);
  });
});

describe('controls', () => {
  test('pause, time scales, channels and hit stop pass its time', () => {
    const { world, handle, trace, read } = createFollower({ halfLife: 100 }, { channel: 'ui' });
    const stepAfter = (act, ms) => [act(), trace(read, ms)[0]][1];
    expect([
      stepAfter(() => pause(world, handle), 100),
      stepAfter(() => resume(world, handle), 100),
      stepAfter(() => setTimeScale(world, handle, 2), 50),
      stepAfter(() => setChannelScale(world, 'ui', 0.5), 100),
      stepAfter(() => hitStop(world, 300, { channel: 'ui' }), 400),
    ]).toEqual(near(0, 50, 75, 87.5, 93.75));
  });

  test('a delay that ends within a step counts from there', () => {
    const { trace, read } = createFollower({ halfLife: 100 }, { delay: 130 });
    expect(trace(read, 100, 130)).toEqual(near(0, 50));
  });

  test('complete puts it on its goal, and a kept one starts again from where it is', () => {
    const { world, eid, x, handle, trace, read } = createFollower({ halfLife: 100 }, { keep: true });
    complete(world, handle);
    expect(read()).toBe(100);
    x[eid] = 20;
    start(world, handle);
    expect([read(), ...trace(read, 100)]).toEqual(near(20, 60));
  });

  test('a tween takes one of its columns, and it goes on with the other', () => {
    const { world, eid, spawn, Position, x, y, step } = createGame();
    const hero = spawn();
    x[hero] = y[hero] = 100;
    play(world, eid, follow(Position, { goal: Position, of: hero, halfLife: 100 }));
    tween(world, eid, x, { to: -8, duration: 50 });
    step(100, 100);
    expect([x[eid], y[eid]]).toEqual(near(-8, 75));
  });

  test('it is cross-faded in and out like any clip', () => {
    const { world, eid, x, clip, trace, read } = createFollower({ speed: 1e6 }, { slot: 'camera' });
    expect(trace(read, 10)).toEqual([100]);
    play(world, eid, track(x, { from: 0, to: 0, loops: Infinity }), { slot: 'camera', crossFade: 100 });
    expect(trace(read, 25, 75)).toEqual(near(75, 0));
    play(world, eid, clip, { slot: 'camera', crossFade: 100 });
    expect(trace(read, 25, 75, 10)).toEqual(near(25, 100, 100));
  });

  test('a rollback replays the same bits, and the same end', () => {
    const { world, eid, spawn, kill, x, step, trace } = createGame();
    const hero = spawn();
    tween(world, hero, x, { to: 100, duration: 300 });
    const handle = play(world, eid, follow(x, { goal: x, of: hero, spring: { bounce: 0.4 } }));
    step(50);
    const [saved, columns] = [snapshot(world), x.slice()];
    const first = trace(() => x[eid], ...frames(70));
    stop(world, handle);
    step(...frames(70));
    x.set(columns);
    restore(world, saved);
    expect(trace(() => x[eid], ...frames(70))).toEqual(first);
    kill(hero);
    step(1);
    expect(isAlive(world, handle)).toBe(false);
  });
});

describe('refusals', () => {
  const { world, eid, Position, x, y } = createGame();
  const one = (spec) => () => follow(x, { goal: y, halfLife: 1, ...spec });

  test.each([
    ...[0, -1, NaN, Infinity, '9'].map((halfLife) => [
      one({ halfLife }),
      /follow: halfLife must be finite and above 0/,
    ]),
    [one({ halfLife: undefined }), /give a halfLife, a spring or a speed/],
    [one({ spring: {} }), /halfLife and spring cannot go together/],
    [one({ speed: 0 }), /follow: speed/],
    [one({ deadZone: -1 }), /follow: deadZone/],
    [one({ offset: { z: 1 } }), /offset.z names no field/],
    [one({ deadZone: 1, as: 'color' }), /deadZone and a colour/],
    [one({ as: () => 0 }), /follow: as/],
    [one({ of: 0.5 }), /follow: of/],
    [one({ halflife: 1 }), /halfLife/],
    [one({ fields: [] }), /follow: fields/],
    [() => follow(new Sprite(), { goal: new Sprite(), halfLife: 1 }), /Name some, as in fields/],
    [one({ goal: undefined }), /follow: goal/],
    [one({ goal: Position }), /goal is of another shape.*\.x, \.y/],
    [() => follow(Position, { goal: x, halfLife: 1 }), /goal is of another shape.*one number/],
    [() => follow(Position, { goal: { x, z: y }, halfLife: 1 }), /goal is of another shape.*'z'/],
    [() => sequence([one({})()]), /is a follow, which cannot go in a group/],
    [() => play(world, eid, one({ of: 'hero' })()), /the role 'hero' has no entity/],
    [() => play(world, eid, one({ of: 99_999 })()), /the follower's of/],
    [() => play(world, eid, one({ goal: new Float32Array(0) })()), /the follower's goal.*too short/],
  ])('case %#', (act, message) => {
    expect(act).toThrow(message);
    expect(animationCount(world)).toBe(0);
  });
});
