/** A player on its ring, a ghost where the server has it, and a graph of its speed on screen. */
import { Container, Graphics, Text } from 'pixi.js';
import { type Point, RADIUS, SPEED } from './link.js';

const FRAMES = 140;
/** Where a speed of 0 lies in the graph, and how far above that the true one. */
const [FLOOR, STEADY] = [220, 45];

/** Returns what draws a frame. That gives the share of the last frames in which the speed was within 5 %. */
export function createView(scene: Container, x: number, label: string, color: number) {
  const ring = new Graphics().circle(0, 0, RADIUS).stroke({ color: 0x232c52, width: 10 });
  const ghost = new Graphics().circle(0, 0, 13).stroke({ color: 0x8b95b8, width: 2 });
  const player = new Graphics().circle(0, 0, 13).fill(color);
  const graph = new Graphics();
  const title = new Text({ text: label, y: -220, anchor: 0.5, style: { fill: color, fontSize: 18 } });
  const track = new Container({ y: -55, children: [ring, ghost, player] });
  scene.addChild(new Container({ x, children: [track, graph, title] }));

  const speeds: number[] = [];
  return (shown: Point, truth: Point, deltaMs: number): number => {
    if (speeds.push(Math.hypot(shown.x - player.x, shown.y - player.y) / deltaMs / SPEED) > FRAMES) speeds.shift();
    player.position.copyFrom(shown);
    ghost.position.copyFrom(truth);
    const points = speeds.flatMap((speed, i) => [2 * i - FRAMES, FLOOR - STEADY * Math.min(speed, 2.5)]);
    graph
      .clear()
      .rect(-FRAMES, FLOOR - 2.5 * STEADY, 2 * FRAMES, 2.5 * STEADY)
      .fill(0x11172b);
    graph.poly(points, false).stroke({ color, width: 1.5, join: 'bevel' });
    return speeds.filter((speed) => Math.abs(speed - 1) <= 0.05).length / speeds.length;
  };
}
