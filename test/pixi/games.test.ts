// Also on: bitecs-0.3, pixi-8.5
/** What games do round the adapter: tickers, pools, scenes that end, and objects of every sort. */
import * as bitecs from 'bitecs';
import { addMorph, configure, createFadeGroup, defineMorph, morphSystem, tween, visibilitySystem } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import {
  Container,
  Graphics,
  Mesh,
  MeshGeometry,
  Particle,
  Rectangle,
  Sprite,
  Texture,
  TextureSource,
  Ticker,
  UPDATE_PRIORITY,
  VERSION,
} from 'pixi.js';
import { describe, expect, test } from 'vitest';
import { createGame, isOldBitecs } from '../support/game.js';

const textureOf = (size) =>
  new Texture({ source: new TextureSource({ width: size, height: size }), frame: new Rectangle(0, 0, size, size) });

function createScene(mapping = () => ({})) {
  const game = createGame();
  const ticker = new Ticker();
  let now = 0;
  ticker.lastTime = now;
  const view = createPixiAdapter(game.world, { position: game.Position, ...mapping(game) });
  return { ...game, view, ticker, tick: (ms) => ticker.update((now += ms)) };
}

test('the suite runs on the Pixi that it is meant to', () => {
  expect(VERSION.startsWith('8.5.')).toBe(process.env.TEST_PIXI === '8.5');
});

describe('attach', () => {
  test("shows the game's changes in the frame that makes them", () => {
    const { eid, x, view, ticker, tick } = createScene();
    const sprite = new Sprite();
    const rendered = [];
    ticker.add(() => rendered.push(sprite.x), undefined, UPDATE_PRIORITY.LOW);
    view.attach(ticker);
    ticker.add(() => {
      view.bind(eid, sprite);
      x[eid] = 400 + 10 * rendered.length;
    });
    for (let frame = 0; frame < 3; frame++) tick(16);
    expect(rendered).toEqual([400, 410, 420]);
  });

  test('lets time pass once for all the adapters of a world', () => {
    const { world, eid, Position, view, ticker, tick } = createScene();
    const views = [view, createPixiAdapter(world, { position: Position })];
    const sprites = views.map(() => new Sprite());
    for (const [i, each] of views.entries()) each.bind(eid, sprites[i]);
    const detach = views.map((each) => each.attach(ticker));
    tween(world, eid, Position, { to: { x: 100 }, duration: 100 });
    tick(25);
    expect(sprites.map(({ x }) => x)).toEqual([25, 25]);
    detach[0]();
    tick(25);
    detach[1]();
    expect([sprites.map(({ x }) => x), ticker.count]).toEqual([[25, 50], 0]);
  });

  test.each(['between ticks', 'in a callback'])('detaches when the world is deleted %s', (when) => {
    const { world, eid, x, view, ticker, tick } = createScene();
    view.bind(eid, new Sprite());
    view.attach(ticker);
    if (when === 'between ticks') bitecs.deleteWorld(world);
    else tween(world, eid, x, { to: 1, duration: 1, onComplete: bitecs.deleteWorld });
    tick(16);
    expect(ticker.count).toBe(0);
    view.destroy();
  });
});

describe('a fade', () => {
  function createHud(object) {
    const scene = createScene();
    const hud = createFadeGroup(scene.world, { duration: 100, ease: 'linear' });
    scene.view.bind(scene.eid, object);
    hud.add(scene.eid);
    hud.show({ immediate: true });
    function frame(ms) {
      visibilitySystem(scene.world, ms);
      scene.view.sync();
    }
    frame(0);
    return { ...scene, hud, frame };
  }

  test.each([true, false])('leaves nothing on a pooled sprite, whose next entity is an item: %s', (isItem) => {
    const sprite = new Sprite({ alpha: 0.8 });
    const { eid, hud, view, frame, kill, spawn } = createHud(sprite);
    hud.hideAndRemoveItem(eid);
    frame(99);
    frame(1);
    kill(eid);
    const next = spawn();
    view.bind(next, sprite);
    if (isItem) hud.add(next);
    frame(0);
    expect([sprite.alpha, sprite.visible]).toEqual([0.8, true]);
  });

  test('does not show a pooled sprite that it was the game that hid', () => {
    const sprite = new Sprite();
    const { eid, view, frame, kill, spawn } = createHud(sprite);
    kill(eid);
    sprite.visible = false;
    view.bind(spawn(), sprite);
    frame(0);
    expect(sprite.visible).toBe(false);
  });

  test('that is over for good leaves the object to the game', () => {
    const sprite = new Sprite();
    const { hud, frame } = createHud(sprite);
    hud.hide();
    frame(50);
    sprite.visible = false;
    frame(0);
    expect([sprite.alpha, sprite.visible]).toEqual([0.5, true]);
    hud.destroy();
    Object.assign(sprite, { visible: false, alpha: 0.9 });
    frame(0);
    frame(0);
    expect([sprite.alpha, sprite.visible]).toEqual([0.9, false]);
  });

  test.skipIf(isOldBitecs)("does not hide an entity that inherits an item's components", () => {
    const { eid, view, spawn, frame } = createHud(new Sprite());
    const sprite = new Sprite();
    view.bind(spawn(bitecs.IsA(eid)), sprite);
    frame(0);
    expect([sprite.alpha, sprite.visible]).toEqual([1, true]);
  });
});

test('an object follows the last entity that it was bound to', () => {
  const { x, view, spawn, kill } = createScene();
  const [third, a, b] = [spawn(), spawn(), spawn()];
  const sprite = new Sprite();
  [x[a], x[b]] = [1, 2];
  view.bind(third, new Sprite());
  for (const eid of [a, b]) view.bind(eid, sprite);
  kill(third);
  view.sync();
  expect(sprite.x).toBe(2);
  kill(a);
  x[b] = 3;
  view.sync();
  expect(sprite.x).toBe(3);
});

test('a change of frame keeps the mapped scale of a sprite that was given a width', () => {
  const [frame, textures] = [new Uint8Array(8), [textureOf(16), textureOf(64)]];
  const { eid, x, y, view } = createScene(({ Position }) => ({ scale: Position, frame, textures }));
  const sprite = new Sprite({ texture: textures[0], width: 32, height: 32 });
  view.bind(eid, sprite);
  x[eid] = y[eid] = 2;
  const scales = [0, 1, 0, 1].map((number) => {
    frame[eid] = number;
    view.sync();
    return sprite.scale.x;
  });
  expect(scales).toEqual([2, 2, 2, 2]);
});

test('a Particle is drawn in its tint', () => {
  const { eid, view } = createScene(() => ({ tint: new Uint32Array(8).fill(0xff8001) }));
  const particle = new Particle(Texture.WHITE);
  view.bind(eid, particle);
  view.sync();
  // What goes to the GPU has blue in the high byte.
  expect([particle.tint, particle.color & 0xffffff]).toEqual([0xff8001, 0x0180ff]);
});

test("a frame leaves a Graphics' texture method alone", () => {
  const { eid, view } = createScene(() => ({ frame: new Uint8Array(8), textures: [Texture.WHITE] }));
  const graphics = new Graphics();
  view.bind(eid, graphics);
  view.sync();
  expect(graphics.texture).toBe(Graphics.prototype.texture);
});

test("a morph moves only its own mesh, of two that are made from the game's one array", () => {
  const { world, eid, view } = createScene();
  const positions = new Float32Array([0, 0, 1, 0, 0, 1]);
  const meshes = [0, 1].map(() => new Mesh({ geometry: new MeshGeometry({ positions }), texture: Texture.WHITE }));
  addMorph(world, eid, defineMorph({ base: { positions }, targets: [{ positions }], weights: [1] }));
  view.bind(eid, meshes[0]);
  morphSystem(world);
  view.sync();
  expect([...meshes.map(({ geometry }) => geometry.positions[2]), positions[2]]).toEqual([2, 1, 1]);
});

test('looking for a mapped component goes through each other one once, however long its chains', () => {
  const Look = { angle: new Float32Array(8).fill(3) };
  const { eid, view, add } = createScene(() => ({ rotation: [{ angle: Look.angle }, 'angle'] }));
  let reads = 0;
  const chain = Array.from({ length: 20_000 }).reduce((next) => ({ next }), {});
  add(eid, Object.defineProperty({}, 'chain', { enumerable: true, get: () => ++reads && chain }));
  const object = new Container();
  view.bind(eid, object);
  reads = 0;
  for (let frame = 0; frame < 20; frame++) {
    add(eid, {});
    view.sync();
  }
  expect([reads, object.rotation]).toEqual([1, 0]);
  add(eid, Look);
  view.sync();
  expect(object.rotation).toBe(3);
});

test.skipIf(isOldBitecs).each(['wholeId', 'getId'])('plain arrays are read by %s', (indexing) => {
  const index = bitecs.createEntityIndex(bitecs.withVersioning(8));
  const { world, eid, spawn, kill } = createGame({ world: bitecs.createWorld(index) });
  configure(world, { indexing });
  const Place = { x: [], y: [] };
  kill(eid);
  const reborn = spawn(Place);
  Place.x[indexing === 'getId' ? bitecs.getId(index, reborn) : reborn] = 7;
  const [view, sprite] = [createPixiAdapter(world, { position: Place }), new Sprite()];
  view.bind(reborn, sprite);
  view.sync();
  expect(sprite.x).toBe(7);
});
