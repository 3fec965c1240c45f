/** The orchard's pictures: Pixi drawing only. What moves is in greys, for the game to tint. */
import { type Container, Graphics, Text } from 'pixi.js';
import { HEIGHT, WIDTH } from './components.js';

const INK = 0x2b2018;

export function drawBasket(): Graphics {
  const basket = new Graphics()
    .moveTo(-46, -14)
    .quadraticCurveTo(0, -84, 46, -14)
    .stroke({ width: 5, color: 0xa0a0a0 });
  basket.poly([-54, -14, 54, -14, 42, 26, -42, 26]).fill(0xffffff);
  for (let row = 0; row < 3; row++)
    for (let x = -42 + (row % 2) * 9 + 2 * row; x < 36 - 2 * row; x += 18) basket.roundRect(x, 10 * row - 4, 10, 6, 2);
  return basket.fill(0xb4b4b4).roundRect(-59, -20, 118, 11, 5).fill(0xd0d0d0);
}

export function drawFruit(radius: number): Graphics {
  const fruit = new Graphics()
    .moveTo(0, 3 - radius)
    .quadraticCurveTo(0, -radius - 8, 6, -radius - 11)
    .stroke({ width: 3, color: INK });
  fruit.circle(0, 0, radius).fill(0xc8c8c8).stroke({ width: 2, color: 0x606060 });
  return fruit
    .circle(-0.12 * radius, -0.12 * radius, 0.8 * radius)
    .fill(0xececec)
    .circle(-0.4 * radius, -0.4 * radius, 0.2 * radius)
    .fill(0xffffff);
}

export function drawWasp(): Graphics {
  const wasp = new Graphics().ellipse(-5, -15, 7, 11).ellipse(6, -14, 6, 9).fill({ color: 0xffffff, alpha: 0.65 });
  wasp.poly([-28, 1, -16, -4, -16, 5]).fill(INK).ellipse(0, 0, 19, 12).fill(0xffffff).stroke({ width: 2, color: INK });
  return wasp.rect(-11, -10, 5, 20).rect(-1, -12, 5, 24).circle(12, -3, 2.5).fill(INK);
}

/** Returns the text for the score. */
export function drawOrchard(scene: Container): Text {
  const [top, ground] = [-HEIGHT / 2, HEIGHT / 2 - 34];
  const art = scene.addChild(new Graphics().rect(-2000, -2000, 4000, 4000).fill(0xa9dcf5));
  for (const [x, y] of [
    [-130, 10],
    [190, -30],
  ])
    art
      .roundRect(x - 55, y, 110, 26, 13)
      .circle(x - 14, y + 2, 22)
      .circle(x + 16, y + 5, 16);
  art
    .fill(0xeef8ff)
    .ellipse(-300, ground, 480, 130)
    .fill(0x9fd39a)
    .ellipse(320, ground + 10, 520, 110)
    .fill(0x83c47e);
  for (const x of [-WIDTH / 2, WIDTH / 2])
    art
      .poly([x - 26, ground + 4, x - 15, top, x + 15, top, x + 26, ground + 4])
      .poly([x, top + 250, 0.6 * x, top + 90, 0.68 * x, top + 90, x, top + 205]);
  art.fill(0x7a4f2c).rect(-2000, ground, 4000, 2000).fill(0x4f9d4f);
  for (const [y, color] of [
    [96, 0x24603c],
    [56, 0x2c7346],
    [-6, 0x35854f],
  ]) {
    for (let i = -14; i <= 14; i++) art.circle(66 * i + y, top + y + ((i * i * 7) % 23), 52);
    art.rect(-2000, -2000, 4000, 2000 + top + y).fill(color);
  }
  const style = {
    fill: 0xffffff,
    fontSize: 44,
    fontFamily: 'system-ui, sans-serif',
    fontWeight: '800',
    stroke: { color: 0x24603c, width: 7 },
  } as const;
  return scene.addChild(new Text({ style, anchor: 0.5, y: top + 205, resolution: 2 }));
}
