/** What one camera sees: a strip of hills, the hero, and the camera's dead zone. */
import { Container, Graphics, Text } from 'pixi.js';

export const DEAD_ZONE = 40;

const [WIDTH, HEIGHT] = [620, 220];
const HILL = 180;

/** Returns what draws it, for the hero's place and the camera's. */
export function createView(scene: Container, y: number, label: string, color: number) {
  const frame = (): Graphics => new Graphics().roundRect(-WIDTH / 2, -HEIGHT / 2, WIDTH, HEIGHT, 12).fill(0x11172b);
  const hills = new Graphics();
  for (let x = -3 * HILL; x <= 3 * HILL; x += HILL)
    hills
      .poly([x - 70, 60, x, -20, x + 70, 60])
      .fill(0x232c52)
      .rect(x + 60, 72, 60, 6)
      .fill(0x3b4a7a);
  const hero = new Graphics().circle(0, 44, 16).fill(color);
  const zone = new Graphics().rect(-DEAD_ZONE, -60, 2 * DEAD_ZONE, 150).stroke({ color, width: 1, alpha: 0.5 });
  const title = new Text({ text: label, x: 16 - WIDTH / 2, y: 12 - HEIGHT / 2, style: { fill: color, fontSize: 18 } });
  const mask = frame();
  scene.addChild(new Container({ y, mask, children: [mask, frame(), hills, zone, hero, title] }));

  return (heroX: number, cameraX: number, cameraY: number): void => {
    hills.position.set(-cameraX % HILL, -cameraY);
    hero.position.set(heroX - cameraX, -cameraY);
  };
}
