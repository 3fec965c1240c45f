import { createWorld } from 'bitecs';

export const WIDTH = 640;
export const HEIGHT = 560;

export const Position = { x: [] as number[], y: [] as number[] };
export const Scale = { x: [] as number[], y: [] as number[] };
export const Look = { tint: [] as number[], alpha: [] as number[], angle: [] as number[] };
/** What prefabs differ in. */
export const Kind = { radius: [] as number[], points: [] as number[], tint: [] as number[] };
/** It drops when this runs out. */
export const Ripening = { ms: [] as number[] };
export const Falling = { speed: [] as number[] };
export const Caught = {};
export const Lifetime = { ms: [] as number[] };
export const Basket = {};

export const world = createWorld({ untilFruit: 0, stats: { score: 0, catches: 0, spawned: 0 } });
