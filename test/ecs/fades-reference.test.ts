// Also on: simd

import { readFileSync } from 'node:fs';
import { createFadeGroup, visibilitySystem } from 'bitween';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const { fields, cases } = JSON.parse(readFileSync('test/reference/fades.json', 'utf8'));

test.each(cases)("as digiKam's controller does: $name", ({ items, duration, ease, steps, after, skip = [] }) => {
  const { world, spawn, x: opacity, y: visible } = createGame();
  const eids = Array.from({ length: items }, () => spawn());
  const numbers = (list) => list.map((eid) => eids.indexOf(eid)).sort();
  const removed = [];
  const group = createFadeGroup(world, {
    duration,
    ease,
    into: { opacity, visible },
    onHiddenAndRemoved: (_, eid) => removed.push(eid),
  });
  for (const [i, [method, argument]] of steps.entries()) {
    if (method === 'step') visibilitySystem(world, argument);
    else group[method](typeof argument === 'number' ? eids[argument] : (argument ?? undefined));
    const ours = {
      opacity: eids.map((eid) => expect.closeTo(opacity[eid], 5.7)),
      visible: eids.map((eid) => visible[eid]),
      state: group.state(),
      isVisible: group.isVisible(),
      shallBeShown: group.shallBeShown(),
      items: numbers(group.items()),
      visibleItems: numbers(group.visibleItems()),
      notFadingOut: numbers(group.visibleItems({ includeFadingOut: false })),
      removed: numbers(removed.splice(0)),
    };
    for (const [n, field] of fields.entries())
      if (!skip.includes(field)) expect(after[i][n], `${field} after step ${i}`).toEqual(ours[field]);
  }
});
