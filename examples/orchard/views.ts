import { hasComponent, observe, onAdd, onRemove } from 'bitecs';
import { type Container, Graphics } from 'pixi.js';
import { Basket, Kind, Look, Position, world } from './components.js';

/** Keeps Pixi's objects in step with the columns. */
export interface Presenter {
  bind(eid: number, view: Container): void;
  present(deltaMs: number): void;
}

function draw(eid: number): Graphics {
  const view = new Graphics();
  if (hasComponent(world, eid, Basket)) return view.poly([-56, -16, 56, -16, 42, 22, -42, 22]).fill(0xffffff);
  const radius = Kind.radius[eid];
  if (Kind.points[eid] > 0)
    return view
      .circle(0, 0, radius)
      .rect(-1, -radius - 7, 2, 8)
      .fill(0xffffff);
  return view
    .ellipse(0, 0, radius + 5, radius - 3)
    .fill(0xffffff)
    .rect(-9, -9, 4, 18)
    .rect(2, -11, 4, 22)
    .fill(0x080b16);
}

/** Makes and destroys a view with each entity. */
export function showEntities(scene: Container, presenter: Presenter): void {
  const views = new Map<number, Container>();
  observe(world, onAdd(Look), (eid: number) => {
    const view = scene.addChild(draw(eid));
    views.set(eid, view);
    presenter.bind(eid, view);
  });
  observe(world, onRemove(Look), (eid: number) => {
    views.get(eid)?.destroy();
    views.delete(eid);
  });
}

/** All that the game needs by itself, where nothing but positions change. */
export function createPlainPresenter(): Presenter {
  const views = new Map<number, Container>();
  observe(world, onRemove(Look), (eid: number) => views.delete(eid));
  return {
    bind(eid, view) {
      view.tint = Look.tint[eid];
      views.set(eid, view);
    },
    present() {
      for (const [eid, view] of views) view.position.set(Position.x[eid], Position.y[eid]);
    },
  };
}
