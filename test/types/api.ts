/** Never run: `npm run typecheck` fails if any line here is accepted or refused wrongly. */
import { createWorld, query } from 'bitecs';
import {
  addMorph,
  along,
  call,
  createTimeline,
  defineMorph,
  frames,
  play,
  punch,
  sequence,
  stagger,
  track,
  tween,
} from 'bitween';
import { assertBoundedEasing, type BoundedEasing, easing } from 'bitween/easing';
import { mat4, vec3 } from 'bitween/math';
import { createPixiAdapter } from 'bitween/pixi';

const world = createWorld({ score: 0 });
const Position = { x: new Float32Array(1), y: [] as number[] };
const Untyped = { x: [] };
const Body = { at: Position, spin: [] as Float32Array[] };
const Items = [] as { size: number; name: string; at: { x: number } }[];

tween(world, 1, Position, { to: { x: 1 }, by: { y: 2 }, ease: 'outBack', onComplete: (same) => same.score++ });
tween(world, 1, Untyped, { to: { x: 1 } });
tween(world, 1, { x: [] }, { to: { x: 1 } });
tween(world, 1, Position.x, { to: 1, ease: (t) => t });
tween(world, 1, [Position, 'y'], { from: 1, ease: { type: 'outElastic', period: 0.4 } });
tween(world, 1, [Items, 'size'], { to: 1 });
track(Body, { to: { at: { x: 1 }, spin: [1, 2] }, by: { spin: { 2: 1 } } });
track(Items, { to: { size: 1, at: { x: 1 } }, ease: 'cubic-bezier(.2, 0, 0, 1)' });
createPixiAdapter(world, { position: Position, scale: [Body, 'at'], rotation: [Position, 'x'], alpha: Position.y });

// @ts-expect-error: a field that the component lacks
tween(world, 1, Position, { to: { z: 1 } });
// @ts-expect-error: the same, beside one that it has
track(Body, { to: { at: { x: 1, z: 1 } } });
// @ts-expect-error: a field that is not a number
track(Items, { to: { name: 1 } });
// @ts-expect-error: one number for a whole component
track(Position, { to: 1 });
// @ts-expect-error: fields for a bare array
track(Position.x, { to: { x: 1 } });
// @ts-expect-error: a column that the component lacks
track([Position, 'z'], { to: 1 });
// @ts-expect-error: an unknown option
tween(world, 1, Position, { to: { x: 1 }, duraton: 1 });
// @ts-expect-error: an unknown easing
track(Position, { to: { x: 1 }, ease: 'outQaud' });
// @ts-expect-error: the same
easing('outQaud');

declare const fromSettings: string;
easing(easing(fromSettings).spec);

declare function takeBounded(curve: BoundedEasing): void;
const own = (t: number): number => t;
// @ts-expect-error: it has not been checked yet
takeBounded(own);
assertBoundedEasing(own);
takeBounded(own);

vec3.transformMat4(new Float64Array(3), [1, 2, 3] as const, mat4.create()) satisfies Float64Array;

const walk = track(Position, { keyframes: [{ at: 1, value: { x: 1 }, ease: 'outQuad' }], as: 'angle' });
play(world, 1, sequence([walk, frames([Position, 'x'], { end: 3 }), call((same: typeof world) => same.score++)]));
createTimeline(world).callback(1, Position.x, (same) => same.score++);
// @ts-expect-error: a keyframe's field that the component lacks
track(Position, { keyframes: [{ at: 1, value: { z: 1 } }] });
// @ts-expect-error: a spec is not a clip
sequence([{ to: 1 }]);

const face = defineMorph({ base: { position: [0] }, targets: { smile: { position: [1] } }, weights: { smile: 1 } });
addMorph(world, 1, face);
tween(world, 1, face, { to: { playhead: 2 } });
tween(world, 1, face.weights, { to: { smile: 1 } });
tween(world, 1, defineMorph({ base: { POSITION: [0] }, targets: [{ POSITION: [1] }] }).weights, { to: { 0: 1 } });
// @ts-expect-error: a target that the morph lacks
tween(world, 1, face.weights, { to: { frown: 1 } });

track(Position, { to: { x: 1 }, spring: { stiffness: 200 }, blend: 'add' });
stagger(world, query(world, [Position]), along(Position, { points: [[0, 0], { x: 1, y: 1 }] }), { each: 5 });
// @ts-expect-error: a spring's unknown constant
track(Position, { to: { x: 1 }, spring: { tension: 200 } });
// @ts-expect-error: a point's field that the component lacks
along(Position, { points: [{ x: 0, z: 0 }] });
// @ts-expect-error: the same for a strength
punch(Position, { strength: { z: 1 } });
