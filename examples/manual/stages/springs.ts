import { ball, place } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A ball springs to wherever there is a click, and curves round if the next comes early.',
  hint: 'Click to give it a goal.',
  length: 4200,
  still: 1400,
  clicks: [
    [1200, 270, 50],
    [1500, 250, 160],
    [1800, 60, 140],
    [2800, 160, 60],
  ],
  setUp: (scene) => void place(scene, scene.hero, 40, 100),
  draw: (pen, scene) => ball(pen, scene, scene.hero, 18),
} satisfies Stage;
