import type { EasingName } from 'bitween/easing';

export const inFourDirections = (families: readonly string[]): EasingName[] =>
  families.flatMap((family) => ['in', 'out', 'inOut', 'outIn'].map((direction) => (direction + family) as EasingName));

/** The families that the SIMD kernel evaluates by itself. */
export const CLASSIC_FAMILIES = [
  'Quad',
  'Cubic',
  'Quart',
  'Quint',
  'Sine',
  'Expo',
  'Circ',
  'Back',
  'Elastic',
  'Bounce',
];
