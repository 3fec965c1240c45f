/** What the inventory looks like: Pixi drawing only. */
import { Color, Container, Graphics, Text } from 'pixi.js';

export const TABS = {
  Gems: ['Ruby', 'Amber', 'Topaz', 'Peridot', 'Jade', 'Aqua', 'Lapis', 'Amethyst'],
  Runes: ['Fire', 'Earth', 'Wind', 'Water', 'Storm', 'Dusk'],
  Stars: ['Vega', 'Rigel', 'Deneb', 'Altair', 'Sirius', 'Spica', 'Mira'],
};

function text(words: string, fontSize: number, fill: number, y = 0): Text {
  return new Text({
    text: words,
    style: { fill, fontSize, fontFamily: 'system-ui, sans-serif' },
    anchor: 0.5,
    y,
    resolution: 2,
  });
}

export function drawPanel(): Container {
  return new Graphics().roundRect(-320, -215, 640, 410, 18).fill(0x222b52).stroke({ width: 2, color: 0x39447a });
}

export function drawPill(words: string, width: number, fill: number, ink: number): Container {
  return new Container({
    children: [new Graphics().roundRect(-width / 2, -18, width, 36, 18).fill(fill), text(words, 17, ink)],
  });
}

export function drawUnderline(): Container {
  return new Graphics().roundRect(-40, 24, 80, 4, 2).fill(0x5ee6d0);
}

export function drawCard(name: string, tab: number, place: number): Container {
  const card = new Graphics().roundRect(-68, -68, 136, 136, 14).fill(0x141a38);
  if (tab === 0) card.poly([-20, -42, 20, -42, 36, -22, 0, 20, -36, -22]);
  else if (tab === 1) card.roundPoly(0, -12, 36, 3 + place, 5);
  else card.star(0, -12, 4 + place, 36, 16);
  card.fill(new Color({ h: (350 + 41 * place + 20 * tab) % 360, s: 85, l: 64 }));
  return new Container({ children: [card, text(name, 17, 0xe9edf9, 45)] });
}
