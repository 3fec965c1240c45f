import { seededRandom } from '../harness/random.js';

export const ENTITIES = 100_000;

export interface Move {
  readonly from: { readonly x: number; readonly y: number };
  readonly to: { readonly x: number; readonly y: number };
  readonly duration: number;
  /**
   * An index into each contestant's own list of the same eight curves: linear, inOutQuad, outCubic,
   * inOutSine, outCirc, outBack, outElastic (with period 0.4, which is all that tween.js has) and outBounce.
   */
  readonly curve: number;
}

export function createMoves(count: number = ENTITIES): Move[] {
  const random = seededRandom(1);
  const point = (): Move['from'] => ({ x: Math.fround(random() * 1000), y: Math.fround(random() * 1000) });
  return Array.from({ length: count }, () => ({
    from: point(),
    to: point(),
    duration: 500 + Math.floor(random() * 1501),
    curve: Math.floor(random() * 8),
  }));
}
