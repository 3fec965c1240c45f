/** Real Phaser, three.js and Pixi objects as targets, with no adapter. Each is judged by what it draws. */
import { expect, test } from 'vitest';
import { pageOf, useProject } from './project.js';

const SHARED = `
  import { addEntity, createWorld, removeEntity } from 'bitecs';
  import { animationCount, animationSystem, flash, NO_ENTITY, play, shake, tween } from 'bitween';
  const world = createWorld();
  const eid = addEntity(world);
  function pixel(canvas, x, y) {
    const context = new OffscreenCanvas(100, 100).getContext('2d');
    context.drawImage(canvas, 0, 0);
    return [...context.getImageData(x, y, 1, 1).data.slice(0, 3)];
  }`;

const SCENES = {
  phaser: `
    import Phaser from 'phaser';
    const scene = await new Promise((ready) => new Phaser.Game({
      type: Phaser.WEBGL, width: 100, height: 100, banner: false, audio: { noAudio: true },
      render: { preserveDrawingBuffer: true }, scene: { create() { ready(this); } },
    }));
    const drawn = () => new Promise((done) => scene.game.events.once('postrender', done));
    const sprite = scene.add.sprite(10, 10, '__WHITE').setScale(1);
    const camera = scene.cameras.main;
    tween(world, eid, sprite, { to: { x: 210, y: 70, scale: 7, tint: '#f00', angle: 350 }, as: { angle: 'degrees' }, duration: 100 });
    tween(world, NO_ENTITY, camera, { to: { scrollX: 160 }, duration: 100 });
    animationSystem(world, 50);
    const halfway = [sprite.x, sprite.scaleY, Math.round(sprite.angle), camera.scrollX];
    animationSystem(world, 50);
    await drawn();
    const pixels = [pixel(scene.game.canvas, 50, 70), pixel(scene.game.canvas, 10, 10)];

    // Phaser has no "destroyed". Its accessors must still be safe, and the entity's removal ends the tween.
    tween(world, eid, sprite, { to: { alpha: 0, x: 0 }, duration: 100 });
    sprite.destroy();
    animationSystem(world, 10);
    removeEntity(world, eid);
    globalThis.result = { halfway, pixels, left: animationCount(world) };`,
  three: `
    import * as THREE from 'three';
    const renderer = new THREE.WebGLRenderer();
    renderer.setSize(100, 100);
    const camera = new THREE.OrthographicCamera(-50, 50, 50, -50, -1, 1);
    const mesh = new THREE.Mesh(new THREE.PlaneGeometry(60, 10), new THREE.MeshBasicMaterial({ transparent: true, opacity: 0 }));
    const upright = new THREE.Quaternion().setFromAxisAngle(new THREE.Vector3(0, 0, 1), Math.PI / 2);
    tween(world, eid, mesh.position, { to: new THREE.Vector3(30, 0, 0), duration: 100 });
    tween(world, eid, mesh.quaternion, { to: upright, as: 'quat', duration: 100 });
    tween(world, eid, mesh, { to: { material: { opacity: 1, color: { r: 0, b: 0 } } }, duration: 100 });
    animationSystem(world, 50);
    const halfway = [mesh.position.x, +(mesh.rotation.z / Math.PI).toFixed(9), mesh.material.opacity];
    animationSystem(world, 50);
    renderer.render(new THREE.Scene().add(mesh), camera);
    const pixels = [pixel(renderer.domElement, 80, 25), pixel(renderer.domElement, 60, 50)];
    globalThis.result = { halfway, pixels, left: animationCount(world) };`,
  pixi: `
    import { AlphaFilter, Application, BlurFilter, Graphics } from 'pixi.js';
    const app = new Application();
    app.init({ width: 100, height: 100, autoStart: false }).then(() => {
      const [blur, alpha] = [new BlurFilter({ strength: 8 }), new AlphaFilter({ alpha: 0 })];
      const box = app.stage.addChild(new Graphics().rect(20, 20, 60, 60).fill(0x0000ff));
      box.filters = [blur, alpha];
      tween(world, eid, blur, { to: { strength: 0 }, duration: 100 });
      tween(world, eid, alpha, { to: { alpha: 1 }, duration: 100 });
      animationSystem(world, 50);
      app.render();
      const halfway = [blur.strength, alpha.alpha, pixel(app.canvas, 18, 50)[2] > 0];
      animationSystem(world, 50);
      app.render();
      const pixels = [pixel(app.canvas, 22, 50), pixel(app.canvas, 18, 50)];
      play(world, eid, shake(box, { strength: { position: 4 }, loops: Infinity }));
      play(world, eid, flash(box, { to: { tint: '#f00' }, loops: Infinity }));
      box.destroy();
      animationSystem(world, 10);
      globalThis.result = { halfway, pixels, left: animationCount(world) };
    });`,
};

const open = useProject(
  Object.assign({}, ...Object.entries(SCENES).map(([name, code]) => pageOf(name, SHARED + code))),
);

const BLACK = [0, 0, 0];

test.each([
  ['a Phaser sprite and camera', 'phaser', [110, 4, -5, 80], [255, 0, 0]],
  ["a three.js mesh's position, quaternion and material", 'three', [15, 0.25, 0.5], [0, 255, 0]],
  ['Pixi filters', 'pixi', [4, 0.5, true], [0, 0, 255]],
])('%s', async (_, name, halfway, color) => {
  const page = await open(name);
  await expect
    .poll(() => page.evaluate('globalThis.result'), { timeout: 30_000 })
    .toEqual({ halfway, pixels: [color, BLACK], left: 0 });
});
