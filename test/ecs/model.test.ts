// Also on: simd

import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, endings, logging, resetIds } from '../support/game.js';
import { createModel, listEvents } from '../support/model.js';
import { scaled } from '../support/runs.js';

const { animationCount, call, inspect, overlap, play, release, sequence, Tween, track, wait } = bitween;

const timing = fc.record({
  delay: fc.constantFrom(0, 0, 10),
  loops: fc.constantFrom(1, 1, 1, 2, 2, 3, 0),
  loopDelay: fc.constantFrom(0, 0, 10),
  yoyo: fc.boolean(),
});

/** Trees of up to three levels, whose leaves have `leaf`'s fields too. */
function trees(leaf, depth = 3) {
  const type = fc.constantFrom('track', 'track', 'track', 'call', 'wait');
  const single = fc.record({ type, duration: fc.constantFrom(10, 20, 40), timing, ...leaf });
  if (depth === 0) return single;
  const children = fc.array(trees(leaf, depth - 1), { minLength: 1, maxLength: 3 });
  return fc.oneof(single, {
    weight: 3,
    arbitrary: fc.record({ type: fc.constantFrom('sequence', 'parallel'), children, timing }),
  });
}

/** Numbers the leaves, and builds the clip. A call sits in the middle of a wait of its duration. */
function build(tree, makeTrack, onCall, leaves = []) {
  const { type, duration, timing } = tree;
  if (tree.children) {
    const steps = tree.children.flatMap((child) => [
      ...(type === 'sequence' && child.overlap ? [overlap(child.overlap)] : []),
      build(child, makeTrack, onCall, leaves),
    ]);
    return bitween[type](steps, timing);
  }
  tree.id = leaves.push(tree) - 1;
  if (type === 'track') return makeTrack(tree);
  return sequence(
    type === 'wait' ? [wait(duration)] : [wait(duration / 2), call(() => onCall(tree.id)), wait(duration / 2)],
    timing,
  );
}

const actions = fc.array(
  fc.oneof(
    { weight: 8, arbitrary: fc.tuple(fc.constant('step'), fc.oneof(fc.nat(30), fc.nat(300))) },
    { weight: 4, arbitrary: fc.tuple(fc.constant('seek'), fc.integer({ min: -20, max: 500 })) },
    {
      weight: 8,
      arbitrary: fc.tuple(
        fc.constantFrom('start', 'start', 'start', 'reverse', 'reverse', 'pause', 'resume', 'stop', 'complete', 'skip'),
      ),
    },
    fc.tuple(fc.constantFrom('pauseAll', 'resumeAll', 'completeAll')),
    fc.tuple(fc.constant('hitStop'), fc.constantFrom(5, 60)),
    fc.tuple(fc.constant('setTimeScale'), fc.constantFrom(0.5, 1, 2)),
    fc.tuple(fc.constant('kill'), fc.constantFrom(0, 1, 1, 2, 2)),
  ),
  { minLength: 5, maxLength: 30, size: 'max' },
);

test('random clips under random controls, steps and removals do what the model does', async () => {
  const property = fc.property(
    trees({
      actor: fc.constantFrom(0, 0, 1, 2),
      sort: fc.constantFrom('column', 'column', 'object', 'map', 'function', 'samples', 'samples'),
    }),
    actions,
    (given, script) => {
      resetIds();
      // A lone track shows its `from` during its delay, which the model leaves out.
      const once = { delay: 0, loops: 1, loopDelay: 0, yoyo: false };
      const tree = structuredClone(
        given.timing.delay > 0 ? { type: 'sequence', children: [given], timing: once } : given,
      );
      const { world, eid, spawn, kill, step, query } = createGame();
      const actors = [eid, spawn(), spawn()];
      const tracks = [];
      const calls = [];
      const log = [];
      const makeTrack = (leaf) => {
        const column = new Float64Array(8).fill(-1);
        const entity = actors[leaf.actor];
        const object = {
          get value() {
            return column[entity];
          },
          set value(value) {
            column[entity] = value;
          },
        };
        const target = { object: [object, 'value'], map: [new Map([[entity, object]]), 'value'] }[leaf.sort] ?? column;
        tracks.push({ ...leaf, column });
        if (leaf.sort === 'samples')
          return bitween.samples(target, { times: [0, leaf.duration], values: [0, 1], entity, ...leaf.timing });
        return track(target, {
          from: 0,
          to: leaf.sort === 'function' ? () => 1 : 1,
          duration: leaf.duration,
          entity,
          ...leaf.timing,
        });
      };
      const handle = play(
        world,
        eid,
        build(tree, makeTrack, (id) => calls.push(id)),
        { autoplay: false, ...endings(log) },
      );
      const model = createModel(tree);
      const removed = new Set();

      for (const [i, [name, amount]] of script.entries()) {
        // Fractions that no sum makes whole keep the clock off boundaries, which the values from Qt cover.
        const argument = name === 'step' || name === 'seek' ? amount + Math.sqrt(i + 0.3) / 7 : amount;
        if (name === 'kill') {
          if (removed.has(amount)) continue;
          removed.add(amount);
          kill(actors[amount]);
          spawn();
          for (const { id, actor } of tracks) if (actor === amount) model.dead.add(id);
          if (amount === 0) break;
        } else {
          model[name](argument);
          if (name === 'step') step(argument);
          else if (name === 'skip') bitween.complete(world, handle, { runCalls: true });
          else if (name === 'hitStop') bitween.hitStop(world, argument, { scale: 0.25 });
          else bitween[name](world, name.endsWith('All') ? eid : handle, argument);
        }
        const { state, time, totalDuration } = inspect(world, handle);
        const values = tracks.map(({ column, actor }) => column[actors[actor]]);
        expect({ state, time, totalDuration, values, log, calls: calls.splice(0).sort() }, `action ${i}`).toEqual({
          state: model.state,
          time: expect.closeTo(model.time, 8),
          totalDuration: model.total,
          values: tracks.map(({ id }) => expect.closeTo(model.values[id] ?? -1, 8)),
          log: model.endings,
          calls: model.calls.splice(0).sort(),
        });
      }

      const last = tracks.map(({ column }) => [...column]);
      if (!removed.has(0)) release(world, handle);
      model.stop();
      step(1000);
      expect([animationCount(world), query(Tween), log, tracks.map(({ column }) => [...column])]).toEqual([
        0,
        [],
        model.endings,
        last,
      ]);
    },
  );
  await fc.assert(property, { seed: 9, numRuns: scaled(1000) });
});

test('tracks that share columns, overlap and read their starts give the same bits and calls however time is split', async () => {
  const leaf = {
    field: fc.constantFrom('x', 'y'),
    end: fc.constantFrom('to', 'by', 'from'),
    value: fc.nat(99),
    overlap: fc.constantFrom(0, 0, 5, 10.3),
    ease: fc.constantFrom('linear', 'outBack', 'inOutSine'),
    interval: fc.constantFrom(0, 0, 0, 7),
  };
  const steps = fc.array(fc.nat(60), { minLength: 1, maxLength: 20, size: 'max' });
  const property = fc.property(trees(leaf), steps, fc.boolean(), (tree, stepList, backward) => {
    const run = (list) => {
      resetIds();
      const { world, eid, Position, x, y, step } = createGame();
      const seen = [];
      const makeTrack = ({ field, end, value, duration, ease, interval, timing }) =>
        track(Position, { [end]: { [field]: value }, duration, ease, interval, ...timing });
      const clip = build(structuredClone(tree), makeTrack, (id) => seen.push([id, x[eid], y[eid]]));
      play(world, eid, clip, { direction: backward ? 'backward' : 'forward' });
      step(...list);
      return [x[eid], y[eid], seen, animationCount(world)];
    };
    expect(run(stepList)).toEqual(run([stepList.reduce((sum, each) => sum + each)]));
  });
  // Always in full: few scenes have tracks that contest a column in a pass that a long step skips.
  await fc.assert(property, { seed: 10, numRuns: 600 });
});

/** Several animations at once, each with callbacks and columns of its own. `onCall` gets its number and the call's. */
function playAll(casts, onCall, log) {
  resetIds();
  const game = createGame();
  const makeTrack = ({ duration, timing }) => track(new Float64Array(64), { to: 1, duration, ...timing });
  const played = casts.map(([given, backward], number) => {
    const tree = structuredClone(given);
    const eid = game.spawn();
    const clip = build(tree, makeTrack, (id) => onCall(number, id));
    const options = {
      direction: backward ? 'backward' : 'forward',
      ...logging(log, `${number} `, ['onStart', 'onComplete']),
    };
    return { eid, handle: play(game.world, eid, clip, options), events: listEvents(tree, backward) };
  });
  // The sort is stable, so ties stay in the order in which the animations were started.
  const expected = played
    .flatMap(({ events }, number) => events.map((event) => ({ ...event, number })))
    .sort((a, b) => a.moment - b.moment);
  return { ...game, played, expected };
}

const casts = fc.array(fc.tuple(trees({}, 2), fc.boolean()), { minLength: 2, maxLength: 5 });
const splits = fc.array(
  fc.oneof(
    fc.nat(8).map((n) => 5 * n),
    fc.nat(900).map((n) => n / 7),
  ),
  { maxLength: 30, size: 'max' },
);

test('callbacks and calls come in the order of their moments, however time is split', async () => {
  const property = fc.property(casts, splits, (given, steps) => {
    const [split, whole] = [steps, []].map((list) => {
      const log = [];
      const { step, expected } = playAll(given, (number, id) => log.push(`${number} ${id}`), log);
      step(...list, 10_000);
      // The model leaves open the order of two calls of one animation at one moment.
      const withoutIds = (name) => name.replace(/ \d+$/, ' call');
      expect(log.map(withoutIds)).toEqual(expected.map(({ number, name }) => withoutIds(`${number} ${name}`)));
      expect([...log].sort()).toEqual(expected.map(({ number, name }) => `${number} ${name}`).sort());
      return log;
    });
    expect(split).toEqual(whole);
  });
  await fc.assert(property, { seed: 12, numRuns: scaled(400) });
});

test('a call does not run once an earlier one has ended its animation or its entity, however time is split', async () => {
  const property = fc.property(casts, splits, fc.nat(4), fc.boolean(), (given, steps, shift, kills) => {
    const victimOf = (number) => (number + shift) % given.length;
    const calls = [];
    const removed = new Set();
    const onCall = (number) => {
      const { eid, handle } = played[victimOf(number)];
      calls.push(number);
      if (!kills) bitween.stop(world, handle);
      else if (!removed.has(eid)) kill(eid);
      removed.add(eid);
    };
    const { world, played, expected, kill, step } = playAll(given, onCall, []);
    step(...steps, 10_000);
    const ended = new Set();
    const runs = ({ number, name }) => typeof name === 'number' && !ended.has(number) && ended.add(victimOf(number));
    expect(calls).toEqual(expected.filter(runs).map(({ number }) => number));
  });
  await fc.assert(property, { seed: 13, numRuns: scaled(400) });
});
