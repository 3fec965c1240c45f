// Also on: bitecs-0.3, simd

import * as bitecs from 'bitecs';
import * as bitween from 'bitween';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { addMorph, along, animationCount, animationSystem, call, configure, createFadeGroup, createTimeline } = bitween;
const { custom, defineMorph, finished, frames, inspect, isAlive, Morph, morphOutput, parallel, play, punch } = bitween;
const { restore, retarget, sequence, setChannelScale, shake, snapshot, stop, Tween, track, tween, Visibility } =
  bitween;

const createFace = () =>
  defineMorph({
    base: { position: Float32Array.of(0, 0) },
    targets: { smile: { position: Float32Array.of(8, 4) } },
    keys: { positions: [0, 1], weights: [[0], [1]] },
  });

/** A scene in which the game and every callback do what `choices` says. All of the game's own state is in `state`. */
function createScene(choices, kernel) {
  resetIds();
  const { world, Position, x, y, spawn, take, query } = createGame({ size: 8, use: kernel });
  const eids = [spawn(), spawn(), spawn()];
  const face = createFace();
  const things = new Map(eids.map((eid) => [eid, { alpha: 1, visible: true, tint: 0, scale: { x: 1, y: 1 } }]));
  const anyThing = () => things.get(pick(eids));
  const { signal } = new AbortController();
  let state = { next: 0, handles: [], tweens: [], history: [] };
  const pick = (options) => options[(choices[state.next++] ?? 0) % options.length];
  const tags = () => [Tween, Visibility, Morph].map((tag) => query(tag).sort());
  const meddle = (name) => (_, eid) => {
    state.history.push([name, structuredClone(eid), ...x, ...y]);
    if (state.next < choices.length && pick([true, false, false])) act();
  };
  const line = createTimeline(world, { onUpdate: meddle('line update'), onComplete: meddle('line complete') });
  const groups = [{ stagger: 4 }, { channel: 'menu', transition: track(y, { by: 3 }) }].map((options) =>
    createFadeGroup(world, {
      duration: 30,
      onStateChange: meddle('group'),
      onItemStateChange: meddle('item'),
      ...options,
    }),
  );

  const timing = () => ({ delay: pick([0, 0, 7]), loops: pick([1, 1, 2, Infinity]), yoyo: pick([true, false]) });
  const plain = () => ({
    to: pick([1, 20]),
    blend: pick(['replace', 'replace', 'add']),
    ...pick([{ duration: 40, ease: pick(['outBack', 'ease']) }, { spring: { damping: pick([0, 9, 50]) } }]),
    ...timing(),
  });
  const points = [
    [0, 0],
    [5, 1],
    [2, 7],
  ];
  const leaf = () =>
    pick([
      () => track(pick([x, y]), plain()),
      () => track(x, { by: 5, speed: 300, interval: pick([0, 4]), entity: pick(eids) }),
      () => track(face, { to: { playhead: pick([0, 1]) }, duration: 30 }),
      () => pick([shake, punch])(Position, { strength: 2, duration: 60 }),
      () => along(Position, { points, smooth: true, duration: 50 }),
      () => frames(y, { end: 5, duration: 20, onFrame: meddle('frame') }),
      () => custom({ duration: 15, update: meddle('custom') }),
      () => bitween.flipbook(y, { frames: [1, 2, 3], fps: 90, entity: 'part', ...timing() }),
      () => bitween.samples(Position, { times: [0, 50], values: [1, 2, 7, 8], entity: 'part', ...timing() }),
      () => sequence([bitween.wait(3), call(meddle('call'))]),
      () => track(pick([things, anyThing()]), { to: { tint: '#08f', scale: { x: 3 } }, duration: 40, ...timing() }),
      () => track(anyThing().scale, { ...plain(), to: pick([2, { x: 5 }]) }),
      () =>
        pick([
          shake(things, { strength: { scale: 1 }, seed: 'entity' }),
          bitween.flash(things, { to: { alpha: 9, scale: 9 } }),
        ]),
      () => track(pick([Position, anyThing().scale]), { ...plain(), to: (_, eid) => ({ x: y[eid] + 1 }) }),
      () => sequence([bitween.at(4, call(meddle('placed'))), track(x, { by: () => 2, duration: 9 })]),
    ])();
  const joint = (entity) => bitween.samples(Position, { times: [0, 50], values: [1, 2, 7, 8], entity });
  const figure = () => parallel([joint(undefined), joint('part')], timing());
  const blended = () =>
    bitween.blend(
      [figure(), track(anyThing().scale, { to: 4, duration: 30 })].map((clip, i) => ({ at: 9 * i, clip })),
      { by: y },
    );
  const follower = () =>
    bitween.follow(pick([x, y]), { goal: pick([x, y]), of: 'part', offset: 1, spring: { duration: 60 } });
  const options = () => ({
    ...Object.fromEntries(['onStart', 'onLoop', 'onComplete', 'onCancel'].map((name) => [name, meddle(name)])),
    keep: pick([true, false]),
    channel: pick(['default', 'menu']),
    signal: pick([undefined, signal]),
    delay: pick([0, 0, 6]),
  });
  const inSlot = () => ({
    cast: { part: pick(eids) },
    ...pick([{}, { slot: 'body', crossFade: pick([0, 30, 200]), hold: pick([true, false]), keepPhase: true }]),
    ...pick([{}, { layer: pick([0, 1]), weight: pick([1, 0.5]), fadeOut: 9, onFrameStart: meddle('page') }]),
  });

  function act() {
    const [eid, column, group] = [pick(eids), pick([x, y]), pick(groups)];
    const recent = (handles) => pick([0, ...handles].slice(-4));
    const control = () => {
      const name = pick(['start', 'pause', 'resume', 'stop', 'complete', 'reverse', 'release', 'seek', 'setTimeScale']);
      const handle = recent([...state.handles, ...state.tweens.slice(-2)]);
      pick([
        () => bitween[name](world, handle, pick([0, 2, 33])),
        () => bitween[name](world, handle, pick([0, 2, 33])),
        () => bitween.setWeight(world, handle, pick([0.25, 1]), pick([0, 33])),
        () => bitween.stop(world, handle, { fadeOut: 33 }),
      ])();
    };
    const ofItem = (method) => () => group.items().includes(eid) && group[method](eid);
    pick([
      () =>
        state.handles.push(
          play(world, eid, pick([sequence, parallel])([leaf(), leaf()], timing()), { ...options(), ...inSlot() }),
        ),
      () =>
        state.handles.push(
          play(world, eid, pick([leaf, leaf, figure, blended, follower])(), { ...options(), ...inSlot() }),
        ),
      () => state.tweens.push(tween(world, eid, column, { ...plain(), ...options() })),
      () => retarget(world, recent(state.tweens), pick([3, 11])),
      control,
      control,
      pick([
        () => state.tweens.push(tween(world, bitween.NO_ENTITY, [anyThing(), 'alpha'], { ...plain(), ...options() })),
        () =>
          bitween[pick(['pauseAll', 'resumeAll', 'completeAll', 'stopAll'])](
            world,
            pick([eid, -1]),
            pick([undefined, x, things]),
          ),
        () => bitween.complete(world, recent(state.handles), { runCalls: true }),
        () => bitween.hitStop(world, pick([3, 40]), { channel: pick(['default', 'menu']), scale: pick([0, 0.25]) }),
        () => groups[0][pick(['add', 'add', 'remove'])](anyThing()),
      ]),
      pick([() => line.move(eid, column, 9, { duration: 12 }), () => line.callback(eid, column, meddle('cue'))]),
      pick([() => line.setSyncPoint(6), line.syncAll, line.clear, () => line.moveBy(eid, column, 2)]),
      pick([() => group.add(eid), () => group.add(eid), ofItem('hideAndRemoveItem'), ofItem('showItem')]),
      pick([() => group.show(), () => group.hide(), () => group.setDuration(pick([10, 50]))]),
      pick([() => addMorph(world, eid, face), () => take(eid, pick([Tween, Visibility, Morph]))]),
      pick([() => setChannelScale(world, 'menu', pick([0, 0.5, 2])), () => (column[eid] += 0.25)]),
    ])();
  }

  function observe() {
    const [, faded, morphed] = tags();
    return structuredClone([
      [...x, ...y, animationCount(world), line.time(), line.duration(), line.syncPoint()],
      [...state.handles, ...state.tweens].map((handle) => inspect(world, handle)),
      groups.map((group) => [group.state(), group.items(), group.visibleItems()]),
      faded.map((eid) => [Visibility.opacity[eid], Visibility.visible[eid]]),
      morphed.map((eid) => face.playhead[eid]),
      [...things.values()],
      [tags(), bitween.completedEntities(world)],
    ]);
  }

  return {
    /** Plays until `share` of the choices are used, and returns all that has been seen since the start. */
    runTo(share) {
      while (state.next < share * choices.length) {
        act();
        if (pick([true, false])) animationSystem(world, pick([0, 1, 5, 10, 90]));
        state.history.push(observe());
      }
      return JSON.stringify([state.history, observe()]);
    },
    save: (old) => ({
      game: structuredClone({ state, x, y, things, playhead: face.playhead }),
      animations: snapshot(world, old?.animations),
    }),
    load({ game, animations }) {
      state = structuredClone(game.state);
      x.set(game.x);
      y.set(game.y);
      for (const [eid, { scale, ...rest }] of game.things)
        Object.assign(Object.assign(things.get(eid), rest).scale, scale);
      // The playhead of an entity that has no morph is a column like any other.
      Object.assign(face.playhead, new Array(8).fill(0), game.playhead);
      restore(world, animations);
    },
  };
}

test('a restored scene plays again with the same bits and the same callbacks, on both kernels', () => {
  const property = fc.property(fc.array(fc.nat(5039), { minLength: 300, maxLength: 900, size: 'max' }), (choices) => {
    const undisturbed = createScene(choices, 'js').runTo(1);
    const scene = createScene(choices, 'simd');
    const empty = scene.save();
    const spare = scene.save();
    const seenEarly = scene.runTo(0.3);
    const early = scene.save(spare);
    scene.runTo(0.6);
    const late = scene.save();
    expect(scene.runTo(1)).toBe(undisturbed);
    scene.load(early);
    expect(scene.runTo(0)).toBe(seenEarly);
    for (const saved of [early, empty, late, early, late]) {
      scene.load(early);
      scene.load(saved);
      expect(scene.runTo(1)).toBe(undisturbed);
    }
  });
  fc.assert(property, { seed: 21, numRuns: scaled(60), unbiased: true, endOnFailure: true });
});

describe('after a restore', () => {
  test('old handles work again, and later ones stay stale for good', async () => {
    const { world, eid, x, y, step, has, spawn } = createGame();
    const log = [];
    const old = tween(world, eid, x, { to: 100, duration: 100, ...endings(log, 'old ') });
    const saved = snapshot(world);
    step(100, 0);
    const other = spawn();
    const later = [eid, other].map((each) => tween(world, each, y, { to: 1, ...endings(log, 'later ') }));
    const awaited = finished(world, later[0]);

    restore(world, saved);
    expect([isAlive(world, old), has(eid, Tween), has(other, Tween), await awaited]).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const again = tween(world, other, y, { to: 2, duration: 100 });
    for (const handle of later) stop(world, handle);
    expect([later.map((handle) => isAlive(world, handle)), isAlive(world, again)]).toEqual([[false, false], true]);
    step(100);
    expect([x[eid], y[eid], y[other], log]).toEqual([100, 0, 2, ['old onComplete', 'old onComplete']]);
  });

  test('a promise goes on waiting for what is still on its way', async () => {
    const { world, eid, x } = createGame();
    const hud = createFadeGroup(world);
    hud.add(eid);
    hud.show();
    const handle = tween(world, eid, x, { to: 1 });
    const saved = snapshot(world);
    const promises = [finished(world, handle), hud.finished(), hud.finished(eid)];
    restore(world, saved);
    animationSystem(world, 250);
    expect(await Promise.all(promises)).toEqual([true, true, true]);
  });

  test.each(['removeEntity', 'resetWorld'])('an entity that the game brings back after %s goes on', (how) => {
    const { world, eid, x, spawn, kill, has } = createGame();
    const [hud, face] = [createFadeGroup(world, { duration: 100, ease: 'linear' }), createFace()];
    hud.add(eid);
    hud.show();
    addMorph(world, eid, face);
    play(world, eid, parallel([x, face.playhead].map((column) => track(column, { to: 1, duration: 100 }))));
    animationSystem(world, 25);
    const saved = snapshot(world);
    animationSystem(world, 50);
    bitecs[how](world, ...(how === 'removeEntity' ? [eid] : []));
    animationSystem(world, 50);

    expect(spawn()).toBe(eid);
    restore(world, saved);
    expect([Visibility.opacity[eid], ...morphOutput(world, eid, 'position')]).toEqual([0.25, 2, 1]);
    animationSystem(world, 25);
    expect([x[eid], Visibility.opacity[eid], ...morphOutput(world, eid, 'position')]).toEqual([0.5, 0.5, 4, 2]);
    expect([Tween, Visibility, Morph].map((tag) => has(eid, tag))).toEqual([true, true, true]);
    kill(eid);
    expect([animationCount(world), hud.items()]).toEqual([0, []]);
  });

  test('an entity that the game has not brought back stays dead', () => {
    const { world, eid, x, spawn, kill } = createGame();
    const log = [];
    const hud = createFadeGroup(world);
    hud.add(eid);
    tween(world, eid, x, { to: 1, ...endings(log) });
    const saved = snapshot(world);
    kill(eid);
    restore(world, saved);
    x[spawn()] = 7;
    animationSystem(world, 1000);
    expect([x[eid], hud.items(), animationCount(world), log]).toEqual([7, [], 0, ['onCancel']]);
  });

  test('groups and timelines that were idle, or not yet made, are idle', () => {
    const { world, eid, x } = createGame();
    const [before, doomed] = [createFadeGroup(world), createFadeGroup(world)];
    const saved = snapshot(world);
    const [after, line] = [createFadeGroup(world), createTimeline(world)];
    doomed.destroy();
    for (const group of [before, after]) {
      group.add(eid);
      group.show();
    }
    line.move(eid, x, 5);
    snapshot(world);

    restore(world, saved);
    expect([before, after].map((group) => [group.items(), group.isVisible()])).toEqual(new Array(2).fill([[], false]));
    expect(line.isActive()).toBe(false);
    doomed.add(eid);
    line.move(eid, x, 9);
    animationSystem(world, 500);
    expect([x[eid], doomed.items()]).toEqual([9, [eid]]);
  });

  test('it does not matter that the world has grown, changed kernel or been given new arrays', () => {
    const { world, eid, Position, spawn, step } = createGame({ size: 2000, use: 'js' });
    tween(world, eid, Position, { to: { x: 100 }, duration: 100 });
    const saved = snapshot(world);
    configure(world, { kernel: 'simd' });
    for (let i = 0; i < 1500; i++) tween(world, spawn(), Position, { to: { y: 1 } });
    const abandoned = Position.x;
    Position.x = new Float64Array(4000);
    step(...new Array(200).fill(16));

    restore(world, saved);
    step(50);
    expect([Position.x[eid], abandoned[eid], animationCount(world)]).toEqual([50, 0, 1]);
    expect(bitween.activeKernel(world)).toBe('simd');
  });
});

test('a snapshot of another world, a forged one and a call from a callback are refused', () => {
  const [{ world, eid, x, step }, other] = [createGame(), createGame()];
  const foreign = snapshot(other.world);
  const handle = tween(world, eid, x, { to: 1, onUpdate: () => snapshot(world) });
  expect(() => restore(world, foreign)).toThrow(/restore: saved is a snapshot of another world/);
  expect(() => snapshot(world, foreign)).toThrow(/another world/);
  for (const forged of [undefined, { ...foreign }, 3]) expect(() => restore(world, forged)).toThrow(TypeError);
  expect(isAlive(world, handle)).toBe(true);
  expect(() => step(1)).toThrow(/snapshot: called from one of this world's callbacks/);
  expect(snapshot(other.world, foreign)).toBe(foreign);
});
