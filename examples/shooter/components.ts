import { defineComponent, type IWorld, Types } from 'bitecs';
import type { Controls } from '../shared/controls.js';

export const WIDTH = 640;
export const HEIGHT = 560;

export enum Shape {
  Ship,
  Bullet,
  Invader,
  Spark,
}

export const Position = defineComponent({ x: Types.f32, y: Types.f32 });
export const Velocity = defineComponent({ x: Types.f32, y: Types.f32 });
export const Look = defineComponent({
  shape: Types.ui8,
  tint: Types.ui32,
  alpha: Types.f32,
  scale: Types.f32,
  angle: Types.f32,
});
export const Lifetime = defineComponent({ ms: Types.f32 });
export const Bullet = defineComponent();
export const Invader = defineComponent();
/** What is left of an invader, for a moment. */
export const Debris = defineComponent();
/** The mark where an invader got past. */
export const Breach = defineComponent();

export interface GameWorld extends IWorld {
  readonly controls: Controls;
  ship: number;
  camera: number;
  deltaMs: number;
  untilShot: number;
  untilWave: number;
  readonly stats: { score: number; breaches: number; spawned: number };
}
