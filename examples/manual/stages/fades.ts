import { Visibility } from 'bitween';
import { ball, box, circle, DIM, ORANGE, PINK, place } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A health bar and a map fade in and out together, and turn round halfway.',
  hint: 'Click to show or hide.',
  length: 4600,
  still: 900,
  clicks: [
    [1400, 110, 110],
    [2500, 110, 110],
    [2800, 110, 110],
    [3100, 110, 110],
  ],
  setUp: (scene) => void place(scene, scene.hero, 160, 140),
  draw(pen, scene) {
    ball(pen, scene, scene.hero, 18);
    pen.globalAlpha = Visibility.opacity[scene.healthBar];
    box(pen, 18, 18, 130, 16, DIM);
    box(pen, 18, 18, 96, 16, PINK);
    pen.globalAlpha = scene.minimap.alpha;
    box(pen, 222, 18, 80, 70, DIM);
    for (const [x, y] of [
      [240, 40],
      [275, 34],
      [262, 68],
    ])
      circle(pen, x, y, 4, ORANGE);
  },
} satisfies Stage;
