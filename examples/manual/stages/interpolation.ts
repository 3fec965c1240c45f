import { ACCENT, circle, line, ORANGE, text } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'One ball jumps along at five steps a second. Another glides smoothly behind it.',
  length: 2600,
  still: 1300,
  draw(pen, { Position, Drawn, hero }) {
    for (const [name, x, y, color] of [
      ['Position', Position.x[hero], 70, ORANGE],
      ['Drawn', Drawn.x[hero], 150, ACCENT],
    ] as const) {
      text(pen, name, 16, y - 26);
      line(pen, [28, y, 292, y]);
      circle(pen, 28 + x, y, 14, color);
    }
  },
} satisfies Stage;
