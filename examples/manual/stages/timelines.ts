import { box, DIM, text } from '../demo/drawing.js';
import { HEIGHT, type Stage } from '../demo/stage.js';

const ROW = 40;

export default {
  label: 'A list is flicked, coasts to rest, and then goes back to its top.',
  hint: 'Click to flick it.',
  length: 3400,
  still: 700,
  clicks: [[200, 250, 130]],
  draw(pen, { Position, list }) {
    const top = 12 + Position.y[list];
    for (let row = Math.max(Math.floor(-top / ROW), 0); top + ROW * row < HEIGHT; row++) {
      box(pen, 70, top + ROW * row, 180, ROW - 6, DIM);
      text(pen, `Level ${row + 1}`, 84, top + ROW * row + 22);
    }
  },
} satisfies Stage;
