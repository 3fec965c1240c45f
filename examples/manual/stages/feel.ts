import { tween } from 'bitween';
import { ball, box, DIM, ORANGE, PINK, place } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A ball is hit: it flashes and wobbles, the picture shakes, and a passer-by stops for a moment.',
  hint: 'Click to hit it.',
  length: 3600,
  still: 640,
  clicks: [
    [500, 175, 110],
    [1800, 150, 120],
    [2200, 170, 135],
  ],
  setUp(scene) {
    place(scene, scene.enemy, 160, 122, PINK);
    place(scene, scene.hero, 30, 45, ORANGE);
    tween(scene.world, scene.hero, scene.Position, { to: { x: 290 }, duration: 1600, loops: Infinity, yoyo: true });
  },
  draw(pen, scene) {
    pen.translate(-scene.Position.x[scene.camera], -scene.Position.y[scene.camera]);
    for (let x = -20; x < 340; x += 44) box(pen, x, 158, 40, 22, DIM);
    ball(pen, scene, scene.hero, 10);
    ball(pen, scene, scene.enemy, 34);
  },
} satisfies Stage;
