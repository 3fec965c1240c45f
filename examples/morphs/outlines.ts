/** Closed outlines, and the meshes that fill them. Each is a fan: a centre, and then `POINTS` round it. */
import { Mesh, MeshGeometry, Texture } from 'pixi.js';

const POINTS = 240;

export type Outline = (angle: number) => [x: number, y: number];

export function toPositions(outlines: readonly Outline[]): Float32Array {
  return Float32Array.from(
    outlines.flatMap((outline) => {
      const rim = Array.from({ length: POINTS }, (_, i) => outline((2 * Math.PI * i) / POINTS));
      const [left, right] = [outline(Math.PI), outline(0)];
      const [top, bottom] = [outline(-Math.PI / 2), outline(Math.PI / 2)];
      return [(left[0] + right[0]) / 2, (top[1] + bottom[1]) / 2, ...rim.flat()];
    }),
  );
}

export function createFanMesh(positions: Float32Array, tint: number): Mesh {
  const indices: number[] = [];
  for (let centre = 0; centre < positions.length / 2; centre += POINTS + 1) {
    for (let i = 0; i < POINTS; i++) indices.push(centre, centre + 1 + i, centre + 1 + ((i + 1) % POINTS));
  }
  const geometry = new MeshGeometry({ positions: positions.slice(), indices: Uint32Array.from(indices) });
  return new Mesh({ geometry, texture: Texture.WHITE, tint });
}

const polar =
  (radius: (angle: number) => number): Outline =>
  (angle) => [radius(angle) * Math.cos(angle), radius(angle) * Math.sin(angle)];

export const FIGURES: Readonly<Record<string, Outline>> = {
  circle: polar(() => 140),
  square: polar((angle) => 130 / (Math.cos(angle) ** 8 + Math.sin(angle) ** 8) ** (1 / 8)),
  star: polar((angle) => 178 / (1 + 1.2 * Math.abs(Math.sin(2.5 * (angle + Math.PI / 2))))),
  flower: polar((angle) => 105 + 62 * Math.abs(Math.cos(4 * angle))),
  heart(angle) {
    const t = angle + Math.PI / 2;
    return [
      160 * Math.sin(t) ** 3,
      -130 * Math.cos(t) + 50 * Math.cos(2 * t) + 20 * Math.cos(3 * t) + 10 * Math.cos(4 * t) - 20,
    ];
  },
};

export interface Expression {
  readonly smile?: number;
  readonly surprise?: number;
  readonly anger?: number;
  readonly wink?: number;
}

/** Two eyes, two brows and a mouth. */
export function drawFeatures({ smile = 0, surprise = 0, anger = 0, wink = 0 }: Expression): Float32Array {
  const oval =
    (x: number, y: number, width: number, height: number, bend = 0, tilt = 0): Outline =>
    (angle) => [
      x + width * Math.cos(angle),
      y + height * Math.sin(angle) - bend * Math.cos(angle) ** 2 + tilt * Math.cos(angle),
    ];
  const sides = [-1, 1].flatMap((side) => {
    const shut = side > 0 ? wink : 0;
    return [
      oval(58 * side, -28, 17 + 4 * surprise + 6 * shut, 24 + 6 * surprise - 6 * anger - 20 * shut),
      oval(60 * side, -78 - 20 * surprise + 14 * anger + 12 * shut, 30, 6, -4, -15 * side * anger),
    ];
  });
  return toPositions([
    ...sides,
    oval(0, 66 + 14 * smile, 48 + 22 * smile - 18 * surprise, 7 + 19 * smile + 28 * surprise, 32 * smile - 7 * anger),
  ]);
}
