import { ball, line, place, text } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A ball slides to the right, goes a little too far, and comes back.',
  length: 1800,
  still: 250,
  setUp: (scene) => void place(scene, scene.hero, 50, 90),
  draw(pen, scene) {
    line(pen, [50, 90, 260, 90]);
    ball(pen, scene, scene.hero, 18);
    text(pen, `Position.x[hero] is ${Math.round(scene.Position.x[scene.hero])}`, 80, 160);
  },
} satisfies Stage;
