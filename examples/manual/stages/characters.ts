import { ACCENT, box, DIM, figure, MUTED, text } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

/** How far the limbs are apart in each frame. */
const STRIDES = [0.12, 0.18, 0.85, 0.5, 0.05, 0.45];

export default {
  label: "A figure stands and then runs, over its sheet's six frames. The frame that shows is marked.",
  length: 4000,
  still: 1750,
  update({ Body, hero }, time) {
    Body.speed[hero] = time > 1300 && time < 3300 ? 1 : 0;
  },
  draw(pen, { Body, Cycle, hero }) {
    const shown = Cycle.frame[hero];
    const drawFrame = (frame: number, x: number, y: number, size: number, color: number): void =>
      figure(pen, x, y, size, STRIDES[frame], [0.2 + STRIDES[frame], -0.2 - STRIDES[frame]], color);
    drawFrame(shown, 160, 112, 92, ACCENT);
    text(pen, `speed ${Body.speed[hero]}`, 16, 28);
    text(pen, `frame ${shown}`, 304, 28, 'right');
    for (const frame of STRIDES.keys()) {
      if (frame === shown) box(pen, 14 + 49 * frame, 132, 46, 56, DIM);
      drawFrame(frame, 37 + 49 * frame, 181, 40, MUTED);
    }
  },
} satisfies Stage;
