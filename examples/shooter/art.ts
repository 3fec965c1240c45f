/** The shooter's pictures: Pixi drawing only. They are in greys, for the game to tint. */
import { type Container, Graphics, GraphicsContext, Text } from 'pixi.js';
import { HEIGHT, Shape, WIDTH } from './components.js';

const SHADES: Record<string, number> = { '#': 0xffffff, '+': 0xa8a8a8, o: 0x20203a };

/** From the left half of a picture, in rows with spaces between. */
function mirrored(half: string, size: number): GraphicsContext {
  const rows = half.split(' ').map((row) => [...row, ...[...row].reverse().slice(1)]);
  const drawing = new GraphicsContext();
  for (const [y, row] of rows.entries())
    for (const [x, shade] of row.entries())
      if (shade !== '.')
        drawing.rect((x - row.length / 2) * size, (y - rows.length / 2) * size, size, size).fill(SHADES[shade]);
  return drawing;
}

export const drawShapes = (): Record<Shape, GraphicsContext> => ({
  [Shape.Ship]: mirrored('......# ......# .....## .....#o #...+#o #...+## +..++## ++++### ++.+### +..++#. ....+..', 4),
  [Shape.Invader]: mirrored('.+.... ..+... ..#### .##### ##oo## ##oo## +##### .+#o#o .+.+.. +..+..', 4),
  [Shape.Bullet]: new GraphicsContext()
    .roundRect(-5, -13, 10, 30, 5)
    .fill({ color: 0x7cc4f5, alpha: 0.3 })
    .rect(-2, -10, 4, 20)
    .fill(0xffffff),
  [Shape.Spark]: new GraphicsContext().rect(-3, -3, 6, 6).fill(0xffffff),
});

/** A planet below, and stars that repeat downwards. Returns what moves the stars to a time. */
export function drawSpace(scene: Container): (ms: number) => void {
  scene.addChild(
    new Graphics()
      .rect(-2000, -2000, 4000, 4000)
      .fill(0x0b0a24)
      .circle(-220, -90, 46)
      .fill(0x1d1a45)
      .circle(-232, -100, 40)
      .fill(0x27235a),
  );
  const layers = [1, 2, 3].map((depth) => {
    const stars = scene.addChild(new Graphics());
    for (let i = 0; i < 120 / depth; i++)
      for (const repeat of [-2, -1, 0, 1])
        stars.rect(
          ((i * 977 + depth * 331) % (2 * WIDTH)) - WIDTH,
          ((i * i * 389 * depth) % HEIGHT) + repeat * HEIGHT,
          0.8 * depth,
          0.8 * depth,
        );
    return stars.fill({ color: 0xc9d3f5, alpha: 0.25 * depth });
  });
  const planet = scene.addChild(new Graphics());
  for (const [radius, color] of [
    [1816, 0x121a44],
    [1806, 0x1d3a7a],
    [1800, 0x14264f],
  ])
    planet.circle(0, 1800 + HEIGHT / 2 - 44, radius).fill(color);
  return (ms) => {
    for (const [i, stars] of layers.entries()) stars.y = (0.012 * (i + 1) * ms) % HEIGHT;
  };
}

export function drawScore(scene: Container): Text {
  const style = { fill: 0xffffff, fontSize: 22, fontFamily: 'ui-monospace, monospace', fontWeight: '700' } as const;
  return scene.addChild(new Text({ style, x: 16 - WIDTH / 2, y: 8 - HEIGHT / 2, resolution: 2 }));
}
