import * as bitween from 'bitween';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { createModel } from '../support/model.js';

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
        fc.constantFrom('start', 'start', 'start', 'reverse', 'reverse', 'pause', 'resume', 'stop', 'complete'),
      ),
    },
    fc.tuple(fc.constant('setTimeScale'), fc.constantFrom(0.5, 1, 2)),
    fc.tuple(fc.constant('kill'), fc.constantFrom(0, 1, 1, 2, 2)),
  ),
  { minLength: 5, maxLength: 30, size: 'max' },
);

test('random clips under random controls, steps and removals do what the model does', () => {
  const property = fc.property(trees({ actor: fc.constantFrom(0, 0, 1, 2) }), actions, (given, script) => {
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
      tracks.push({ ...leaf, column });
      return track(column, { from: 0, to: 1, duration: leaf.duration, entity: actors[leaf.actor], ...leaf.timing });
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
        else bitween[name](world, handle, argument);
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
  });
  fc.assert(property, { seed: 9, numRuns: 600 });
});

test('tracks that share columns, overlap and read their starts give the same bits and calls however time is split', () => {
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
  fc.assert(property, { seed: 10, numRuns: 600 });
});
