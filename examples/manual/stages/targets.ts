import { ball, box, line, ORANGE, place, text, VIOLET } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'Two balls and a square slide to the right. The second grows, and the square fades.',
  length: 1900,
  still: 500,
  setUp(scene) {
    place(scene, scene.hero, 110, 40);
    place(scene, scene.enemy, 110, 100, ORANGE);
    scene.sprite.x = 110;
  },
  draw(pen, scene) {
    for (const [row, name] of ['hero', 'enemy', 'sprite'].entries()) {
      text(pen, name, 20, 44 + 60 * row);
      line(pen, [110, 40 + 60 * row, 260, 40 + 60 * row]);
    }
    for (const eid of [scene.hero, scene.enemy]) ball(pen, scene, eid);
    pen.globalAlpha = scene.sprite.alpha;
    box(pen, scene.sprite.x - 14, 146, 28, 28, VIOLET);
  },
} satisfies Stage;
