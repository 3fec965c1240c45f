/** Never run: `npm run typecheck` fails if any line here is accepted or refused wrongly. */
import { createWorld, query } from 'bitecs';
import {
  addMorph,
  along,
  call,
  createFadeGroup,
  createTimeline,
  defineMorph,
  flash,
  frames,
  NO_ENTITY,
  play,
  punch,
  sequence,
  shake,
  stagger,
  track,
  tween,
} from 'bitween';
import { assertBoundedEasing, type BoundedEasing, easing } from 'bitween/easing';
import { mat4, vec3 } from 'bitween/math';
import { createPixiAdapter } from 'bitween/pixi';
import type Phaser from 'phaser';
import { BlurFilter, Container, Sprite, Text } from 'pixi.js';
import { type BufferGeometry, Color, Mesh, MeshBasicMaterial, PerspectiveCamera, Quaternion, Vector3 } from 'three';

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

const sprite = new Sprite();
const sprites = new Map<number, Sprite>();
const Look = { tint: new Uint32Array(1), alpha: new Float32Array(1) };
tween(world, 1, sprite, { to: { alpha: 0, scale: { x: 2 }, tint: '#f00' } });
tween(world, 1, sprites, { to: { alpha: 0, scale: 2 }, as: { alpha: 'number' } });
tween(world, 1, [sprites, 'alpha'], { to: 0 });
tween(world, NO_ENTITY, { volume: 1 }, { to: { volume: 0 }, signal: new AbortController().signal });
tween(world, NO_ENTITY, new BlurFilter(), { to: { strength: 0 } });
tween(
  world,
  1,
  { Position, Look },
  { to: { Position: 0, Look: { tint: 'rgb(1, 2, 3)' } }, as: { Look: { tint: 'oklab' } } },
);
tween(world, 1, Position, { to: (same, eid) => ({ x: same.score + eid }) });
track(Position, { from: (same: typeof world) => ({ x: same.score }), by: () => 1 });
flash(sprite, { to: { tint: '#fff' } });
shake([sprite, 'position'], { strength: 4, seed: 'entity' });
const mesh = new Mesh<BufferGeometry, MeshBasicMaterial>(undefined, new MeshBasicMaterial());
track(mesh, {
  to: { position: new Vector3(), quaternion: new Quaternion(), material: { opacity: 0 } },
  as: { quaternion: 'quat' },
});
// @ts-expect-error: a field that the object lacks
tween(world, 1, sprite, { to: { alhpa: 0 } });
// @ts-expect-error: the same, further in
tween(world, 1, sprite, { to: { scale: { z: 0 } } });
// @ts-expect-error: the same, in a Map
tween(world, 1, sprites, { to: { alhpa: 0 } });
// @ts-expect-error: a property that is no number
tween(world, 1, sprite, { to: { visible: 0 } });
// @ts-expect-error: a method
tween(world, 1, sprite, { to: { destroy: 0 } });
// @ts-expect-error: text that is no colour
tween(world, 1, Look, { to: { tint: 'red' } });
// @ts-expect-error: a kind for a field that the target lacks
tween(world, 1, Look, { to: { tint: 0 }, as: { tnit: 'color' } });
// @ts-expect-error: a function that gives such a field
track(Position, { to: () => ({ z: 1 }) });

for (const color of ['#f80', 'orange', 0xff8800, new Color(), { r: 1 }]) track(mesh.material, { to: { color } });
track(mesh.material.color, { to: 'orange' });
flash([mesh.material, 'color'], { to: new Color() });
track(mesh, { to: { material: { color: new Color() }, quaternion: new Quaternion(), rotation: mesh.rotation } });
track(new Mesh(), { to: { morphTargetInfluences: [0, 1] }, from: { morphTargetInfluences: { 1: 1 } } });
track({ offset: new Float32Array(2) }, { to: { offset: new Float32Array(2) }, from: { offset: 1 } });
track(new PerspectiveCamera(), { to: { fov: 70, position: new Vector3() } });
// @ts-expect-error: a list of what is no number
track(mesh, { to: { morphTargetInfluences: ['a'] } });

const title = new Text();
tween(world, NO_ENTITY, [title, sprite], { to: { alpha: 0, scale: 2, tint: '#f00' } });
tween(world, NO_ENTITY, title.children, { to: { position: sprite.position }, as: { position: 'number' } });
tween(world, NO_ENTITY, [mesh, mesh, mesh], { to: { quaternion: new Quaternion(), material: { color: 'red' } } });
// @ts-expect-error: a field that none of the list has
tween(world, NO_ENTITY, [title, sprite], { to: { alhpa: 0 } });
stagger(world, [sprite], (each, place) => track(each, { to: { y: place + each.x } }), { each: 40 });
createTimeline(world).move(NO_ENTITY, [sprite, 'x'], 1);

declare const image: Phaser.GameObjects.Image;
declare const camera: Phaser.Cameras.Scene2D.Camera;
tween(world, 1, image, { to: { x: 1, scale: 2, tint: 0xff0000, displayWidth: 3, angle: 90 } });
tween(world, NO_ENTITY, [image, image], { to: { alpha: 0 } });
tween(world, NO_ENTITY, camera, { to: { zoom: 2, scrollX: 1 } });
punch(image, { strength: { scale: 0.2 } });
createFadeGroup(world).add(image, { opacity: 0.6 });
// @ts-expect-error: a field that Phaser's object lacks
tween(world, 1, image, { to: { position: 1 } });

createFadeGroup(world).add(sprite, { opacity: 0.6 });
[sprite].forEach(createFadeGroup(world).add);
createFadeGroup(world).items() satisfies number[];
createFadeGroup(world, { onHiddenAndRemoved: (_, item: Container) => item.destroy() }).add(new Container());
// @ts-expect-error: an object with no opacity
createFadeGroup(world).add({ x: 1 });
