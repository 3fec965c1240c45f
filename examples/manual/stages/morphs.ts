import { morphOutput } from 'bitween';
import { ACCENT, circle, DARK, line } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A face goes from a straight mouth to a wide smile, and back.',
  length: 2800,
  still: 700,
  draw(pen, { world, hero }) {
    pen.translate(160, 125);
    circle(pen, 0, -25, 75, ACCENT);
    for (const x of [-26, 26]) circle(pen, x, -45, 8, DARK);
    line(pen, morphOutput(world, hero, 'position'), DARK, 7);
  },
} satisfies Stage;
