import { hasComponent, observe, onAdd, onRemove } from 'bitecs';
import type { Container } from 'pixi.js';
import { drawBasket, drawFruit, drawWasp } from './art.js';
import { Basket, Kind, Look, Position, world } from './components.js';

/** Each entity's picture. */
export const views = new Map<number, Container>();

function draw(eid: number): Container {
  if (hasComponent(world, eid, Basket)) return drawBasket();
  return Kind.points[eid] > 0 ? drawFruit(Kind.radius[eid]) : drawWasp();
}

/** Makes and destroys a view with each entity. */
export function showEntities(scene: Container): void {
  observe(world, onAdd(Look), (eid: number) => {
    views.set(eid, Object.assign(scene.addChild(draw(eid)), { tint: Look.tint[eid] }));
  });
  observe(world, onRemove(Look), (eid: number) => {
    views.get(eid)?.destroy();
    views.delete(eid);
  });
}

/** All that the game needs by itself, where nothing but positions change. */
export function moveViews(): void {
  for (const [eid, view] of views) view.position.set(Position.x[eid], Position.y[eid]);
}
