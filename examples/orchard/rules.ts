/** The game itself. */
import {
  addComponent,
  addComponents,
  addEntity,
  addPrefab,
  getComponent,
  IsA,
  observe,
  onGet,
  onSet,
  query,
  removeComponent,
  removeEntity,
  set,
  Wildcard,
} from 'bitecs';
import { type Controls, steer } from '../shared/controls.js';
import {
  Basket,
  Caught,
  Falling,
  HEIGHT,
  Kind,
  Lifetime,
  Look,
  Position,
  Ripening,
  Scale,
  WIDTH,
  world,
} from './components.js';

const FLOOR = HEIGHT / 2 - 40;

type KindData = Record<keyof typeof Kind, number>;

// An instance inherits its prefab's data through these two.
observe(
  world,
  onGet(Kind),
  (eid: number): KindData => ({ radius: Kind.radius[eid], points: Kind.points[eid], tint: Kind.tint[eid] }),
);
observe(world, onSet(Kind), (eid: number, { radius, points, tint }: KindData) => {
  [Kind.radius[eid], Kind.points[eid], Kind.tint[eid]] = [radius, points, tint];
});

function definePrefab(kind: KindData): number {
  const prefab = addPrefab(world);
  addComponent(world, prefab, set(Kind, kind));
  return prefab;
}

function instantiate(prefab: number): number {
  const eid = addEntity(world);
  addComponent(world, eid, IsA(prefab));
  // bitECS 0.4.0 hands this link on to later instances, and throws once the entity that it names is gone.
  removeComponent(world, prefab, Wildcard(eid));
  return eid;
}

const cherry = definePrefab({ radius: 11, points: 5, tint: 0xff5d7a });
const apple = definePrefab({ radius: 17, points: 10, tint: 0xc6f06a });
const wasp = definePrefab({ radius: 14, points: -20, tint: 0xffc857 });
const CROP = [cherry, cherry, apple, apple, wasp];

/** Ids are reused with their old data, so everything is set. Observers hear of `Look` last. */
function place(eid: number, x: number, y: number, tint: number): void {
  [Position.x[eid], Position.y[eid], Scale.x[eid], Scale.y[eid]] = [x, y, 1, 1];
  [Look.tint[eid], Look.alpha[eid], Look.angle[eid]] = [tint, 1, 0];
  addComponents(world, eid, Position, Scale, Look);
  world.stats.spawned++;
}

export function addBasket(): void {
  const basket = addEntity(world);
  addComponent(world, basket, Basket);
  place(basket, 0, FLOOR, 0xd9a066);
}

function growthSystem(deltaMs: number): void {
  world.untilFruit -= deltaMs;
  if (world.untilFruit <= 0) {
    world.untilFruit = 320;
    const eid = instantiate(CROP[Math.floor(Math.random() * CROP.length)]);
    const { tint } = getComponent(world, eid, Kind) as KindData;
    place(eid, (Math.random() - 0.5) * (WIDTH - 80), 40 + 70 * Math.random() - HEIGHT / 2, tint);
    Ripening.ms[eid] = 1200;
    addComponent(world, eid, Ripening);
  }
  for (const eid of [...query(world, [Ripening])]) {
    Ripening.ms[eid] -= deltaMs;
    if (Ripening.ms[eid] > 0) continue;
    removeComponent(world, eid, Ripening);
    Falling.speed[eid] = 0;
    addComponent(world, eid, Falling);
  }
}

function fallSystem(deltaMs: number, basket: number): void {
  for (const eid of [...query(world, [Falling])]) {
    const wasAbove = Position.y[eid] < FLOOR - 20;
    Falling.speed[eid] += 0.3 * deltaMs;
    Position.y[eid] += (Falling.speed[eid] * deltaMs) / 1000;
    if (wasAbove && Position.y[eid] >= FLOOR - 20 && Math.abs(Position.x[eid] - Position.x[basket]) < 64) {
      removeComponent(world, eid, Falling);
      Lifetime.ms[eid] = 450;
      addComponents(world, eid, Lifetime, Caught);
      world.stats.score += Kind.points[eid];
      world.stats.catches++;
    } else if (Position.y[eid] > HEIGHT / 2) removeEntity(world, eid);
  }
}

function lifetimeSystem(deltaMs: number): void {
  for (const eid of [...query(world, [Lifetime])]) {
    Lifetime.ms[eid] -= deltaMs;
    if (Lifetime.ms[eid] <= 0) removeEntity(world, eid);
  }
}

export function update(deltaMs: number, controls: Controls): void {
  const [basket] = query(world, [Basket]);
  Position.x[basket] = steer(Position.x[basket], controls, 0.6 * deltaMs, WIDTH / 2 - 56);
  growthSystem(deltaMs);
  fallSystem(deltaMs, basket);
  lifetimeSystem(deltaMs);
}
