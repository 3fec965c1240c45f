/** A scene that makes its own choices as it goes, from a seed that is part of its state. */
import { addComponent, addEntity, createWorld } from 'bitecs';
import { along, animationSystem, play, punch, retarget, tween } from 'bitween';

export const TICK_MS = 1000 / 60;
const FOLLOWERS = 40;

const column = (): Float64Array => new Float64Array(FOLLOWERS + 2);
export const world = createWorld();
export const Position = { x: column(), y: column() };
export const Scale = { x: column().fill(1), y: column().fill(1) };
export const Look = { angle: column(), tint: column().fill(0x5ee6d0) };
const seed = Uint32Array.of(7);

/** All of the game's own state. */
export const COLUMNS = [Position.x, Position.y, Scale.x, Scale.y, Look.angle, Look.tint, seed];

function random(low: number, high: number): number {
  seed[0] = Math.imul(seed[0], 1664525) + 1013904223;
  return low + ((high - low) * seed[0]) / 2 ** 32;
}

export const chain = Array.from({ length: FOLLOWERS + 1 }, () => addEntity(world));
for (const eid of chain) for (const component of [Position, Scale, Look]) addComponent(world, eid, component);
const [leader, ...followers] = chain;

function wander(): void {
  const here = { x: Position.x[leader], y: Position.y[leader] };
  const points = [here, ...[1, 2, 3].map(() => ({ x: random(-320, 320), y: random(-230, 230) }))];
  play(world, leader, along(Position, { points, smooth: true, speed: 520, facing: [Look, 'angle'] }), {
    onComplete: wander,
  });
  const tint = Math.floor(random(0, 0x1000000)) | 0x505050;
  for (const [i, eid] of chain.entries()) {
    tween(world, eid, Look, { to: { tint }, as: 'oklab', delay: 25 * i });
    play(world, eid, punch(Scale, { strength: 0.8, delay: 25 * i }));
  }
}
wander();

const spring = { stiffness: 900, damping: 55 };
const springs = followers.map((eid) => tween(world, eid, Position, { to: { x: 0, y: 0 }, spring, keep: true }));

export function simulate(): void {
  for (const [i, handle] of springs.entries())
    retarget(world, handle, { x: Position.x[chain[i]], y: Position.y[chain[i]] });
  animationSystem(world, TICK_MS);
}
