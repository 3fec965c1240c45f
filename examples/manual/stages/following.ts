import { ball, line, ORANGE, text } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

export default {
  label: 'A ball wanders about, and the frame of a camera goes smoothly after it.',
  length: 4000 * Math.PI,
  still: 1500,
  setUp({ Position, camera }) {
    Position.x[camera] = 160;
    Position.y[camera] = 100;
  },
  update({ Position, hero }, time) {
    Position.x[hero] = 160 + 95 * Math.sin(time / 666);
    Position.y[hero] = 100 + 35 * Math.sin(time / 500);
  },
  draw(pen, scene) {
    ball(pen, scene, scene.hero, 12);
    pen.translate(scene.Position.x[scene.camera], scene.Position.y[scene.camera]);
    line(pen, [-75, -48, 75, -48, 75, 48, -75, 48, -75, -48], ORANGE);
    for (const x of [-20, 20]) line(pen, [x, -44, x, 44], undefined, 1);
    text(pen, 'camera', -70, -32);
  },
} satisfies Stage;
