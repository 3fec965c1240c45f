// Also on: bitecs-0.3, simd
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { createMixerModel } from '../support/mixer-model.js';
import { scaled } from '../support/runs.js';

const { animationCount, blend, parallel, play, samples, sequence, Tween, track } = bitween;

const ramp = fc.tuple(fc.nat(99), fc.nat(99));
const single = fc.record({
  ramps: fc.oneof(fc.record({ x: ramp }), fc.record({ y: ramp }), fc.record({ x: ramp, y: ramp })),
  duration: fc.constantFrom(30, 110),
  isEndless: fc.boolean(),
  form: fc.constantFrom('track', 'samples', 'parallel', 'sequence'),
});
const blended = fc.record({ ends: fc.tuple(single, single), isEndless: fc.constant(true) });

const options = (layers) =>
  fc.record({
    layer: fc.constantFrom(...layers),
    crossFade: fc.constantFrom(0, 25, 60, 60, 200),
    weight: layers.length > 1 ? fc.constantFrom(1, 1, 1, 0.5, 0) : fc.constant(1),
    fadeOut: layers.length > 1 ? fc.constantFrom(0, 0, 20, 50) : fc.constant(0),
    hold: fc.boolean(),
    keepPhase: fc.boolean(),
  });

const scriptOf = (layers, ...more) =>
  fc.array(
    fc.oneof(
      { weight: 5, arbitrary: fc.tuple(fc.constant('step'), fc.oneof(fc.nat(20), fc.nat(150))) },
      { weight: 5, arbitrary: fc.tuple(fc.constant('play'), fc.nat(2), options(layers)) },
      {
        weight: 3,
        arbitrary: fc.tuple(fc.constantFrom('pause', 'resume', 'reverse', 'seek', 'stop'), fc.nat(2), fc.nat(120)),
      },
      ...more,
    ),
    { minLength: 5, maxLength: 30, size: 'max' },
  );

function toClip(spec, target, pace) {
  if (spec.ends)
    return blend(
      spec.ends.map((end, at) => ({ at, clip: toClip(end, target) })),
      { by: pace },
    );
  const { ramps, duration, isEndless, form } = spec;
  const timing = { loops: isEndless ? Infinity : 1 };
  const entries = Object.entries(ramps);
  const valuesAt = (share) => Object.fromEntries(entries.map(([key, [from, to]]) => [key, from + (to - from) * share]));
  const part = (start, end, more) =>
    track(target, {
      from: valuesAt(start),
      to: valuesAt(end),
      duration: duration * (end - start),
      entity: 'joint',
      ...more,
    });
  if (form === 'track') return part(0, 1, timing);
  if (form === 'sequence') return sequence([part(0, 0.5), part(0.5, 1)], timing);
  const ofColumn = ([key, [from, to]]) =>
    form === 'samples'
      ? samples([target, key], { times: [0, duration], values: [from, to], entity: 'joint' })
      : track([target, key], { from, to, duration, entity: 'joint' });
  return parallel(entries.map(ofColumn), timing);
}

function compare(given, script, sort) {
  resetIds();
  const { world, eid, Position, spawn, step, query } = createGame();
  const joint = sort === 'role' ? spawn() : eid;
  const object = { x: 0, y: 0 };
  const pace = new Float64Array(64);
  const specs = given.map((spec, name) => ({ ...spec, name }));
  const clips = specs.map((spec) => toClip(spec, sort === 'object' ? object : Position, pace));
  const shown = () => (sort === 'object' ? [object.x, object.y] : [Position.x[joint], Position.y[joint]]);
  const model = createMixerModel();
  let [handles, told, saved] = [[], new Map()];
  const shared = {
    cast: { joint },
    onComplete: (_world, _eid, handle) => told.set(handle, 'complete'),
    onCancel: (_world, _eid, handle, reason) => told.set(handle, reason),
  };

  const does = {
    step(ms, _, fraction) {
      step(ms + fraction);
      model.step(ms + fraction);
      expect(handles.map((handle) => told.get(handle))).toEqual(model.all().map(({ ending }) => ending));
    },
    play(clip, options) {
      const handle = play(world, eid, clips[clip], { ...shared, ...options, slot: `${options.layer}` });
      const place = model.play(specs[clip], options);
      handles[place] ??= handle;
      expect(handle).toBe(handles[place]);
    },
    pace: (value) => model.setPace((pace[eid] = value)),
    snapshot: () =>
      (saved = [bitween.snapshot(world), model.snapshot(), [...handles], new Map(told), shown(), pace[eid]]),
    restore() {
      if (!saved) return;
      [handles, told, [object.x, object.y], pace[eid]] = [[...saved[2]], new Map(saved[3]), saved[4], saved[5]];
      [Position.x[joint], Position.y[joint]] = saved[4];
      bitween.restore(world, saved[0]);
      model.restore(saved[1]);
    },
  };

  function control(name, age, ms, weight) {
    const [animation, handle] = [model.all().at(-1 - age), handles.at(-1 - age)];
    // What a weight on layer 0 shows depends on what the clip first found, which has tests of its own.
    if (!animation || animation.ending || (animation.layer === 0 && (name === 'setWeight' || name === 'fadeOut')))
      return;
    if (name === 'fadeOut') bitween.stop(world, handle, { fadeOut: ms });
    else bitween[name](world, handle, ...(name === 'setWeight' ? [weight, ms] : [ms]));
    model[name](animation, ...(name === 'setWeight' ? [weight, ms] : [ms]));
  }

  for (const [i, [name, first, second, weight]] of script.entries()) {
    const fraction = Math.sqrt(i + 0.3) / 7;
    if (does[name]) does[name](first, second, fraction);
    else control(name, first, name === 'setWeight' ? second : second + fraction, weight);
    expect(shown(), `action ${i}`).toEqual(Object.values(model.values()).map((value) => expect.closeTo(value, 7)));
    expect(animationCount(world)).toBe(model.all().filter(({ ending }) => !ending).length);
  }
  bitween.stopAll(world, eid);
  step(0);
  expect([animationCount(world), query(Tween)]).toEqual([0, []]);
}

const sorts = fc.constantFrom('columns', 'object', 'role');
const three = (clip) => fc.array(clip, { minLength: 3, maxLength: 3 });

test('a slot under random plays, cross-fades and controls does what the model does', async () => {
  await fc.assert(fc.property(three(single), scriptOf([0]), sorts, compare), { seed: 14, numRuns: scaled(1500) });
});

test('so do layers, weights and blends, with rollbacks among the controls', async () => {
  const script = scriptOf(
    [0, 1, 2],
    fc.tuple(fc.constant('setWeight'), fc.nat(2), fc.constantFrom(0, 40), fc.constantFrom(0, 0.25, 1)),
    fc.tuple(fc.constant('fadeOut'), fc.nat(2), fc.nat(120)),
    fc.tuple(fc.constant('pace'), fc.constantFrom(0, 0.25, 0.5, 1)),
    fc.tuple(fc.constantFrom('snapshot', 'restore')),
  );
  const clip = fc.oneof({ weight: 2, arbitrary: single }, blended);
  await fc.assert(fc.property(three(clip), script, sorts, compare), { seed: 15, numRuns: scaled(3000) });
});
