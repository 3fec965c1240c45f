/** Never run, as `api.ts`: what bitECS 0.3's own types give must be accepted, and checked as closely. */
import { addEntity, createWorld, defineComponent, defineQuery, type IWorld, pipe, Types } from 'bitecs';
import { animationSystem, play, shake, stagger, Tween, track, tween } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';

interface GameWorld extends IWorld {
  deltaMs: number;
}

const world = createWorld<GameWorld>({ deltaMs: 0 });
const eid = addEntity(world);
const Position = defineComponent({ x: Types.f32, y: Types.f32 });
const Body = defineComponent({ at: { x: Types.f64 }, spin: [Types.f32, 3], tint: Types.ui32 });

tween(world, eid, Position, { to: { x: 1 }, ease: 'outBack', onComplete: (same) => same.deltaMs });
tween(world, eid, Body, { to: { at: { x: 1 }, spin: [1, 2, 3] } });
tween(world, eid, [Body, 'tint'], { to: 0xff0000, as: 'color' });
play(world, eid, shake(Position, { strength: { x: 1 } }));
stagger(world, defineQuery([Position, Tween])(world), track(Position.x, { by: 1 }), { each: 10 });
pipe((same: GameWorld): GameWorld => animationSystem(same, same.deltaMs));
createPixiAdapter(world, { position: Position, tint: [Body, 'tint'] });

// @ts-expect-error: a field that the component lacks
tween(world, eid, Position, { to: { z: 1 } });
// @ts-expect-error: the same, nested
track(Body, { to: { at: { y: 1 } } });
// @ts-expect-error: one number for a list
track(Body, { to: { spin: 1 } });
// @ts-expect-error: an unknown easing
tween(world, eid, Position, { to: { x: 1 }, ease: 'outBak' });
