import { ball, box, DIM, line, ORANGE, place, text } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A ball rolls up to a door. The door opens with a creak, and the ball goes in.',
  length: 3000,
  still: 1000,
  setUp: (scene) => void place(scene, scene.hero, 40, 140),
  draw(pen, scene) {
    box(pen, 230, 70, 56, 88, DIM);
    box(pen, 286, 70, -56 * Math.cos(scene.Rotation.angle[scene.door]), 88, ORANGE);
    line(pen, [16, 159, 304, 159]);
    ball(pen, scene, scene.hero, 18);
    text(pen, scene.heard.sound, 258, 56, 'center');
  },
} satisfies Stage;
