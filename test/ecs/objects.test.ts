// Also on: bitecs-0.3, simd

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import * as bitween from 'bitween';
import * as fc from 'fast-check';
import { Container, Sprite } from 'pixi.js';
import { Mesh, MeshBasicMaterial, Quaternion, Vector3 } from 'three';
import { describe, expect, test } from 'vitest';
import { createGame, endings, resetIds } from '../support/game.js';
import { scaled } from '../support/runs.js';

const { along, animationCount, animationSystem, call, complete, createFadeGroup, describeAnimations, flash } = bitween;
const { frames, isAlive, NO_ENTITY, parallel, play, punch, retarget, sequence, shake, stop, stopAll } = bitween;
const { track, Tween, tween, wait } = bitween;

describe('an object as a target', () => {
  test("a Pixi sprite's own numbers move, and end with the entity", () => {
    const { world, eid, step, kill } = createGame();
    const sprite = new Sprite();
    const log = [];
    tween(world, eid, sprite, { to: { alpha: 0, scale: { x: 3 }, tint: '#000' }, duration: 100, ...endings(log) });
    step(50);
    kill(eid);
    step(50);
    expect([sprite.alpha, sprite.scale.x, sprite.scale.y, sprite.tint, log]).toEqual([
      0.5,
      2,
      1,
      0x808080,
      ['onCancel'],
    ]);
  });

  test('one number goes to the axes of a point, and to all the numbers of a literal', () => {
    const { world, eid, step } = createGame();
    const [sprite, mix] = [new Sprite(), { music: 1, sounds: 0.5, name: 'mix' }];
    const handle = tween(world, eid, sprite, { to: { scale: 2 }, duration: 100 });
    tween(world, eid, mix, { to: 0, duration: 100 });
    retarget(world, handle, { scale: 4 });
    step(100);
    expect([sprite.scale.x, sprite.scale.y, mix]).toEqual([4, 4, { music: 0, sounds: 0, name: 'mix' }]);
  });

  test("a three.js mesh's position, rotation and material move in one tween", () => {
    const { world, step } = createGame();
    const mesh = new Mesh(undefined, new MeshBasicMaterial());
    const goal = new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), 2);
    const to = { position: new Vector3(2, 4, 6), quaternion: goal, material: { opacity: 0 } };
    tween(world, NO_ENTITY, mesh, { to, as: { quaternion: 'quat' }, duration: 100 });
    step(25);
    expect([...mesh.position, mesh.material.opacity]).toEqual([0.5, 1, 1.5, 0.75]);
    expect(mesh.rotation.y).toBeCloseTo(0.5, 12);
  });

  test('one clip moves the object that a Map has for each entity, as of when it is played', () => {
    const { world, eid, spawn, step } = createGame();
    const other = spawn();
    const sprites = new Map();
    const clip = sequence([
      wait(10),
      track(sprites, { by: { x: 8 }, duration: 10 }),
      frames([sprites, 'y'], { end: 3 }),
    ]);
    const things = [
      { x: 1, y: 0 },
      { x: 2, y: 0 },
    ];
    sprites.set(eid, things[0]).set(other, things[1]);
    for (const each of [eid, other]) play(world, each, clip);
    sprites.clear();
    step(2000);
    expect(things).toEqual([
      { x: 9, y: 3 },
      { x: 10, y: 3 },
    ]);
  });

  test('a path can face by a property of another object, and a speed measures objects too', () => {
    const { world, step } = createGame();
    const mesh = new Mesh();
    const walk = along([mesh, 'position'], {
      points: [
        [0, 0],
        [0, 10],
      ],
      speed: 100,
      facing: [mesh.rotation, 'z'],
    });
    play(world, NO_ENTITY, sequence([walk, track(mesh, { to: { position: { y: 30 } }, speed: 100 })]));
    step(200);
    expect([mesh.position.y, mesh.rotation.z]).toEqual([20, Math.PI / 2]);
  });

  test('a property has one writer, whichever entity and whichever way leads to it', () => {
    const { world, eid, spawn, step } = createGame();
    const sprite = new Sprite();
    const reasons = [];
    const spec = (to) => ({ to, duration: 100, onCancel: (_w, _e, _h, reason) => reasons.push(reason) });
    tween(world, NO_ENTITY, sprite.scale, spec({ x: 9 }));
    const wide = tween(world, eid, sprite, spec({ alpha: 0, scale: { x: 5 } }));
    const other = spawn();
    tween(world, other, new Map([[other, sprite]]), spec({ scale: { x: 3 } }));
    step(50);
    expect([sprite.scale.x, sprite.alpha, reasons, isAlive(world, wide)]).toEqual([2, 0.5, ['replaced'], true]);
  });

  test('a shake comes off an object when its entity is removed', () => {
    const { world, eid, step, kill } = createGame();
    const camera = { x: 100, y: 0 };
    play(world, eid, parallel([shake(camera, { strength: 6 }), flash(camera, { to: { y: 50 } })]));
    step(20);
    expect(camera.x).not.toBe(100);
    kill(eid);
    step(0);
    expect(camera).toEqual({ x: 100, y: 0 });
  });

  test('stopAll finds the animations of an object, of a part of it, and of one property', () => {
    const { world, eid, x } = createGame();
    const [sprite, parent] = [new Sprite(), new Container()];
    parent.addChild(sprite);
    const clips = [
      track(sprite, { to: { alpha: 0 } }),
      track(sprite.scale, { to: 2 }),
      sequence([wait(9), track(sprite, { to: { x: 1 } })]),
      track(parent, { to: { alpha: 0 } }),
    ];
    for (const [target, expected] of [
      [sprite, [false, false, false, true]],
      [
        [sprite, 'alpha'],
        [false, true, true, true],
      ],
      [sprite.scale, [true, false, true, true]],
      [x, [true, true, true, true]],
    ]) {
      const handles = clips.map((clip) => play(world, NO_ENTITY, clip));
      stopAll(world, eid, target);
      stopAll(world, NO_ENTITY, target);
      expect(handles.map((handle) => isAlive(world, handle))).toEqual(expected);
      stopAll(world, NO_ENTITY);
    }
  });

  test('an object that is destroyed ends its animations, also from within one, and nothing throws', () => {
    const { world, eid, step } = createGame();
    const sprites = [new Sprite(), new Sprite(), new Sprite()];
    const log = [];
    tween(world, eid, sprites[0], { to: { x: 5, scale: 2 }, keep: true, ...endings(log, 'tween ') });
    play(world, eid, shake(sprites[0], { strength: 3 }), endings(log, 'shake '));
    const move = track(sprites[1], { by: { x: 1 }, duration: 5 });
    play(
      world,
      eid,
      sequence([move, call(() => sprites[1].destroy()), move, call(() => log.push('late'))]),
      endings(log, 'sequence '),
    );
    const last = tween(world, eid, sprites[2], { to: { x: 5 } });
    step(1);
    sprites[0].destroy();
    sprites[2].destroy();
    complete(world, last);
    step(50);
    expect([log, animationCount(world)]).toEqual([['tween onCancel', 'shake onCancel', 'sequence onCancel'], 0]);
  });

  test('nothing keeps an object alive after its animations end', async () => {
    setFlagsFromString('--expose-gc');
    const { world, eid } = createGame();
    const hud = createFadeGroup(world);
    const refs = [
      (thing) => tween(world, eid, thing, { to: { scale: { x: 2 } } }),
      (thing) =>
        play(world, NO_ENTITY, sequence([shake(thing.scale, { strength: 1 }), flash(thing, { to: { alpha: 0 } })])),
      (thing) => tween(world, eid, thing, { to: () => ({ alpha: 0 }), delay: 5 }),
      (thing) => [hud.add(thing), hud.remove(thing)],
      (thing) => tween(world, eid, new Map([[eid, thing]]), { to: { alpha: 0 } }),
    ].flatMap((animate) => {
      const thing = { alpha: 1, scale: { x: 1 } };
      animate(thing);
      return [new WeakRef(thing), new WeakRef(thing.scale)];
    });
    animationSystem(world, 5000);
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    expect(refs.map((ref) => ref.deref())).toEqual(refs.map(() => undefined));
    expect(animationCount(world)).toBe(0);
  });

  test('describeAnimations names an object that it is given', () => {
    const { world, step } = createGame();
    const sprite = new Sprite();
    tween(world, NO_ENTITY, sprite, { to: { scale: { x: 3 } }, duration: 100 });
    step(50);
    expect(describeAnimations(world, undefined, { sprite })).toMatchObject([
      { eid: -1, column: 'sprite.scale.x', value: 2, to: 3 },
    ]);
  });

  test('objects show the same bits as columns do, by whichever ways they are reached', async () => {
    const run = (given, usesObjects) => {
      resetIds();
      const choices = [...given];
      const pick = (options) => options[(choices.pop() ?? 0) % options.length];
      const { world, eid, step } = createGame();
      const leaf = () => (usesObjects ? 0 : new Float64Array(8));
      const whole = { alpha: leaf(), at: { x: leaf(), y: leaf() } };
      const read = (part) => (usesObjects ? part : part[eid]);
      const handles = [0];
      const seen = [];
      const clip = () => {
        const map = usesObjects ? new Map([[eid, whole]]) : whole;
        const [target, values] = pick([
          [whole, { alpha: 2, at: { x: 7 } }],
          [map, { at: { y: 3, x: 1 } }],
          [whole.at, { x: 5 }],
          [[whole, 'at'], 4],
          [[whole.at, 'y'], 9],
        ]);
        return pick([
          () =>
            track(target, {
              to: values,
              duration: 40,
              delay: pick([0, 7]),
              blend: pick(['replace', 'replace', 'add']),
            }),
          () => track(target, { by: values, spring: {} }),
          () => pick([shake, punch])(target, { strength: values, duration: 50 }),
          () => flash(target, { to: values, duration: 30 }),
        ])();
      };
      while (choices.length > 0) {
        pick([
          () => handles.push(play(world, eid, clip(), { keep: true })),
          () =>
            handles.push(
              play(world, eid, pick([sequence, parallel])([clip(), clip()], { loops: 2, yoyo: true }), { keep: true }),
            ),
          () =>
            bitween[pick(['stop', 'complete', 'seek', 'reverse', 'start', 'release'])](
              world,
              pick(handles.slice(-3)),
              12,
            ),
          () => step(pick([1, 9, 30])),
          () => pick([() => step(5), () => bitween.liftOffsets(world)])(),
        ])();
        seen.push([whole.alpha, whole.at.x, whole.at.y].map(read));
      }
      return seen;
    };
    const property = fc.property(fc.array(fc.nat(5039), { minLength: 50, maxLength: 200, size: 'max' }), (choices) => {
      expect(run(choices, true)).toEqual(run(choices, false));
    });
    await fc.assert(property, { seed: 31, numRuns: scaled(300), unbiased: true, endOnFailure: true });
  });
});

test('NO_ENTITY has timers, gets no tag, and outlasts every entity', () => {
  const { world, eid, step, kill, query } = createGame();
  const seen = [];
  play(world, NO_ENTITY, wait(500), { onComplete: (_, who) => seen.push(who) });
  const stopped = play(world, NO_ENTITY, wait(500), { onComplete: () => seen.push('stopped') });
  kill(eid);
  stop(world, stopped);
  step(499);
  expect([seen, query(Tween)]).toEqual([[], []]);
  step(1);
  expect([seen, bitween.completedEntities(world), animationCount(world)]).toEqual([[-1], [], 0]);
});

class Gauge {
  get level() {
    return 1;
  }
}
const destroyed = new Sprite();
destroyed.destroy();

test.each([
  ['a frozen object', Object.freeze({ x: 1 }), { x: 2 }, /tween: target\.x cannot be written: it is frozen/],
  ['a frozen part', { x: 1, at: Object.freeze({ y: 1 }) }, { x: 2, at: { y: 2 } }, /target\.at\.y cannot be written/],
  ['a getter alone', new Gauge(), { level: 2 }, /target\.level cannot be written/],
  ['a missing property', new Sprite(), { alhpa: 0 }, /no field 'alhpa'.* Did you mean 'alpha'/],
  ['a missing second property', { x: 1, y: 1 }, { x: 2, zoom: 1 }, /no field 'zoom' to animate\.$/],
  ['a property that is text', { x: 1, name: 'a' }, { x: 2, name: 1 }, /target\.name must be a number, got 'a'/],
  ['a flag', new Sprite(), { visible: 0 }, /'visible' must be a number.* got true/],
  ['a malformed colour', new Sprite(), { x: 1, tint: '#ff00g0' }, /to\.tint must be .* got '#ff00g0'/],
  ['a Map without the entity', new Map(), { x: 1 }, /the Map's entry for entity \d+ must be an object/],
  ['a destroyed object', destroyed, { alpha: 0 }, /target has been destroyed/],
  [
    'columns beside an object',
    { At: { x: [] }, hud: { alpha: 1 } },
    { At: { x: 1 }, hud: { alpha: 0 } },
    /'alpha' is no column.* use parallel/,
  ],
])('%s is refused by name, and nothing changes', (_, target, to, message) => {
  const { world, eid, has, step } = createGame();
  const before = target === destroyed ? undefined : target.x;
  expect(() => tween(world, eid, target, { from: to, duration: 0 })).toThrow(
    new RegExp(message.source.replace('to\\.', 'from\\.')),
  );
  expect(() => play(world, eid, sequence([wait(1), track(target, { to })]))).toThrow(
    new RegExp(message.source.replace('tween', 'track')),
  );
  step(1000);
  expect([animationCount(world), has(eid, Tween), target === destroyed ? undefined : target.x]).toEqual([
    0,
    false,
    before,
  ]);
});

test('with NO_ENTITY, a target that needs an entity is refused', () => {
  const { world, eid, Position, step, x } = createGame();
  for (const to of [{ x: 1 }, () => ({ x: 1 })])
    expect(() => tween(world, NO_ENTITY, Position, { to })).toThrow(/tween: target is a column.* NO_ENTITY/);
  expect(() => tween(world, NO_ENTITY, new Map([[eid, { x: 0 }]]), { to: { x: 1 } })).toThrow(/not NO_ENTITY/);
  expect(() => createFadeGroup(world).add(NO_ENTITY)).toThrow(/must be an entity that exists/);
  expect(animationCount(world)).toBe(0);
  play(world, NO_ENTITY, sequence([track(x, { to: 4, entity: eid })]));
  step(250);
  expect(x[eid]).toBe(4);
});

describe('an object in a fade group', () => {
  test('gets the opacity, the product in two groups, and visible if it has that', () => {
    const { world, eid } = createGame();
    const states = [];
    const hud = createFadeGroup(world, {
      duration: 100,
      ease: 'linear',
      onItemStateChange: (_, item, state) => states.push([item, state]),
    });
    const menu = createFadeGroup(world, { duration: 100, ease: 'linear' });
    const [container, material] = [new Container(), { opacity: 1 }];
    for (const item of [container, eid, material]) hud.add(item);
    menu.add(material);
    expect([container.alpha, container.visible, material, hud.items()]).toEqual([
      0,
      false,
      { opacity: 0 },
      [container, eid, material],
    ]);
    hud.show();
    menu.show();
    animationSystem(world, 50);
    expect([container.alpha, container.visible, material, bitween.Visibility.opacity[eid]]).toEqual([
      0.5,
      true,
      { opacity: 0.25 },
      0.5,
    ]);
    expect(states).toEqual([container, eid, material].map((item) => [item, 'fadingIn']));
  });

  test('has a transition, can be removed when hidden, and leaves when it is destroyed', () => {
    const { world } = createGame();
    const [first, second] = [new Container(), new Container()];
    const hud = createFadeGroup(world, {
      duration: 100,
      transition: (item) => track(item, { from: { y: -20 }, to: { y: 0 } }),
      onHiddenAndRemoved: (_, item) => item.destroy(),
    });
    for (const item of [first, second]) hud.add(item);
    hud.show();
    animationSystem(world, 50);
    expect([first.y, second.y]).toEqual([-10, -10]);
    hud.hideAndRemoveItem(first);
    second.destroy();
    animationSystem(world, 50);
    expect([first.destroyed, hud.items(), describeAnimations(world)]).toEqual([true, [], []]);
  });

  test('is refused if it has no opacity that can be written', () => {
    const hud = createFadeGroup(createGame().world);
    expect(() => hud.add({ x: 1 })).toThrow(
      /fadeGroup\.add: item must be an entity, or an object with a number in alpha or opacity/,
    );
    expect(() => hud.add(Object.freeze({ alpha: 1 }))).toThrow(/alpha cannot be written/);
    expect(hud.items()).toEqual([]);
  });
});
