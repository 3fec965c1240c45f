/** The knight's frames and his yard: Pixi drawing only. */
import { Container, Graphics, Rectangle, type Renderer, type Texture } from 'pixi.js';

/** Each of the art's pixels is this many of the scene's units. */
export const PIXEL = 5;

/** Angles are from straight down, and grow towards the way he faces. */
interface Pose {
  readonly bob: number;
  readonly lean: number;
  readonly legs: readonly [thigh: number, knee: number, otherThigh: number, otherKnee: number];
  readonly arm: number;
  readonly sword: number;
  readonly hasTrail?: boolean;
}

function poseOf(name: string): Pose {
  const [tag, number] = name.split(' ');
  const i = Number(number);
  if (tag === 'idle')
    return { bob: [0, 0, 1, 1][i], lean: 0, legs: [0.3, -0.3, -0.25, 0], arm: 0.7, sword: 2.3 - 0.05 * (i % 3) };
  if (tag === 'attack') {
    const arm = [2.6, 3.6, 2.1, 1.1, 0.8, 0.8][i];
    const sword = [3.6, 4.4, 2.1, 1.2, 1, 1.7][i];
    return {
      bob: +(i > 1),
      lean: [-1, -2, 2, 3, 3, 1][i],
      legs: [0.7, -0.7, -0.6, 0],
      arm,
      sword,
      hasTrail: i === 2 || i === 3,
    };
  }
  const phase = (Math.PI * i) / 4;
  const leg = (at: number): [number, number] => [0.2 + 0.9 * Math.sin(at), -0.9 - 0.7 * Math.cos(at + 0.6)];
  return {
    bob: -(i % 4 > 1),
    lean: 2,
    legs: [...leg(phase), ...leg(phase + Math.PI)],
    arm: 0.6 - 0.5 * Math.sin(phase),
    sword: 2,
  };
}

function drawKnight({ bob, lean, legs, arm, sword, hasTrail }: Pose): Graphics {
  const art = new Graphics();
  const bone = ([x, y]: number[], angle: number, length: number, width: number, color: number): number[] => {
    const end = [x + length * Math.sin(angle), y + length * Math.cos(angle)];
    art.moveTo(x, y).lineTo(end[0], end[1]).stroke({ width, color, cap: 'square' });
    return end;
  };
  const leg = (thigh: number, knee: number, color: number): number[] =>
    bone(bone([0, bob - 10], thigh, 5, 3, color), thigh + knee, 4, 3, color);
  const top = bob - 20;
  art.poly([lean - 2, top, -8 - 2 * Math.abs(lean), bob - 8 - lean, -2, bob - 9]).fill(0xc93756);
  leg(legs[2], legs[3], 0x5d6a96);
  leg(legs[0], legs[1], 0x9aa8d4);
  art
    .poly([lean - 4, top, lean + 4, top, 4, bob - 9, -4, bob - 9])
    .fill(0x2fb5a3)
    .rect(-4, bob - 12, 8, 2)
    .fill(0x6b4226);
  art
    .roundRect(lean - 4, top - 9, 9, 9, 2)
    .fill(0xdfe6ff)
    .rect(lean, top - 6, 5, 2)
    .fill(0x141a38);
  art.poly([lean + 1, top - 9, lean - 1, top - 13, lean - 8, top - 10 + bob, lean - 3, top - 8]).fill(0xf0527a);
  if (hasTrail)
    art
      .moveTo(lean + 6, top - 17)
      .arc(lean, top + 2, 21, -1.2, Math.PI / 2 - sword)
      .stroke({ width: 3, color: 0xfff1b0 });
  const hand = bone([lean, top + 2], arm, 6, 3, 0x9aa8d4);
  bone(hand, sword, 15, 2, 0xffffff);
  for (const side of [-1, 1]) bone(hand, sword + (side * Math.PI) / 2, 2, 2, 0xffc857);
  return art;
}

/** The feet are at the middle of each frame's lower edge. */
export function drawFrames(renderer: Renderer, names: readonly string[]): Texture[] {
  return names.map((name) =>
    renderer.generateTexture({
      target: drawKnight(poseOf(name)),
      frame: new Rectangle(-28, -44, 56, 44),
      resolution: 1,
      antialias: false,
      textureSourceOptions: { scaleMode: 'nearest' },
    }),
  );
}

export function drawDummy(): Container {
  const art = new Graphics().rect(-1, -22, 2, 22).rect(-9, -19, 18, 2).fill(0x8a5a36);
  art.rect(-4, -21, 8, 12).rect(-3, -28, 6, 6).fill(0xe6c27a).rect(-2, -17, 4, 4).fill(0xc93756);
  art.rect(-2, -26, 1, 1).rect(1, -26, 1, 1).fill(0x141a38).scale.set(PIXEL);
  return new Container({ children: [art] });
}

/** The ground is at y = 0. */
export function drawYard(): Container {
  const art = new Graphics().rect(-400, -400, 800, 400).fill(0x141a38).circle(44, -58, 8).fill(0xfff1b0);
  for (let i = 0; i < 70; i++) art.rect(((i * 73) % 260) - 130, -44 - ((i * i * 29) % 60), 0.6, 0.6);
  art.fill(0x97a1bf).rect(-400, -30, 800, 30);
  for (let x = -200; x < 200; x += 12) art.rect(x, -35, 7, 5);
  art.rect(-42, -56, 20, 30).poly([-45, -56, -32, -70, -19, -56]).fill(0x222b52).rect(-34, -50, 4, 7).fill(0xffc857);
  art.rect(-400, 0, 800, 400).fill(0x1b1428).rect(-400, 0, 800, 2).fill(0x2f6b4f).scale.set(PIXEL);
  return art;
}
