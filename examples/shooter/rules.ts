/** The game itself. */
import { addComponent, addEntity, createWorld, defineQuery, pipe, removeComponent, removeEntity } from 'bitecs';
import { type Controls, steer } from '../shared/controls.js';
import {
  Breach,
  Bullet,
  Debris,
  type GameWorld,
  HEIGHT,
  Invader,
  Lifetime,
  Look,
  Position,
  Shape,
  Velocity,
  WIDTH,
} from './components.js';

const FLOOR = HEIGHT / 2 - 36;
const TINTS = [0xff7aa2, 0xffc857, 0x9d8cff];

const moving = defineQuery([Position, Velocity]);
const mortal = defineQuery([Lifetime]);
const bullets = defineQuery([Bullet]);
const invaders = defineQuery([Invader]);

function spawn(world: GameWorld, shape: Shape, tint: number, x: number, y: number, vx = 0, vy = 0): number {
  const eid = addEntity(world);
  for (const component of [Position, Velocity, Look]) addComponent(world, component, eid);
  [Position.x[eid], Position.y[eid], Velocity.x[eid], Velocity.y[eid]] = [x, y, vx, vy];
  [Look.shape[eid], Look.tint[eid], Look.alpha[eid], Look.scale[eid], Look.angle[eid]] = [shape, tint, 1, 1, 0];
  world.stats.spawned++;
  return eid;
}

function doom(world: GameWorld, eid: number, as: typeof Debris, ms: number): void {
  addComponent(world, as, eid);
  addComponent(world, Lifetime, eid);
  Lifetime.ms[eid] = ms;
}

export function createGame(controls: Controls): GameWorld {
  const stats = { score: 0, breaches: 0, spawned: 0 };
  const world = createWorld<GameWorld>({ controls, stats, ship: 0, camera: 0, deltaMs: 0, untilShot: 0, untilWave: 0 });
  world.ship = spawn(world, Shape.Ship, 0x5ee6d0, 0, FLOOR);
  world.camera = addEntity(world);
  addComponent(world, Position, world.camera);
  return world;
}

function shipSystem(world: GameWorld): GameWorld {
  const { ship, controls, deltaMs } = world;
  Position.x[ship] = steer(Position.x[ship], controls, 0.5 * deltaMs, WIDTH / 2 - 24);
  world.untilShot -= deltaMs;
  if (controls.isFiring && world.untilShot <= 0) {
    world.untilShot = 170;
    doom(world, spawn(world, Shape.Bullet, 0xffffff, Position.x[ship], FLOOR - 24, 0, -520), Bullet, 1000);
  }
  return world;
}

function waveSystem(world: GameWorld): GameWorld {
  world.untilWave -= world.deltaMs;
  if (world.untilWave > 0) return world;
  world.untilWave = 1900;
  const centre = 70 * Math.round(4 * Math.random() - 2);
  const tint = TINTS[Math.floor(Math.random() * TINTS.length)];
  for (let i = -2; i <= 2; i++)
    addComponent(world, Invader, spawn(world, Shape.Invader, tint, centre + 70 * i, 62 - HEIGHT / 2, 0, 65));
  return world;
}

function movementSystem(world: GameWorld): GameWorld {
  for (const eid of moving(world)) {
    Position.x[eid] += (Velocity.x[eid] * world.deltaMs) / 1000;
    Position.y[eid] += (Velocity.y[eid] * world.deltaMs) / 1000;
  }
  return world;
}

function explode(world: GameWorld, invader: number): void {
  doom(world, invader, Debris, 400);
  for (let i = 0; i < 8; i++) {
    const [vx, vy] = [Math.cos, Math.sin].map((axis) => 150 * axis((i * Math.PI) / 4));
    const spark = spawn(world, Shape.Spark, Look.tint[invader], Position.x[invader], Position.y[invader], vx, vy);
    doom(world, spark, Debris, 400);
  }
}

function collisionSystem(world: GameWorld): GameWorld {
  for (const invader of [...invaders(world)]) {
    const isNear = (eid: number): boolean =>
      Math.abs(Position.x[eid] - Position.x[invader]) < 26 && Math.abs(Position.y[eid] - Position.y[invader]) < 32;
    const bullet = bullets(world).find(isNear);
    if (bullet === undefined && Position.y[invader] < FLOOR) continue;
    removeComponent(world, Invader, invader);
    removeComponent(world, Velocity, invader);
    if (bullet === undefined) {
      doom(world, invader, Breach, 400);
      world.stats.breaches++;
    } else {
      removeEntity(world, bullet);
      explode(world, invader);
      world.stats.score += 10;
    }
  }
  return world;
}

function lifetimeSystem(world: GameWorld): GameWorld {
  for (const eid of [...mortal(world)]) {
    Lifetime.ms[eid] -= world.deltaMs;
    if (Lifetime.ms[eid] <= 0) removeEntity(world, eid);
  }
  return world;
}

export const rules = pipe(shipSystem, waveSystem, movementSystem, collisionSystem, lifetimeSystem);
