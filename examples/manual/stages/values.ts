import { ball, line } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

const trail: number[] = [];

export default {
  label: 'A ball follows a smooth path, faces along it, and turns from green to pink.',
  length: 3000,
  still: 1300,
  setUp() {
    trail.length = 0;
  },
  update({ Position, hero }, time) {
    if (time > 0) trail.push(Position.x[hero], Position.y[hero]);
  },
  draw(pen, scene) {
    line(pen, trail);
    ball(pen, scene, scene.hero, 16);
  },
} satisfies Stage;
