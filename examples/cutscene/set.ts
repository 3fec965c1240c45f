/** The scenery and the cast of the cutscene: Pixi drawing only. */
import { Container, Graphics, Text } from 'pixi.js';

export const GROUND = 170;

export function drawSet(scene: Container) {
  const add = <T extends Container>(child: T): T => scene.addChild(child);
  const sky = add(new Graphics().rect(-3000, -3000, 6000, 6000).fill(0xffffff));

  const stars = add(new Graphics());
  for (let i = 0; i < 160; i++)
    stars.circle(((i * 7919) % 1400) - 700, ((i * i * 613) % 620) - 480, 0.8 + (i % 3) * 0.6);
  stars.fill(0xffffff);
  const sun = add(
    new Graphics().circle(0, 0, 84).fill({ color: 0xffffff, alpha: 0.2 }).circle(0, 0, 58).fill(0xffffff),
  );

  const hills = add(new Graphics());
  hills
    .ellipse(-380, GROUND + 40, 380, 130)
    .ellipse(330, GROUND + 50, 460, 120)
    .fill(0x263061);
  const flame = new Graphics().poly([-16, 0, 16, 0, 0, 90]).fill(0xff8a3d).poly([-8, 0, 8, 0, 0, 52]).fill(0xffe08a);
  const hull = new Graphics().poly([-26, -56, -52, 0, -24, -14, 24, -14, 52, 0, 26, -56]).fill(0xf0527a);
  hull.moveTo(-26, -12).quadraticCurveTo(-46, -120, 0, -184).quadraticCurveTo(46, -120, 26, -12).fill(0xf3f5ff);
  hull.circle(0, -112, 16).fill(0x263061).circle(0, -112, 11).fill(0x5ee6d0);
  const rocket = add(new Container({ children: [flame, hull] }));
  add(new Graphics().rect(-3000, GROUND, 6000, 3000).fill(0x141a38));

  const pilot = add(
    new Graphics().roundRect(-17, -42, 34, 42, 14).fill(0x5ee6d0).roundRect(-4, -33, 18, 11, 5).fill(0x141a38),
  );
  const style = { fill: 0xffffff, fontSize: 64, fontFamily: 'system-ui, sans-serif', fontWeight: '700' } as const;
  const title = add(new Text({ text: 'Good night', style, anchor: 0.5, resolution: 2 }));
  return { sky, stars, sun, rocket, flame, pilot, title };
}
