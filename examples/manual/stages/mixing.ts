import { figure, line } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A walking figure raises its arm, which goes on swinging a little, and lowers it again.',
  hint: 'Click to wave.',
  length: 4200,
  still: 1780,
  clicks: [[1200, 250, 60]],
  draw(pen, { Rotation, hero }, time) {
    line(pen, [60, 178, 260, 178]);
    figure(pen, 160, 170, 140, 0.4 * Math.cos((Math.PI * time) / 350), [Rotation.angle[hero]]);
  },
} satisfies Stage;
