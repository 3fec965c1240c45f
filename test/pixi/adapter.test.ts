// Also on: bitecs-0.3, pixi-8.5

import * as bitecs from 'bitecs';
import { createFadeGroup, frames, play, tween, Visibility, visibilitySystem } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { Container, Particle, Sprite, Texture, Ticker } from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { createGame, isOldBitecs } from '../support/game.js';

function createScene() {
  const game = createGame();
  const Scale = { x: new Float32Array(64), y: new Float32Array(64) };
  const Look = { angle: [], alpha: new Float32Array(64), tint: new Uint32Array(64) };
  const mapping = {
    position: game.Position,
    scale: Scale,
    rotation: [Look, 'angle'],
    alpha: [Look, 'alpha'],
    tint: [Look, 'tint'],
  };
  return { ...game, Scale, Look, view: createPixiAdapter(game.world, mapping) };
}

const shown = (object) => ({
  position: [object.x, object.y],
  scale: object instanceof Particle ? [object.scaleX, object.scaleY] : [object.scale.x, object.scale.y],
  rotation: object.rotation,
  alpha: object.alpha,
  tint: object.tint,
});

describe.each([
  ['Container', () => new Container()],
  ['Sprite', () => new Sprite(Texture.WHITE)],
  ['Particle', () => new Particle(Texture.WHITE)],
])('a %s', (_name, create) => {
  test('shows every mapped column', () => {
    const { world, Position, Scale, Look, view, spawn, step } = createScene();
    const [eid, object] = [spawn(Scale, Look), create()];
    view.bind(eid, object);
    tween(
      world,
      eid,
      { Position, Scale, Look },
      { to: { Position: { x: 2, y: 4 }, Scale: { x: 6, y: 8 }, Look: { angle: 3, alpha: 1, tint: 0x204060 } } },
    );
    step(125);
    view.sync();
    expect(shown(object)).toEqual({ position: [1, 2], scale: [3, 4], rotation: 1.5, alpha: 0.5, tint: 0x102030 });
  });

  test('keeps its own values while its entity lacks a component or a number', () => {
    const { Scale, Look, view, eid, spawn, add, take, x } = createScene();
    const object = Object.assign(create(), { x: 3, rotation: 2, alpha: 0.25 });
    const own = shown(object);
    x[eid] = NaN;
    view.bind(eid, object);
    view.sync();
    spawn(Scale, Look);
    view.sync();
    expect(shown(object)).toEqual(own);
    add(eid, Look);
    view.sync();
    take(eid, Look);
    Look.alpha[eid] = 1;
    view.sync();
    expect(shown(object)).toEqual({ ...own, alpha: 0, tint: 0 });
  });

  test('gets alpha and tint clamped', () => {
    const { Look, view, spawn } = createScene();
    const [eid, object] = [spawn(Look), create()];
    object.tint = 0;
    view.bind(eid, object);
    [Look.alpha[eid], Look.tint[eid]] = [1.25, 0x1000005];
    view.sync();
    expect([object.alpha, object.tint]).toEqual([1, 0xffffff]);
  });

  test.each(['unbind', 'remove', 'reset', 'rebind', 'destroy'])('is left alone after %s', (act) => {
    const { world, eid, x, view, spawn, kill } = createScene();
    const object = create();
    view.bind(eid, object);
    if (act === 'unbind') view.unbind(eid);
    if (act === 'remove') kill(eid);
    if (act === 'reset') bitecs.resetWorld(world);
    if (act === 'rebind') view.bind(eid, new Container());
    if (act === 'destroy') view.destroy();
    spawn();
    x.fill(9);
    view.sync();
    expect(object.x).toBe(0);
  });
});

test('a destroyed sprite is dropped, and the others still move', () => {
  const { world, eid, x, view, spawn, step } = createScene();
  const eids = [eid, spawn(), spawn()];
  const sprites = eids.map(() => new Sprite());
  for (const [i, each] of eids.entries()) {
    view.bind(each, sprites[i]);
    tween(world, each, x, { to: 10 * i });
  }
  sprites[0].destroy();
  step(125);
  view.sync();
  expect([sprites[1].x, sprites[2].x]).toEqual([5, 10]);
  expect(bitecs.getEntityComponents(world, eid).length).toBe(bitecs.getEntityComponents(world, eids[1]).length - 1);
});

test('the next holder of an id can be bound before any sync', () => {
  const { eid, x, view, spawn, kill } = createScene();
  const [old, heir] = [new Sprite(), new Sprite()];
  view.bind(eid, old);
  kill(eid);
  view.bind(spawn(), heir);
  x[eid] = 4;
  view.sync();
  expect([old.x, heir.x]).toEqual([0, 4]);
});

test('nested pairs, arrays of objects, bare arrays and replaced columns all map', () => {
  const { world, eid, spawn } = createGame();
  const Body = { at: { x: [], y: [] }, spin: new Float32Array(8).fill(2) };
  const Sizes = [];
  const loose = new Float32Array(8).fill(0.5);
  const view = createPixiAdapter(world, { position: Body.at, scale: Sizes, rotation: Body.spin, alpha: loose });
  const whole = spawn(Body, Sizes);
  const [plain, full] = [new Sprite(), new Sprite()];
  view.bind(eid, plain);
  view.bind(whole, full);
  Sizes[whole] = { x: 3, y: 4 };
  Body.at.x = new Float64Array(8).fill(7);
  view.sync();
  expect(shown(full)).toMatchObject({ position: [7, 0], scale: [3, 4], rotation: 2, alpha: 0.5 });
  expect(shown(plain)).toMatchObject({ position: [0, 0], scale: [1, 1], rotation: 0, alpha: 0.5 });
});

test.skipIf(isOldBitecs)('a versioned id reads its own place in the columns', () => {
  const index = bitecs.createEntityIndex(bitecs.withVersioning(8));
  const { world, eid, Position, x, spawn, kill } = createGame({ world: bitecs.createWorld(index) });
  kill(eid);
  const view = createPixiAdapter(world, { position: Position });
  const sprite = new Sprite();
  view.bind(spawn(), sprite);
  x[eid] = 6;
  view.sync();
  expect(sprite.x).toBe(6);
});

test('attach steps and syncs once a tick, until it is detached', () => {
  const { world, eid, x, view } = createScene();
  const [sprite, ticker] = [new Sprite(), new Ticker()];
  view.bind(eid, sprite);
  tween(world, eid, x, { to: 1000, duration: 1000 });
  ticker.lastTime = 0;
  view.attach(ticker);
  const detach = view.attach(ticker);
  ticker.update(50);
  expect(sprite.x).toBe(50);
  detach();
  ticker.update(100);
  expect(sprite.x).toBe(50);
  view.attach(ticker);
  ticker.destroy();
  view.destroy();
});

test('bad input is refused by name', () => {
  const { world, eid, Look, view } = createScene();
  const dead = new Sprite();
  dead.destroy();
  expect(() => createPixiAdapter({})).toThrow(/createPixiAdapter: world/);
  expect(() => createPixiAdapter(world, { postion: Look })).toThrow(/Did you mean 'position'/);
  expect(() => createPixiAdapter(world, { position: Look })).toThrow(/position: there is no field 'x'/);
  expect(() => createPixiAdapter(world, { alpha: Look })).toThrow(/alpha must be one column/);
  expect(() => createPixiAdapter(world, { alpha: [Look, 'alhpa'] })).toThrow(/Did you mean 'alpha'/);
  expect(() => view.bind(50, new Sprite())).toThrow(/bind: eid/);
  expect(() => view.bind(eid, { x: 0 })).toThrow(TypeError);
  expect(() => view.bind(eid, dead)).toThrow(/bind: view .* not destroyed/);
  expect(() => view.attach({})).toThrow(/attach: ticker/);
  view.destroy();
  expect(() => view.bind(eid, new Sprite())).toThrow(/has been destroyed/);
});

test("a frame column chooses among the shared textures, or an object's own", () => {
  const { world, spawn, step } = createGame();
  const Cycle = { frame: new Uint8Array(8) };
  const [shared, own] = [3, 2].map((length) => Array.from({ length }, () => new Texture()));
  const view = createPixiAdapter(world, { frame: [Cycle, 'frame'], textures: shared });
  const objects = [new Sprite(), new Particle(Texture.WHITE), new Container()];
  for (const [i, object] of objects.entries()) {
    const eid = spawn(Cycle);
    view.bind(eid, object, i === 1 ? { textures: own } : {});
    play(world, eid, frames(Cycle.frame, { end: 3, duration: 300, ease: 'linear' }));
  }
  const shown = [50, 100, 100, 100].map((ms) => {
    step(ms);
    view.sync();
    return [shared.indexOf(objects[0].texture), own.indexOf(objects[1].texture)];
  });
  expect(shown).toEqual([
    [0, 0],
    [1, 1],
    [2, 1],
    [2, 1],
  ]);
  expect(objects[2]).not.toHaveProperty('texture');
  expect(() => view.bind(spawn(), new Sprite(), { textures: [] })).toThrow(
    /bind: textures must be an array of one or more/,
  );
  expect(() => createPixiAdapter(world, { textures: shared })).toThrow(/the mapping has no frame/);
});

describe('Visibility', () => {
  test.each([[() => new Sprite()], [() => new Particle(Texture.WHITE)]])(
    "multiplies an object's own alpha, and hides it",
    (create) => {
      const { world, eid, take } = createGame();
      const [view, object] = [createPixiAdapter(world), Object.assign(create(), { alpha: 0.5 })];
      const hud = createFadeGroup(world, { duration: 100, ease: 'linear' });
      const shownAfter = (ms) => {
        visibilitySystem(world, ms);
        view.bind(eid, object);
        view.sync();
        return [object.alpha, object.visible ?? object.alpha > 0];
      };
      hud.add(eid);
      expect(shownAfter(0)).toEqual([0, false]);
      hud.show();
      expect([shownAfter(50), shownAfter(0)]).toEqual([
        [0.25, true],
        [0.25, true],
      ]);
      object.alpha = 1;
      expect(shownAfter(25)).toEqual([0.75, true]);
      hud.hide();
      expect(shownAfter(100)).toEqual([0, false]);
      take(eid, Visibility);
      expect(shownAfter(0)).toEqual([1, true]);
    },
  );

  test.each([
    ['its own', 0.25],
    ['other', 0.25],
    ['the mapped', 0.5],
  ])('multiplies a mapped alpha once, from %s columns', (which, expected) => {
    const { world, Look, view, spawn } = createScene();
    const [eid, sprite] = [spawn(Look), new Sprite()];
    const into = {
      'its own': undefined,
      other: { opacity: [], visible: [] },
      'the mapped': { opacity: [Look, 'alpha'] },
    }[which];
    const hud = createFadeGroup(world, { into });
    Look.alpha[eid] = 0.5;
    view.bind(eid, sprite);
    hud.add(eid);
    hud.show();
    visibilitySystem(world, 125);
    view.sync();
    view.sync();
    expect([sprite.alpha, sprite.visible]).toEqual([expected, true]);
  });
});
