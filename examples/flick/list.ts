import { Color, Container, Graphics, Text } from 'pixi.js';

export const ROW_COUNT = 60;
export const ROW_HEIGHT = 72;

/** Draws the rows, and a frame round the place where one comes to rest. Returns the part that moves. */
export function drawList(scene: Container): Container {
  const rows = scene.addChild(new Container());
  for (let i = 0; i < ROW_COUNT; i++) {
    const y = i * ROW_HEIGHT;
    const card = new Graphics().roundRect(-200, y - 30, 400, 60, 12).fill(0x1a2140);
    card.circle(-164, y, 17).fill(new Color({ h: (170 + 13 * i) % 360, s: 80, l: 62 }));
    for (let star = 0; star < 3; star++)
      card.star(116 + 28 * star, y, 5, 10).fill(star <= (i * 7) % 3 ? 0xffb454 : 0x343e66);
    const style = { fill: 0xe9edf9, fontSize: 22, fontFamily: 'system-ui, sans-serif' };
    rows.addChild(
      card,
      new Text({ text: `Level ${i + 1}`, style, x: -130, y, anchor: { x: 0, y: 0.5 }, resolution: 2 }),
    );
  }
  scene.addChild(new Graphics().roundRect(-204, -34, 408, 68, 15).stroke({ width: 2.5, color: 0x5ee6d0 }));
  return rows;
}
