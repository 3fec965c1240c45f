// Also on: simd

import * as bitween from 'bitween';
import { describe, expect, test } from 'vitest';
import framesReference from '../reference/frames.json';
import playbackReference from '../reference/playback.json';
import timelineReference from '../reference/timeline.json';
import { createGame } from '../support/game.js';

const { createTimeline, frameAt, frames, inspect, play, seek, track, valueAt, wait } = bitween;
const named = ({ cases }) => cases.map((sample) => [sample.name, sample]);
const near = (value) =>
  Array.isArray(value) ? value.map(near) : typeof value === 'number' ? expect.closeTo(value, 4) : value;
const nearAll = (see) => Object.fromEntries(Object.entries(see).map(([key, value]) => [key, near(value)]));

describe("Qt's animations", () => {
  const UNWRITTEN = 123456;

  test.each(named(playbackReference))('%s', (_name, sample) => {
    const { world, eid, step } = createGame();
    const columns = [];
    const build = ({ type, children, loops = 1, ...spec }) => {
      const timing = { loops: Number(loops) };
      if (type === 'wait') return bitween.sequence([wait(spec.duration)], timing);
      if (type !== 'track') return bitween[type](children.map(build), timing);
      columns.push(new Float64Array(2).fill(UNWRITTEN));
      return track(columns.at(-1), { ...spec, ...timing });
    };
    let completed;
    const onComplete = () => (completed = true);
    const handle = play(world, eid, build(sample.clip), { autoplay: false, direction: sample.direction, onComplete });
    expect(inspect(world, handle)).toMatchObject({
      duration: Number(sample.duration),
      totalDuration: Number(sample.totalDuration),
    });

    for (const [i, { do: action, see }] of sample.steps.entries()) {
      const [name, argument] = action;
      completed = false;
      if (name === 'advance') step(argument);
      else bitween[name === 'direction' ? 'setDirection' : name](world, handle, argument);
      const values = columns.map((column) => (column[eid] === UNWRITTEN ? null : column[eid]));
      expect({ ...inspect(world, handle), values, completed }, `step ${i}: ${action}`).toMatchObject(nearAll(see));
    }
  });
});

describe('QTimeLine', () => {
  test.each(named(framesReference))('%s', (_name, { name, tables, ...spec }) => {
    const { world, eid, x } = createGame();
    const clip = frames(x, spec);
    for (const { direction, rows } of tables) {
      const handle = play(world, eid, clip, { autoplay: false, direction });
      for (const [ms, value, frame] of rows) {
        seek(world, handle, ms);
        expect([valueAt(clip, ms), frameAt(clip, ms, direction), x[eid]], `${direction} at ${ms}`).toEqual([
          near(value),
          frame,
          frame,
        ]);
      }
    }
  });
});

describe('QQuickTimeLine', () => {
  test.each(named(timelineReference))('%s', (_name, sample) => {
    const { world, x, spawn, step } = createGame();
    const eids = sample.values.map(() => spawn());
    for (const [i, value] of sample.values.entries()) x[eids[i]] = value;
    const line = createTimeline(world);
    const calls = [];
    const perform = ([name, index, ...rest]) => {
      if (name === 'advance') return step(index);
      if (name === 'callback') return line.callback(eids[index], x, () => calls.push(rest[0]));
      if (name === 'syncTo') return line.syncTo(eids[index], x, eids[rest[0]], x);
      if (name.startsWith('move')) return line[name](eids[index], x, rest[0], { duration: rest[1], ease: rest[2] });
      return line[name](eids[index], x, ...rest);
    };

    for (const [i, { do: action, see }] of sample.steps.entries()) {
      const returns = perform(action);
      const seen = { values: eids.map((eid) => x[eid]), isActive: line.isActive(), calls: calls.splice(0), returns };
      expect(seen, `step ${i}: ${action}`).toMatchObject(nearAll({ calls: [], ...see }));
    }
  });
});
