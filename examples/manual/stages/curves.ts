import { type Easing, easing } from 'bitween/easing';
import { INPUTS } from '../../easing/catalogue.js';
import { ACCENT, ball, circle, line, ORANGE, place } from '../demo/drawing.js';
import type { Stage } from '../demo/stage.js';

/** As the code has them. */
const [TOP, BOTTOM, DURATION] = [55, 150, 1400];
const NAMES = INPUTS.map((ease) => (typeof ease === 'string' ? ease : JSON.stringify(ease)));

let curve: Easing;

export default {
  label: 'A chart of the chosen curve, and a ball that rises by it.',
  length: 2200,
  still: 700,
  question: { label: 'Pick a curve', suggestions: ['outElastic', ...NAMES.filter((name) => name !== 'outElastic')] },
  setUp(scene, answer) {
    const spec = answer.trim().startsWith('{') ? JSON.parse(answer) : answer;
    curve = easing(spec);
    place(scene, scene.hero, 280, BOTTOM, ORANGE);
    return { curve: spec };
  },
  draw(pen, scene, time) {
    const pointAt = (t: number): number[] => [20 + 220 * t, BOTTOM + (TOP - BOTTOM) * curve(t)];
    for (const y of [TOP, BOTTOM]) line(pen, [20, y, 300, y], undefined, 1);
    line(pen, Array.from({ length: 441 }, (_, i) => pointAt(i / 440)).flat(), ACCENT);
    circle(pen, pointAt(Math.min(time / DURATION, 1))[0], scene.Position.y[scene.hero], 4, ORANGE);
    ball(pen, scene, scene.hero);
  },
} satisfies Stage;
