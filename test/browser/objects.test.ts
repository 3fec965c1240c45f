/** Real Phaser, three.js and Pixi objects as targets, with no adapter. Each is judged by what it draws. */
import { expect, test } from 'vitest';
import { pageOf, useProject } from './project.js';

const SHARED = `
  import { addEntity, createWorld } from 'bitecs';
  import { animationCount, animationSystem, createFadeGroup, flash, NO_ENTITY, play, punch, shake, stop, tween } from 'bitween';
  const world = createWorld();
  const eid = addEntity(world);
  function pixel(canvas, x, y) {
    const context = new OffscreenCanvas(100, 100).getContext('2d');
    context.drawImage(canvas, 0, 0);
    return [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
  }
  const step = (ms) => animationSystem(world, ms);
  const rules = {};
  /** What becomes of a tween when another takes its property by another name. */
  function fight(object, older, newer) {
    const to = (path, value) => path.split('.').reduceRight((inner, key) => ({ [key]: inner }), value);
    let isCancelled = false;
    tween(world, eid, object, { to: to(older, 0.5), duration: 1000, onCancel: () => (isCancelled = true) });
    step(100);
    tween(world, eid, object, { to: to(newer, 0.25), duration: 200 });
    step(200);
    step(100);
    const hasLanded = Math.abs(newer.split('.').reduce((part, key) => part[key], object) - 0.25) < 1e-9;
    const fate = !hasLanded ? 'fights' : isCancelled ? 'cancelled' : 'goes on';
    step(1000);
    return fate;
  }
  function refusalOf(object) {
    try {
      tween(world, eid, object, { to: { x: 1 } });
    } catch (error) {
      return error.message;
    }
  }`;

const phaserScene = (name) => `
    import { readSpriteSheet } from 'bitween/sheets';
    import * as module from '${name}';
    const Phaser = module.default ?? module;
    const scene = await new Promise((ready) => new Phaser.Game({
      type: Phaser.WEBGL, width: 100, height: 100, banner: false, audio: { noAudio: true },
      render: { preserveDrawingBuffer: true }, scene: { create() { ready(this); } },
    }));
    const drawn = () => new Promise((done) => scene.game.events.once('postrender', done));
    const create = () => scene.add.sprite(-99, 0, '__WHITE');
    const sprite = scene.add.sprite(10, 10, '__WHITE').setScale(1);
    const camera = scene.cameras.main;
    tween(world, eid, sprite, { to: { x: 210, y: 70, scale: 7, tint: 0xff0000, angle: 350 }, as: { angle: 'degrees' }, duration: 100 });
    tween(world, NO_ENTITY, camera, { to: { scrollX: 160 }, duration: 100 });
    step(50);
    const halfway = [sprite.x, sprite.scaleY, Math.round(sprite.angle), sprite.tint, camera.scrollX];
    step(50);
    await drawn();
    const pixels = [pixel(scene.game.canvas, 50, 70), pixel(scene.game.canvas, 10, 10)];

    const pairs = [['scale', 'scaleX'], ['scale', 'displayHeight'], ['displayWidth', 'scaleX'], ['angle', 'rotation']];
    rules.oneWriter = pairs.flatMap(([a, b]) => [fight(create(), a, b), fight(create(), b, a)]);

    const [punched, widened] = [create().setScale(-1, 1), create().setScale(-1, 1)];
    play(world, eid, punch(punched, { strength: { scale: 0.5 }, duration: 100 }));
    tween(world, eid, widened, { to: { displayWidth: 2 * widened.displayWidth }, duration: 100 });
    step(10);
    const wasPunched = punched.scaleX !== -1 && punched.scaleY !== 1;
    step(100);
    rules.flips = [wasPunched, punched.scaleX, punched.scaleY, widened.scaleX];

    const [list, hud] = [[create(), scene.add.text(0, -99, 'a'), scene.add.container()], createFadeGroup(world)];
    tween(world, NO_ENTITY, list, { to: { x: 5 }, duration: 100 });
    hud.add(list[0], { opacity: 0.6 });
    hud.show();
    step(1000);
    rules.together = [...list.map(({ x }) => x), list[0].alpha];

    const frames = Object.fromEntries([0, 1, 2].map((i) => ['walk_' + i, { frame: { x: 4 * i, y: 0, w: 4, h: 4 } }]));
    scene.textures.addAtlas('hero', Object.assign(document.createElement('canvas'), { width: 12, height: 4 }), { frames });
    const [hero, sheet] = [scene.add.sprite(-99, 0, 'hero'), readSpriteSheet({ frames }, new Uint16Array(9), { fps: 10 })];
    const walk = play(world, eid, sheet.clips.walk, { onFrame: (_world, _eid, _handle, frame) => hero.setFrame(sheet.frameNames[frame]) });
    rules.frames = [50, 100, 100].map((ms) => (step(ms), hero.frame.cutX));
    stop(world, walk);

    const doomed = [list[0], create(), scene.add.rectangle(), scene.cameras.add()];
    const ends = [];
    for (const [i, to] of [{ x: 0, displayWidth: 9 }, { alpha: 0 }, { scale: 2 }, { zoom: 2 }].entries())
      tween(world, eid, doomed[i], { to, duration: 100, onCancel: () => ends.push(i) });
    step(10);
    const { x } = doomed[0];
    for (const object of doomed.slice(0, 3)) object.destroy();
    scene.cameras.remove(doomed[3]);
    step(10);
    rules.destroyed = [ends.sort(), doomed[0].x === x, hud.items(), refusalOf(doomed[0])];
    globalThis.result = { halfway, pixels, rules, left: animationCount(world) };`;

const SCENES = {
  phaser3: phaserScene('phaser'),
  phaser4: phaserScene('phaser4'),
  three: `
    import * as THREE from 'three';
    const renderer = new THREE.WebGLRenderer();
    renderer.setSize(100, 100);
    const camera = new THREE.OrthographicCamera(-50, 50, 50, -50, -1, 1);
    const mesh = new THREE.Mesh(new THREE.PlaneGeometry(60, 10), new THREE.MeshBasicMaterial({ transparent: true, opacity: 0 }));
    const upright = new THREE.Quaternion().setFromAxisAngle(new THREE.Vector3(0, 0, 1), Math.PI / 2);
    tween(world, eid, mesh.position, { to: new THREE.Vector3(30, 0, 0), duration: 100 });
    tween(world, eid, mesh.quaternion, { to: upright, duration: 100 });
    tween(world, eid, mesh, { to: { material: { opacity: 1, color: 'lime' } }, duration: 100 });
    step(50);
    const halfway = [mesh.position.x, +(mesh.rotation.z / Math.PI).toFixed(9), mesh.material.opacity];
    step(50);
    renderer.render(new THREE.Scene().add(mesh), camera);
    const pixels = [pixel(renderer.domElement, 80, 25), pixel(renderer.domElement, 60, 50)];

    rules.oneWriter = [fight(new THREE.Mesh(), 'rotation.z', 'quaternion.z'), fight(new THREE.Mesh(), 'quaternion.z', 'rotation.z')];

    // The bar is moved out of the picture by a morph target, and then the camera zooms out to find it.
    mesh.geometry.dispose();
    mesh.geometry.morphAttributes.position = [mesh.geometry.clone().translate(0, -40, 0).attributes.position];
    mesh.updateMorphTargets();
    tween(world, eid, mesh, { to: { morphTargetInfluences: [1] }, duration: 100 });
    tween(world, NO_ENTITY, camera, { to: { zoom: 0.5 }, duration: 100 });
    step(100);
    renderer.render(mesh.parent, camera);
    rules.morphedAndZoomed = [pixel(renderer.domElement, 85, 50), pixel(renderer.domElement, 65, 50)];
    globalThis.result = { halfway, pixels, rules, left: animationCount(world) };`,
  pixi: `
    import { AlphaFilter, Application, BlurFilter, Graphics, Sprite, Texture } from 'pixi.js';
    const app = new Application();
    app.init({ width: 100, height: 100, autoStart: false }).then(() => {
      const [blur, alpha] = [new BlurFilter({ strength: 8 }), new AlphaFilter({ alpha: 0 })];
      const box = app.stage.addChild(new Graphics().rect(20, 20, 60, 60).fill(0x0000ff));
      box.filters = [blur, alpha];
      tween(world, eid, blur, { to: { strength: 0 }, duration: 100 });
      tween(world, eid, alpha, { to: { alpha: 1 }, duration: 100 });
      step(50);
      app.render();
      const halfway = [blur.strength, alpha.alpha, pixel(app.canvas, 18, 50)[2] > 0];
      step(50);
      app.render();
      const pixels = [pixel(app.canvas, 22, 50), pixel(app.canvas, 18, 50)];

      const create = () => new Sprite(Texture.WHITE);
      const pairs = [['x', 'position.x'], ['angle', 'rotation'], ['width', 'scale.x']];
      rules.oneWriter = pairs.flatMap(([a, b]) => [fight(create(), a, b), fight(create(), b, a)]);

      const dots = [create(), create()].map((dot, i) => Object.assign(app.stage.addChild(dot), { x: 90 * i, scale: 10 }));
      tween(world, NO_ENTITY, dots, { to: { tint: 0xff0000 }, duration: 100 });
      step(25);
      app.render();
      rules.tinted = [pixel(app.canvas, 5, 5), pixel(app.canvas, 95, 5)];
      step(75);

      play(world, eid, shake(box, { strength: { position: 4 }, loops: Infinity }));
      play(world, eid, flash(box, { to: { tint: '#f00' }, loops: Infinity }));
      box.destroy();
      step(10);
      rules.destroyed = refusalOf(box);
      globalThis.result = { halfway, pixels, rules, left: animationCount(world) };
    });`,
};

const open = useProject(
  Object.assign({}, ...Object.entries(SCENES).map(([name, code]) => pageOf(name, SHARED + code))),
);

const [BLACK, RED, GREEN, BLUE, PINK] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
  [255, 191, 191],
];
const DESTROYED = 'tween: target has been destroyed.';
const cancelled = (count) => Array(count).fill('cancelled');

const IN_PHASER = {
  halfway: [110, 4, -5, 0xff8080, 80],
  pixels: [RED, BLACK],
  rules: {
    // A tween of `scale` that loses one axis still has the other.
    oneWriter: ['goes on', 'cancelled', 'goes on', ...cancelled(5)],
    flips: [true, -1, 1, -2],
    together: [5, 5, 5, 0.6],
    frames: [0, 4, 8],
    destroyed: [[0, 1, 2, 3], true, [], DESTROYED],
  },
};

test.each([
  ['a Phaser 3 game', 'phaser3', IN_PHASER],
  ['a Phaser 4 game', 'phaser4', IN_PHASER],
  [
    'a three.js scene',
    'three',
    {
      halfway: [15, 0.25, 0.5],
      pixels: [GREEN, BLACK],
      rules: { oneWriter: cancelled(2), morphedAndZoomed: [GREEN, BLACK] },
    },
  ],
  [
    'a Pixi stage',
    'pixi',
    {
      halfway: [4, 0.5, true],
      pixels: [BLUE, BLACK],
      rules: { oneWriter: cancelled(6), tinted: [PINK, PINK], destroyed: DESTROYED },
    },
  ],
])('%s', async (_, name, expected) => {
  const page = await open(name);
  await page.waitForFunction('globalThis.result', undefined, { timeout: 30_000 });
  expect(await page.evaluate('globalThis.result')).toEqual({ ...expected, left: 0 });
});
