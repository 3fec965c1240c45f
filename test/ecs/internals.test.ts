/** A later bitECS 0.4 may differ inside. Each of these stands for one such, and must be refused, never run wrongly. */
import * as bitecs from 'bitecs';
import { animationSystem, createFadeGroup, tween } from 'bitween';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { isOldBitecs } from '../support/game.js';

const REFUSAL = /internals are not those of 0\.4\.0.*install bitecs@0\.4\.0/;
const contextOf = (world) => world[bitecs.$internal];

describe.skipIf(isOldBitecs)('a world is refused, and left as it was,', () => {
  test.each([
    ['with no entityMasks', (context) => delete context.entityMasks],
    ['with masks that cannot grow', (context) => (context.entityMasks = [new Uint32Array(8)])],
    ['with its entities in an array', (context) => (context.entityComponents = [])],
    ['with no componentMap', (context) => delete context.componentMap],
    ['with its queries in an array', (context) => (context.queries = [])],
    ['with no entityMask', (context) => delete context.entityIndex.entityMask],
    ['with no word on versioning', (context) => delete context.entityIndex.versioning],
  ])('%s', (_, alter) => {
    const world = bitecs.createWorld();
    const eid = bitecs.addEntity(world);
    const x = new Float64Array(4);
    alter(contextOf(world));
    expect(() => tween(world, eid, x, { from: 5, to: 1 })).toThrow(REFUSAL);
    expect(() => animationSystem(world, 16)).toThrow(REFUSAL);
    expect(() => createFadeGroup(world)).toThrow(REFUSAL);
    expect([x[eid], [...contextOf(world).queries]]).toEqual([0, []]);
  });
});

describe.skipIf(isOldBitecs)('a bitECS with the same fields', () => {
  afterEach(() => {
    vi.doUnmock('bitecs');
    vi.resetModules();
  });

  async function stepWith(changes) {
    vi.resetModules();
    vi.doMock('bitecs', () => ({ ...bitecs, ...changes }));
    const fresh = await import('bitween');
    return () => fresh.animationSystem(bitecs.createWorld(), 16);
  }

  /** Runs `act` with a set of queries out of its sight. */
  function without(holder, act) {
    const { queries } = holder;
    holder.queries = new Set();
    act();
    holder.queries = queries;
  }

  test('is accepted if it behaves alike', async () => expect(await stepWith({})).not.toThrow());

  test.each([
    [
      'removeEntity no longer asks every query',
      { removeEntity: (world, eid) => without(contextOf(world), () => bitecs.removeEntity(world, eid)) },
    ],
    [
      "removeComponent no longer asks the component's queries",
      {
        removeComponent: (world, eid, tag) =>
          without(contextOf(world).componentMap.get(tag), () => bitecs.removeComponent(world, eid, tag)),
      },
    ],
    ["it lists an entity's components elsewhere", { getEntityComponents: () => [] }],
    [
      'it wants more of a query than bitween has',
      { removeEntity: (world) => [...contextOf(world).queries].map((query) => query.version.next()) },
    ],
  ])('is refused if %s', async (_, changes) => expect(await stepWith(changes)).toThrow(REFUSAL));
});
