/** Two balls with their trails, their goal, and a chart of the spring's first three seconds. */
import { type Spring, track, valueAt } from 'bitween';
import { type Container, Graphics, type PointData, Text } from 'pixi.js';

const BALLS = [
  { name: 'a new tween', color: 0xffb454, radius: 11 },
  { name: 'spring', color: 0x5ee6d0, radius: 17 },
];
const TRAIL_FRAMES = 50;
const CHART = { x: -280, y: 240, width: 560, height: 60, ms: 3000 };

export function createView(scene: Container) {
  const goal = new Graphics().circle(0, 0, 25).stroke({ color: 0x5a6699, width: 2 });
  const [chart, picture] = [new Graphics(), new Graphics()];
  const names = BALLS.map(
    ({ name, color }, i) => new Text({ text: name, x: -200 - 80 * i, y: -245, style: { fill: color, fontSize: 18 } }),
  );
  scene.addChild(chart, goal, picture, ...names);
  const trails = BALLS.map((): PointData[] => []);

  return {
    showGoal: (x: number, y: number): void => void goal.position.set(x, y),

    plot(spring: Spring): void {
      const { x, y, width, height, ms } = CHART;
      const clip = track({ x: 0 }, { from: 0, to: 1, spring });
      chart
        .clear()
        .moveTo(x, y - height)
        .lineTo(x + width, y - height)
        .stroke({ color: 0x2c3768, width: 2 });
      chart.moveTo(x, y);
      for (let at = 2; at <= width; at += 2) chart.lineTo(x + at, y - height * valueAt(clip, (ms * at) / width));
      chart.stroke({ color: BALLS[1].color, width: 2, alpha: 0.7 });
    },

    draw(places: readonly PointData[]): void {
      picture.clear();
      for (const [i, { color, radius }] of BALLS.entries()) {
        trails[i] = [...trails[i].slice(-TRAIL_FRAMES), places[i]];
        picture.poly(trails[i], false).stroke({ color, width: 3, alpha: 0.45, join: 'round' });
        picture.circle(places[i].x, places[i].y, radius).fill(color);
      }
    },
  };
}
