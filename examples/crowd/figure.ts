/** A figure as nested containers: Pixi drawing only. */
import { Color, Container, Graphics } from 'pixi.js';

/** Returns the whole, with its feet at its origin, and the part for each role. */
export function drawFigure(hue: number): { figure: Container; parts: Record<string, Container> } {
  const shade = (l: number): Color => new Color({ h: hue, s: 75, l });
  const hips = new Container();
  const parts: Record<string, Container> = { hips };
  const spine = new Container();

  function addLimb(parent: Container, y: number, roles: string[], length: number, color: Color): void {
    const [upper, lower] = roles.map((role) => {
      parts[role] = new Container({ children: [new Graphics().roundRect(-3.5, -3.5, 7, length + 7, 3.5).fill(color)] });
      return parts[role];
    });
    upper.y = y;
    lower.y = length;
    parent.addChild(upper).addChild(lower);
  }

  addLimb(hips, 0, ['rightThigh', 'rightShin'], 18, shade(38));
  addLimb(hips, 0, ['leftThigh', 'leftShin'], 18, shade(52));
  addLimb(spine, -24, ['rightArm', 'rightForearm'], 14, shade(44));
  spine.addChild(new Graphics().roundRect(-7, -30, 14, 34, 7).fill(shade(60)).circle(1, -40, 9).fill(shade(80)));
  addLimb(spine, -24, ['leftArm', 'leftForearm'], 14, shade(72));
  parts.spine = hips.addChild(spine);
  const shadow = new Graphics().ellipse(0, 2, 22, 5).fill(0x1a2140);
  return { figure: new Container({ children: [shadow, new Container({ y: -38, children: [hips] })] }), parts };
}
