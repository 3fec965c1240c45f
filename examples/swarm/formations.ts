/** The shapes that the swarm takes. Each places the speck at `share`, 0..1, within 500 of the origin. */

export interface Point {
  x: number;
  y: number;
}

const TAU = 2 * Math.PI;

/** Random, crowded round 0, within ±1. */
const haze = (): number => (Math.random() + Math.random() + Math.random()) / 1.5 - 1;

const polar = (radius: number, angle: number, blur: number): Point => ({
  x: radius * Math.cos(angle) + blur * haze(),
  y: radius * Math.sin(angle) + blur * haze(),
});

function galaxy(share: number): Point {
  const arm = Math.floor(Math.random() * 3) / 3;
  return polar(440 * share ** 0.8, TAU * (arm + 0.95 * share ** 0.6) + 0.3 * haze(), 12 + 30 * share);
}

function flower(share: number): Point {
  const angle = TAU * Math.random();
  const ring = (1 + Math.floor(6 * Math.sqrt(share))) / 6;
  return polar(ring * (350 + 100 * Math.cos(7 * angle)), angle + 0.5 * ring, 14);
}

function knot(share: number): Point {
  const angle = TAU * share;
  return polar(290 + 140 * Math.cos(5 * angle), 2 * angle, 36);
}

function waves(share: number): Point {
  const across = 2 * Math.random() - 1;
  const band = Math.floor(share * 9) - 4;
  return {
    x: 470 * across,
    y: 72 * band + 110 * Math.sin(5 * across + band / 2) * (1 - across * across) + 16 * haze(),
  };
}

export const FORMATIONS: readonly ((share: number) => Point)[] = [galaxy, flower, knot, waves];
