import { ACCENT, ball, line, ORANGE, PINK, place, VIOLET } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

const TINTS = [ACCENT, ORANGE, PINK, VIOLET];

export default {
  label: 'Four balls cross the stage in the same time, each by a curve of its own.',
  length: 2200,
  still: 400,
  setUp(scene) {
    for (const [i, tint] of TINTS.entries()) place(scene, scene.crowd[i], 40, 34 + 44 * i, tint);
  },
  draw(pen, scene) {
    for (const eid of scene.crowd.slice(0, TINTS.length)) {
      line(pen, [40, scene.Position.y[eid], 240, scene.Position.y[eid]]);
      ball(pen, scene, eid);
    }
  },
} satisfies Stage;
