// Also on: bitecs-0.3, simd

import { createFadeGroup, Visibility, visibilitySystem } from 'bitween';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGame, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const DURATION = 64;

const stateOf = ({ ms, goal }) =>
  goal ? (ms === DURATION ? 'visible' : 'fadingIn') : ms === 0 ? 'hidden' : 'fadingOut';

/** The rules of a group, with every item keeping its own progress. `removed` collects what leaves by hiding. */
function createModel(removed) {
  const own = { ms: 0, goal: false };
  const items = new Map();
  const flags = { visible: false, shall: true, chosen: undefined };
  const goalFor = (item) => flags.visible && (flags.chosen ? flags.chosen === item : flags.shall);
  const sweep = () => {
    for (const [eid, item] of items) if (item.leaves && item.ms === 0) removed.push(eid) && items.delete(eid);
  };
  const aim = (fade, goal, { immediate }) => Object.assign(fade, { goal, ms: immediate ? goal * DURATION : fade.ms });
  const aimAll = (change, options) => {
    Object.assign(flags, change);
    aim(own, goalFor(flags.chosen), options);
    for (const item of items.values()) if (!item.leaves) aim(item, goalFor(item), options);
  };
  const aimOne = (eid, goal, options, leaves) => {
    Object.assign(aim(items.get(eid), goal, options), { leaves });
    sweep();
  };
  return {
    own,
    items,
    add(eid) {
      const item = items.get(eid);
      if (!item) items.set(eid, flags.chosen ? { ms: 0, goal: false } : { ...own });
      else if (item.leaves) Object.assign(item, { leaves: false, goal: goalFor(item) });
    },
    remove: (eid) => items.delete(eid),
    setVisible: (visible, options) => aimAll({ visible }, options),
    setShallBeShown: (shall, options) => aimAll({ shall, chosen: undefined }, options),
    setItemThatShallBeShown: (eid, options) => aimAll({ chosen: items.get(eid) }, options),
    showItem: (eid, options) => aimOne(eid, true, options, false),
    hideItem: (eid, options) => aimOne(eid, false, options, items.get(eid).leaves),
    hideAndRemoveItem: (eid, options) => aimOne(eid, false, options, true),
    step(ms) {
      for (const fade of [own, ...items.values()])
        fade.ms = Math.min(Math.max(fade.ms + (fade.goal ? ms : -ms), 0), DURATION);
      sweep();
    },
  };
}

const METHODS = [
  'add',
  'add',
  'add',
  'remove',
  'setVisible',
  'setVisible',
  'setVisible',
  'setShallBeShown',
  'setItemThatShallBeShown',
  'showItem',
  'hideItem',
  'hideAndRemoveItem',
  'kill',
];
const action = fc.record({
  method: fc.constantFrom(...METHODS),
  group: fc.nat(1),
  entity: fc.nat(3),
  flag: fc.constantFrom(true, true, false),
  immediate: fc.constantFrom(false, false, false, true),
  ms: fc.constantFrom(0, 0, 5, 20, 70),
});

test('random calls, steps and removals, from callbacks too, do what the model does', async () => {
  const script = fc.array(action, { minLength: 20, maxLength: 60, size: 'max' });
  const property = fc.property(script, script, (outer, givenInner) => {
    resetIds();
    const { world, spawn, kill } = createGame();
    const eids = [spawn(), spawn(), spawn(), spawn()];
    const inner = [...givenInner];
    const [expectedGone, gone, killed] = [[], [], new Set()];
    const meddle = () => inner.length > 0 && perform(inner.pop());
    const options = { duration: DURATION, ease: 'inQuad', onStateChange: meddle, onItemStateChange: meddle };
    const groups = [0, 1].map(() =>
      createFadeGroup(world, { ...options, onHiddenAndRemoved: (_world, eid) => gone.push(eid) && meddle() }),
    );
    const models = groups.map(() => createModel(expectedGone));

    // The model goes first, since the real call may run callbacks that act again.
    function perform({ method, group, entity, flag, immediate }) {
      const eid = eids[entity];
      if (method === 'kill') {
        for (const model of models) model.remove(eid);
        killed.add(eid);
        kill(eid);
        eids[entity] = spawn();
        return;
      }
      if (method.includes('Item') && !models[group].items.has(eid)) return;
      const argument = /^set(Visible|Shall)/.test(method)
        ? flag
        : method === 'setItemThatShallBeShown' && !flag
          ? undefined
          : eid;
      for (const target of [models[group], groups[group]]) target[method](argument, { immediate });
    }

    for (const each of outer) {
      perform(each);
      for (const model of models) model.step(each.ms);
      visibilitySystem(world, each.ms);
      for (const [i, { own, items }] of models.entries()) {
        const real = groups[i];
        expect([real.state(), real.items().map((eid) => [eid, real.itemState(eid)])]).toEqual([
          stateOf(own),
          [...items].map(([eid, item]) => [eid, stateOf(item)]),
        ]);
      }
      for (const eid of eids) {
        const fades = models.flatMap(({ items }) => items.get(eid) ?? []);
        const opacity = fades.reduce((product, { ms }) => product * (ms / DURATION) ** 2, 1);
        const visible = +fades.every(({ ms, goal }) => goal || ms > 0);
        if (fades.length > 0) expect([Visibility.opacity[eid], Visibility.visible[eid]]).toEqual([opacity, visible]);
      }
    }
    // An entity that is removed before its turn is not called back.
    const survivors = (list) => list.filter((eid) => !killed.has(eid)).sort();
    expect(survivors(gone)).toEqual(survivors(expectedGone));
  });
  await fc.assert(property, { seed: 12, numRuns: scaled(300) });
});
