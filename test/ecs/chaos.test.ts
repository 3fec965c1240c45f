// Also on: bitecs-0.3

import * as bitween from 'bitween';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const {
  animationCount,
  call,
  createTimeline,
  custom,
  frames,
  inspect,
  parallel,
  play,
  release,
  sequence,
  stopAll,
  Tween,
  track,
  wait,
} = bitween;
const CONTROLS = [
  'start',
  'pause',
  'resume',
  'stop',
  'complete',
  'reverse',
  'release',
  'seek',
  'seek',
  'setTimeScale',
  'setWeight',
  'playForward',
  'playBackward',
  'fadeOut',
];

/** Plays a scene in which the game and every callback do whatever `choices` says, until those run out. */
function runScene(choices, kernel) {
  resetIds();
  const { world, Position, x, y, spawn, kill, take, step, query } = createGame({ size: 8, use: kernel });
  const pick = (options) => options[(choices.pop() ?? 0) % options.length];
  const eids = [spawn(), spawn(), spawn()];
  const createThing = () => ({ alpha: 1, scale: { x: 1 }, destroyed: false });
  const things = [createThing(), createThing()];
  const fault = new Error('a value function has failed');
  let controller = new AbortController();
  const runs = new Map();
  const history = [];

  const meddle = (name) => () => {
    history.push([name, ...x, ...y].join());
    if (choices.length > 0 && pick([true, false])) act();
  };
  const line = createTimeline(world, { onUpdate: meddle('line update'), onComplete: meddle('line complete') });
  const timing = () => ({
    delay: pick([0, 0, 7]),
    loops: pick([1, 1, 2, Infinity]),
    loopDelay: pick([3, 20]),
    yoyo: pick([true, false]),
  });
  const fail = () => {
    throw fault;
  };
  const leaf = () =>
    pick([
      () =>
        track(Position, { to: pick([{ x: 1 }, { y: 2 }, { x: 3, y: 4 }]), duration: pick([0, 10, 30]), ...timing() }),
      () => track(x, { by: 5, speed: 300, interval: pick([0, 4]), entity: pick(eids), ...timing() }),
      () => frames(y, { end: 5, duration: 20, onFrame: meddle('frame') }),
      () => custom({ duration: pick([0, 15, Infinity]), update: meddle('custom') }),
      () => call(meddle('call')),
      () => wait(5),
      () => bitween.flipbook(y, { frames: [1, 2, 3], fps: 200, entity: 'part', onFrame: meddle('page'), ...timing() }),
      () =>
        bitween.samples(Position, {
          times: [0, 25],
          values: [1, 2, 7, 8],
          entity: pick([undefined, 'part']),
          ...timing(),
        }),
      () =>
        track(pick(things), { to: pick([{ alpha: 0, scale: 2 }, () => ({ scale: 3 })]), duration: 10, ...timing() }),
      () =>
        pick([
          bitween.shake(pick(things).scale, { strength: 1 }),
          bitween.flash(pick(things), { to: { alpha: 2, scale: 2 } }),
        ]),
      () =>
        track(Position, {
          by: pick([() => ({ y: 1 }), () => 2, fail]),
          duration: pick([0, 10]),
          blend: pick(['add', 'replace']),
          ...timing(),
        }),
    ])();
  const clip = (depth) =>
    depth > 0 && pick([true, true, false])
      ? pick([sequence, parallel])([clip(depth - 1), clip(depth - 1)], timing())
      : leaf();

  const joint = (entity) => bitween.samples(Position, { times: [0, pick([25, 30])], values: [1, 2, 7, 8], entity });
  const figure = () => parallel([joint(undefined), joint('part'), joint(pick(eids))], timing());
  const stride = () =>
    pick([
      figure,
      () =>
        parallel([
          joint('part'),
          sequence([wait(9), call(meddle('step'))]),
          bitween.shake(x, { strength: 1, duration: 20 }),
        ]),
      () => track(pick(things), { to: pick([{ alpha: 0 }, fail]), duration: pick([0, 10]) }),
      () => bitween.flipbook(y, { frames: [1, 2], fps: 100 }),
    ])();
  const blended = () =>
    bitween.blend(
      [1, 3, 7].map((at) => ({ at, clip: stride() })),
      { by: x },
    );
  const follower = () =>
    pick([
      () => bitween.follow(Position, { goal: Position, of: 'part', halfLife: 9, offset: 1 }),
      () => bitween.follow(x, { goal: y, of: pick(eids), spring: { duration: 40 }, deadZone: 0.5 }),
      () => bitween.follow([pick(things), 'alpha'], { goal: x, speed: 90 }),
      () => bitween.follow(y, { goal: [pick(things), 'alpha'], halfLife: 5 }),
    ])();

  function playAny() {
    const run = { started: 0, ended: 0 };
    const hooks = Object.fromEntries(
      ['onStart', 'onUpdate', 'onLoop', 'onStateChange'].map((name) => [name, meddle(name)]),
    );
    for (const name of ['onComplete', 'onCancel']) hooks[name] = () => ++run.ended && meddle(name)();
    const autoplay = pick([true, true, false]);
    run.started += autoplay;
    runs.set(
      play(world, pick(eids), pick([() => clip(2), () => clip(2), figure, blended, follower])(), {
        ...hooks,
        autoplay,
        showFrom: pick([true, false]),
        cast: { part: pick(eids) },
        ...pick([
          {},
          {
            slot: pick(['body', 'body', 'arms']),
            crossFade: pick([0, 8, 40]),
            hold: pick([true, false]),
            restart: pick([true, false]),
            keepPhase: pick([true, false]),
          },
        ]),
        ...pick([
          {},
          {
            layer: pick([0, 1, 1, 2]),
            weight: pick([1, 0.5]),
            fadeOut: pick([0, 9]),
            onFrameStart: meddle('page start'),
          },
        ]),
        signal: pick([undefined, controller.signal]),
        keep: pick([true, false]),
        direction: pick(['forward', 'backward']),
      }),
      run,
    );
  }

  function control() {
    const [handle, name] = [pick([0, ...runs.keys()].slice(-4)), pick(CONTROLS)];
    const status = bitween.isAlive(world, handle) ? inspect(world, handle) : undefined;
    const end = { start: NaN, playForward: status?.totalDuration, playBackward: 0 }[name];
    if (name.startsWith('play') && status?.totalDuration === 0) return;
    if (end !== undefined && status?.state === 'stopped' && status.time !== end) runs.get(handle).started++;
    if (name === 'start') bitween.start(world, handle, { fresh: pick([true, false]) });
    else if (name === 'setWeight') bitween.setWeight(world, handle, pick([0, 0.5, 1]), pick([0, 12]));
    else if (name === 'fadeOut') bitween.stop(world, handle, { fadeOut: 12 });
    else bitween[name](world, handle, name === 'complete' ? { runCalls: pick([true, false]) } : pick([0, 2, 10, 33]));
  }

  function replaceEntity() {
    const place = pick([0, 1, 2]);
    kill(eids[place]);
    eids[place] = spawn();
  }

  function replaceThing() {
    const place = pick([0, 1]);
    things[place].destroyed = true;
    things[place] = createThing();
  }

  function abort() {
    const old = controller;
    controller = new AbortController();
    old.abort();
  }

  function orFault(run) {
    try {
      run();
    } catch (error) {
      if (error !== fault) throw error;
      history.push('fault');
    }
  }

  function act() {
    const value = [pick(eids), pick([x, y])];
    const queue = () =>
      pick([
        () => line.move(...value, 9, { duration: 12 }),
        () => line.set(...value, 6),
        () => line.callback(...value, meddle('cue')),
        () => line.reset(...value),
        line.complete,
        line.syncAll,
      ])();
    const drop = () =>
      pick([
        () => stopAll(world, pick([value[0], value[0], bitween.ALL_ENTITIES]), pick([undefined, x])),
        () => take(value[0], Tween),
        replaceEntity,
        replaceThing,
        abort,
      ])();
    const onAll = () =>
      bitween[pick(['pauseAll', 'resumeAll', 'completeAll'])](world, value[0], pick([undefined, x, things[0]]));
    pick([playAny, playAny, control, control, control, control, queue, queue, drop, onAll])();
  }

  while (choices.length > 0) {
    orFault(act);
    if (pick([true, false])) orFault(() => step(pick([0, 1, 5, 10, 90])));
  }
  for (const handle of runs.keys()) orFault(() => release(world, handle));
  orFault(line.clear);
  // A cross-fade outlasts an animation that has completed.
  step(50);
  expect([animationCount(world), query(Tween), line.isActive(), [...x, ...y].every(Number.isFinite)]).toEqual([
    0,
    [],
    false,
    true,
  ]);
  expect([...runs.values()].filter(({ started, ended }) => started !== ended)).toEqual([]);
  return history;
}

test('whatever callbacks do, each run ends once, nothing is left over, and the kernels agree', () => {
  const property = fc.property(fc.array(fc.nat(5039), { minLength: 200, maxLength: 900, size: 'max' }), (choices) => {
    expect(runScene([...choices], 'simd')).toEqual(runScene([...choices], 'js'));
  });
  fc.assert(property, { seed: 11, numRuns: scaled(200), unbiased: true, endOnFailure: true });
});
