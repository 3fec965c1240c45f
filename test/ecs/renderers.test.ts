// Also on: bitecs-0.3, simd, pixi-8.5

/** What a value means on Pixi's and three.js's own objects. Phaser needs a browser, and is tested there. */
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as bitween from 'bitween';
import { Container, NineSliceSprite, Sprite, Texture } from 'pixi.js';
import * as THREE from 'three';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createGame, endings } from '../support/game.js';

const { animationCount, animationSystem, createFadeGroup, createTimeline, flash, NO_ENTITY } = bitween;
const { parallel, play, restore, retarget, samples, sequence, snapshot, stagger, stopAll, track, tween, wait } =
  bitween;

const hex = (color) => color.toString(16).padStart(6, '0');
const near = (numbers) => [...numbers].map((number) => expect.closeTo(number, 9));
const createSprite = () => new Sprite(Texture.WHITE);
const createMesh = () => new THREE.Mesh(undefined, new THREE.MeshBasicMaterial());
const turn = (angle) => new THREE.Quaternion().setFromAxisAngle(new THREE.Vector3(0, 0, 1), angle);

describe('a packed colour', () => {
  const TARGETS = {
    "a sprite's tint": () => {
      const sprite = createSprite();
      return [sprite, 'tint', () => sprite.tint];
    },
    ...Object.fromEntries(
      ['tint', 'color', 'edgeTint', 'fillColor'].map((name) => [
        `a column named ${name}`,
        (eid) => {
          const Look = { [name]: new Uint32Array(64).fill(0xffffff) };
          return [Look, name, () => Look[name][eid]];
        },
      ]),
    ),
  };

  describe.each(Object.keys(TARGETS))('in %s', (name) => {
    test.each([
      ['a tween', (target, key) => track(target, { to: { [key]: 0xff0000 }, duration: 100 }), 25],
      ['a pair', (target, key) => track([target, key], { to: 0xff0000, duration: 100 }), 25],
      ['a flash', (target, key) => flash(target, { to: { [key]: 0xff0000 }, duration: 100, ease: 'linear' }), 75],
      [
        'keyframes',
        (target, key) =>
          track(target, {
            keyframes: [
              { at: 0.5, value: { [key]: 0xff0000 } },
              { at: 1, value: { [key]: 0 } },
            ],
            duration: 200,
          }),
        25,
      ],
    ])('is blended by channel in %s', (_, clipOf, ms) => {
      const { world, eid, step } = createGame();
      const [target, key, read] = TARGETS[name](eid);
      play(world, eid, clipOf(target, key));
      step(ms);
      expect(hex(read())).toBe('ffbfbf');
    });

    test('is blended by channel in a spring', () => {
      const { world, eid, trace } = createGame();
      const [target, key, read] = TARGETS[name](eid);
      tween(world, eid, target, { to: { [key]: 0xff0000 }, spring: { duration: 300 } });
      const seen = trace(() => hex(read()), 20, 20, 20, 5000);
      expect(seen).toEqual(seen.map(() => expect.stringMatching(/^ff(..)\1$/)));
      expect([new Set(seen).size, seen[3]]).toEqual([4, 'ff0000']);
    });
  });

  test.each([
    ['both ends are small', { color: 0 }, { to: { color: 2 } }, 0.5],
    ['an end is not whole', { color: 0.5 }, { to: { color: 1024.5 } }, 256.5],
    ['an end is negative', { color: -4 }, { to: { color: 1020 } }, 252],
    ['an end is too big', { color: 0 }, { to: { color: 0x2000000 } }, 0x800000],
    ['the name only holds the word', { colorIndex: 0 }, { to: { colorIndex: 1026 } }, 256.5],
    ['`as` says so', { tint: 0 }, { to: { tint: 1026 }, as: 'number' }, 256.5],
  ])('is a number after all when %s', (_, object, spec, expected) => {
    const { world, step } = createGame();
    const target = { ...object };
    tween(world, NO_ENTITY, target, { ...spec, duration: 100 });
    step(25);
    expect(Object.values(target)).toEqual([expected]);
  });

  test('leaves the numbers beside it alone, and can be retargeted', () => {
    const { world, eid, step } = createGame();
    const sprite = createSprite();
    const handle = tween(world, eid, sprite, { to: { x: 1000, tint: 0xff0000 }, duration: 100 });
    step(25);
    expect([sprite.x, hex(sprite.tint)]).toEqual([250, 'ffbfbf']);
    retarget(world, handle, { tint: 0xffffff });
    step(10);
    expect(hex(sprite.tint)).toMatch(/^ff(..)\1$/);
  });
});

describe('three.js', () => {
  test.each(['#ff0000', '#f80', 'orange', 'hsl(120, 50%, 50%)', 0xff8800, 0x0000ff, new THREE.Color(0, 0.5, 1)])(
    'a colour lands where set(%o) would put it, by the straight way',
    (value) => {
      const goal = new THREE.Color(value);
      for (const aim of [
        (material) => [material, { color: value }],
        (material) => [material.color, value],
        (material) => [[material, 'color'], value],
        (material) => [new THREE.Mesh(undefined, material), { material: { color: value } }],
      ]) {
        const { world, trace } = createGame();
        const material = new THREE.MeshBasicMaterial();
        const [target, to] = aim(material);
        tween(world, NO_ENTITY, target, { to, duration: 100 });
        const [quarter, end] = trace(() => material.color.toArray(), 25, 75);
        expect([quarter, end]).toEqual([near(new THREE.Color().lerp(goal, 0.25)), goal.toArray()]);
      }
    },
  );

  test('a small number stands for r, g and b', () => {
    const { world, step } = createGame();
    const material = new THREE.MeshBasicMaterial();
    tween(world, NO_ENTITY, material, { to: { color: 3 }, duration: 100 });
    step(50);
    expect(material.color.toArray()).toEqual([2, 2, 2]);
  });

  test('a colour can be flashed and retargeted', () => {
    const { world, step } = createGame();
    const [hit, aimed] = [createMesh().material, createMesh().material];
    play(world, NO_ENTITY, flash(hit, { to: { color: '#f00' }, duration: 100, ease: 'linear' }));
    retarget(world, tween(world, NO_ENTITY, aimed, { to: { color: '#f00' }, duration: 100 }), { color: 0x00ff00 });
    step(25);
    expect(hit.color.toArray()).toEqual(near([1, 0.25, 0.25]));
    step(100);
    expect([hit.color.toArray(), aimed.color.toArray()]).toEqual([near([1, 1, 1]), [0, 1, 0]]);
  });

  test('text that is no colour is refused, and changes nothing', () => {
    const { world } = createGame();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const { material } = createMesh();
    expect(() => tween(world, NO_ENTITY, material, { to: { color: 'redish' } })).toThrow(/to\.color must be a colour/);
    expect([material.color.toArray(), animationCount(world)]).toEqual([[1, 1, 1], 0]);
  });

  test.each([
    ['through its mesh', (mesh, goal) => [mesh, { quaternion: goal }]],
    ['by itself', (mesh, goal) => [mesh.quaternion, goal]],
    ['as a literal', (mesh, { x, y, z, w }) => [mesh, { quaternion: { x, y, z, w } }]],
  ])('a quaternion that is given whole, %s, turns by slerp', (_, aim) => {
    const { world, step } = createGame();
    const mesh = createMesh();
    const [target, to] = aim(mesh, turn(Math.PI));
    tween(world, NO_ENTITY, target, { to, duration: 100 });
    step(25);
    expect([mesh.quaternion.toArray(), mesh.rotation.z]).toEqual([near(turn(Math.PI / 4)), ...near([Math.PI / 4])]);
  });

  test('a part of a quaternion is a number, and so is all of it with `as`', () => {
    const { world, step } = createGame();
    const [part, all] = [createMesh(), createMesh()];
    tween(world, NO_ENTITY, part, { to: { quaternion: { z: 1 } }, duration: 100 });
    tween(world, NO_ENTITY, all, { to: { quaternion: turn(Math.PI) }, as: 'number', duration: 100 });
    step(50);
    expect([part.quaternion.toArray(), all.quaternion.toArray()]).toEqual([[0, 0, 0.5, 1], near([0, 0, 0.5, 0.5])]);
  });

  test('a quaternion is written with one call, so its Euler angles are worked out once', () => {
    const { world, step } = createGame();
    const mesh = createMesh();
    tween(world, NO_ENTITY, mesh, { to: { quaternion: turn(1) }, duration: 100 });
    const convert = vi.spyOn(mesh.rotation, 'setFromQuaternion');
    step(10, 10);
    expect(convert).toHaveBeenCalledTimes(2);
  });

  test("a camera's projection follows its fov", () => {
    const { world, step } = createGame();
    const camera = new THREE.PerspectiveCamera(50);
    tween(world, NO_ENTITY, camera, { to: { fov: 90 }, duration: 100 });
    step(50);
    expect(camera.projectionMatrix).toEqual(new THREE.PerspectiveCamera(70).projectionMatrix);
  });

  test('a clip can be made while its Map is empty, and is checked when it is played', () => {
    const { world, eid, spawn, step } = createGame();
    const nodes = new Map();
    const clip = parallel([
      samples([nodes, 'position'], { seconds: [0, 1], values: [0, 0, 0, 2, 4, 6] }),
      samples([nodes, 'quaternion'], { seconds: [0, 1], values: [...turn(0), ...turn(2)] }),
      track(nodes, { to: { scale: 3, material: { color: '#f00' } }, duration: 1000 }),
    ]);
    expect(() => play(world, eid, clip)).toThrow(/Put it in the Map first/);
    const mesh = createMesh();
    play(world, eid, nodes.set(eid, mesh) && clip);
    step(250);
    expect([...mesh.position, mesh.rotation.z, ...mesh.scale, ...mesh.material.color]).toEqual(
      near([0.5, 1, 1.5, 0.5, 1.5, 1.5, 1.5, 1, 0.75, 0.75]),
    );
    const other = spawn();
    expect(() => play(world, other, nodes.set(other, {}) && clip)).toThrow(/position/);
    expect(animationCount(world)).toBe(1);
  });
});

describe('a list inside an object', () => {
  test.each([
    [
      [1, 0],
      [0.25, 0.75],
    ],
    [{ 1: 0 }, [0, 0.75]],
    [0.5, [0.125, 0.875]],
  ])("a mesh's moves to %j", (to, expected) => {
    const { world, eid, step } = createGame();
    const mesh = Object.assign(createMesh(), { morphTargetInfluences: [0, 1] });
    tween(world, eid, mesh, { to: { morphTargetInfluences: to }, duration: 100 });
    step(25);
    expect(mesh.morphTargetInfluences).toEqual(expected);
  });

  test("any object's moves when it is given a list, and is a column when it is given a number", () => {
    const { world, eid, step } = createGame();
    const [uniforms, Health] = [{ offset: new Float32Array(2), bytes: new Uint8Array(2) }, { now: [0, 0, 0] }];
    tween(world, eid, uniforms, { to: { offset: [4, 8], bytes: [3, 1000] }, duration: 100 });
    tween(world, eid, Health, { to: { now: 4 }, duration: 100 });
    step(50);
    expect([...uniforms.offset, ...uniforms.bytes]).toEqual([2, 4, 2, 255]);
    expect(Health.now).toEqual([0, 1, 2].map((index) => (index === eid ? 2 : 0)));
  });

  test('an element that it lacks is refused', () => {
    const { world, eid } = createGame();
    const mesh = Object.assign(createMesh(), { morphTargetInfluences: [0, 1] });
    expect(() => tween(world, eid, mesh, { to: { morphTargetInfluences: [0, 0, 1] } })).toThrow(
      /morphTargetInfluences/,
    );
    expect([mesh.morphTargetInfluences, animationCount(world)]).toEqual([[0, 1], 0]);
  });
});

describe('a list of objects', () => {
  const createPair = () => [createSprite(), Object.assign(new Container(), { alpha: 0.5, x: 100 })];
  const SPEC = { to: { alpha: 0, x: 20 }, duration: 100 };

  test.each([
    ['a tween', (world, list, options) => tween(world, NO_ENTITY, list, { ...SPEC, ...options })],
    ['a clip', (world, list, options) => play(world, NO_ENTITY, track(list, SPEC), options)],
    ['a group', (world, list, options) => play(world, NO_ENTITY, sequence([wait(0), track(list, SPEC)]), options)],
  ])('is one animation in %s, and each moves from where it is', (_, start) => {
    const { world, step } = createGame();
    const [list, log] = [createPair(), []];
    start(world, list, endings(log));
    step(50);
    expect([list.flatMap(({ alpha, x }) => [alpha, x]), animationCount(world)]).toEqual([[0.5, 10, 0.25, 60], 1]);
    step(50);
    expect(log).toEqual(['onComplete']);
  });

  test('may be changed by the game afterwards, and can be retargeted', () => {
    const { world, step } = createGame();
    const list = createPair();
    const handle = tween(world, NO_ENTITY, list, SPEC);
    const both = list.splice(0);
    retarget(world, handle, { x: 7 });
    step(100);
    expect(both.map(({ x }) => x)).toEqual([7, 7]);
  });

  test('is stopped by any of its objects', () => {
    const { world } = createGame();
    const list = createPair();
    tween(world, NO_ENTITY, list, SPEC);
    stopAll(world, NO_ENTITY, createSprite());
    expect(animationCount(world)).toBe(1);
    stopAll(world, NO_ENTITY, list[1]);
    expect(animationCount(world)).toBe(0);
  });

  test('is one object for each entity when it is given with an entity', () => {
    const { world, eid, step } = createGame();
    const list = [0, 1, 2].map(() => ({ x: 0 }));
    tween(world, eid, list, { to: { x: 2 }, duration: 100 });
    step(50);
    expect(list).toEqual([0, 1, 2].map((index) => ({ x: index === eid ? 1 : 0 })));
  });

  test.each([
    ['one lacks the property', () => [{ x: 0 }, { y: 0 }], /target\[1\].*'x'/],
    ['one is no object', () => [{ x: 0 }, null], /target\[1\] must be an object/],
    ['it is too long', () => Array.from({ length: 10_001 }, () => ({ x: 0 })), /at most 10000 objects/],
  ])('is refused whole when %s', (_, create, message) => {
    const { world, step } = createGame();
    const list = create();
    expect(() => tween(world, NO_ENTITY, list, { from: { x: 5 }, to: { x: 9 } })).toThrow(message);
    step(10);
    expect([list[0].x, animationCount(world)]).toEqual([0, 0]);
  });

  test('is staggered', () => {
    const { world, step } = createGame();
    const sprites = [0, 1, 2].map(createSprite);
    stagger(world, sprites, (sprite, place) => track(sprite, { to: { y: 100, x: place }, duration: 100 }), {
      each: 40,
    });
    step(90);
    expect(sprites.flatMap(({ x, y }) => [x, y])).toEqual(near([0, 90, 0.5, 50, 0.2, 10]));
  });
});

test('a timeline moves an object, until that is destroyed', () => {
  const { world, step } = createGame();
  const sprite = createSprite();
  const line = createTimeline(world);
  line.move(NO_ENTITY, [sprite, 'x'], 100, { duration: 100 });
  line.moveBy(NO_ENTITY, [sprite, 'x'], -40, { duration: 100 });
  step(150);
  expect(sprite.x).toBe(80);
  sprite.destroy();
  step(10);
  expect(animationCount(world)).toBe(0);
});

describe('one property has one writer, by any of its names', () => {
  const CASES = [
    ['x', 'position.x', createSprite],
    ['y', 'position.y', () => new Container()],
    ['angle', 'rotation', createSprite],
    ['width', 'scale.x', createSprite],
    ['height', 'scale.y', createSprite],
    ['rotation.z', 'quaternion.z', createMesh],
  ];
  const valuesOf = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
  const read = (object, path) => path.split('.').reduce((holder, key) => holder[key], object);
  const STARTS = {
    tween: (world, object, spec, options) => tween(world, NO_ENTITY, object, { ...spec, ...options }),
    sequence: (world, object, spec, options) => play(world, NO_ENTITY, sequence([track(object, spec)]), options),
  };

  describe.each(Object.keys(STARTS))('in a %s', (how) => {
    test.each([...CASES, ...CASES.map(([a, b, create]) => [b, a, create])])(
      '%s gives way to %s',
      (old, young, create) => {
        const { world, step } = createGame();
        const [object, log] = [create(), []];
        STARTS[how](world, object, { to: valuesOf(old, 0.5), duration: 1000 }, endings(log));
        step(100);
        STARTS[how](world, object, { to: valuesOf(young, 0.25), duration: 200 });
        step(200, 100);
        // A group plays on without a property that it has lost.
        expect([read(object, young), log]).toEqual([expect.closeTo(0.25, 9), how === 'tween' ? ['onCancel'] : []]);
      },
    );
  });

  test('properties that only look alike keep their writers', () => {
    const { world, step } = createGame();
    const [sprite, panel] = [createSprite(), new NineSliceSprite({ texture: Texture.WHITE })];
    const plain = { x: 0, position: { x: 0 }, angle: 0, rotation: 0 };
    for (const to of [{ width: 9 }, { scale: { y: 2 } }]) tween(world, NO_ENTITY, sprite, { to });
    for (const to of [{ width: 9 }, { scale: { x: 2 } }]) tween(world, NO_ENTITY, panel, { to });
    for (const key of ['x', 'position', 'angle', 'rotation']) tween(world, NO_ENTITY, plain, { to: { [key]: 1 } });
    step(1);
    expect(animationCount(world)).toBe(8);
  });

  test("a subclass's own x is still called", () => {
    class Snapped extends Container {
      get x() {
        return this.position.x;
      }
      set x(value) {
        this.position.x = Math.round(value);
      }
    }
    const { world, step } = createGame();
    const snapped = new Snapped();
    tween(world, NO_ENTITY, snapped, { to: { x: 3 }, duration: 100 });
    step(40);
    expect(snapped.x).toBe(1);
  });
});

test.each([
  ['tween', (world, sprite) => tween(world, NO_ENTITY, sprite, { to: { x: 1 } })],
  ['tween of a part', (world, sprite) => tween(world, NO_ENTITY, sprite, { to: { scale: 2 } })],
  ['tween of a pair', (world, sprite) => tween(world, NO_ENTITY, [sprite, 'x'], { to: 1 })],
  ['tween of a list', (world, sprite) => tween(world, NO_ENTITY, [createSprite(), sprite], { to: { x: 1 } })],
  ['flash', (_, sprite) => flash(sprite, { to: { x: 1 } })],
  ['punch', (_, sprite) => bitween.punch(sprite, { strength: { x: 1 } })],
  ['timeline', (world, sprite) => createTimeline(world).move(NO_ENTITY, [sprite, 'x'], 1)],
  ['fade group', (world, sprite) => createFadeGroup(world).add(sprite)],
])('a %s says that a sprite has been destroyed already', (_, animate) => {
  const sprite = createSprite();
  sprite.destroy();
  expect(() => animate(createGame().world, sprite)).toThrow(/destroyed/);
});

describe("a fade item's opacity", () => {
  function createHud() {
    const game = createGame();
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const createGroup = () => createFadeGroup(game.world, { duration: 100, ease: 'linear' });
    const createPanel = () => Object.assign(new Container(), { alpha: 0.6 });
    return { ...game, warn, createGroup, createPanel, hud: createGroup() };
  }

  test('is what an object or an entity shows when the group is visible', () => {
    const { world, eid, warn, hud, createPanel } = createHud();
    const panel = createPanel();
    hud.add(panel, { opacity: 0.6 });
    hud.add(eid, { opacity: 0.5 });
    hud.show();
    const seen = [50, 50].map((ms) => animationSystem(world, ms) && [panel.alpha, bitween.Visibility.opacity[eid]]);
    expect([seen, warn.mock.calls]).toEqual([[near([0.3, 0.25]), near([0.6, 0.5])], []]);
  });

  test('is 1 if it is not given, with one warning for objects that had another', () => {
    const { warn, hud, createPanel } = createHud();
    const panels = [createPanel(), createPanel(), new Container()];
    panels.forEach(hud.add);
    hud.show({ immediate: true });
    expect(panels.map(({ alpha }) => alpha)).toEqual([1, 1, 1]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('{ opacity: 0.6 }')]]);
  });

  test("counts once for an item in two groups, and the first's fade is not taken for its own", () => {
    const { world, warn, hud, createGroup, createPanel } = createHud();
    const [menu, panel, icon] = [createGroup(), createPanel(), new Container()];
    hud.add(panel, { opacity: 0.6 });
    hud.add(icon);
    hud.show();
    animationSystem(world, 50);
    for (const item of [panel, icon]) menu.add(item);
    menu.show();
    animationSystem(world, 25);
    expect([panel.alpha, icon.alpha, warn.mock.calls]).toEqual([...near([0.6 * 0.75 * 0.25, 0.75 * 0.25]), []]);
  });

  test('is changed by adding the item again, and is rolled back', () => {
    const { world, hud, createPanel } = createHud();
    const panel = createPanel();
    hud.add(panel, { opacity: 0.6 });
    hud.show();
    const saved = snapshot(world);
    hud.add(panel, { opacity: 0.2 });
    expect(animationSystem(world, 50) && panel.alpha).toBeCloseTo(0.1, 9);
    restore(world, saved);
    expect(animationSystem(world, 50) && panel.alpha).toBeCloseTo(0.3, 9);
  });

  test.each([{ opacity: 2 }, { opacity: NaN }, { opacity: '1' }, { alpha: 0.5 }])('%j is refused', (options) => {
    const { hud, createPanel } = createHud();
    const panel = createPanel();
    expect(() => hud.add(panel, options)).toThrow(/opacity/);
    expect([hud.items(), panel.alpha]).toEqual([[], 0.6]);
  });
});

test("no renderer's object is kept alive after its animations end", async () => {
  setFlagsFromString('--expose-gc');
  const { world, eid } = createGame();
  const line = createTimeline(world);
  const createContainer = () => new Container();
  const refs = [
    [createContainer, (sprite) => tween(world, eid, sprite, { to: { x: 1, scale: 2, tint: 0xff0000 } })],
    [createContainer, (sprite) => tween(world, NO_ENTITY, [sprite, createContainer()], { to: { alpha: 0 } })],
    [createContainer, (sprite) => stagger(world, [sprite], (each) => track(each, { to: { y: 1 } }), { each: 5 })],
    [createContainer, (sprite) => line.move(NO_ENTITY, [sprite, 'x'], 1)],
    [createMesh, (mesh) => tween(world, eid, mesh, { to: { quaternion: turn(1), material: { color: 'red' } } })],
    [createMesh, (mesh) => play(world, eid, parallel([track(mesh, { to: { position: 1 } }), wait(5)]))],
  ].flatMap(([create, animate]) => {
    const thing = create();
    animate(thing);
    return [new WeakRef(thing), new WeakRef(thing.position)];
  });
  animationSystem(world, 5000);
  animationSystem(world, 16);
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect([refs.map((ref) => ref.deref()), animationCount(world)]).toEqual([refs.map(() => undefined), 0]);
});
