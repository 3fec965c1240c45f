/** The game's own render system. */
import { defineQuery, enterQuery, exitQuery } from 'bitecs';
import { type Container, Graphics, GraphicsContext } from 'pixi.js';
import { type GameWorld, Look, Position, Shape } from './components.js';

const drawn = defineQuery([Position, Look]);
const appeared = enterQuery(drawn);
const vanished = exitQuery(drawn);

export function createRenderSystem(layer: Container): (world: GameWorld) => GameWorld {
  const drawings: Record<Shape, GraphicsContext> = {
    [Shape.Ship]: new GraphicsContext().poly([0, -22, 20, 16, 0, 7, -20, 16]).fill(0xffffff),
    [Shape.Bullet]: new GraphicsContext().roundRect(-2, -9, 4, 18, 2).fill(0xffffff),
    [Shape.Invader]: new GraphicsContext()
      .roundRect(-20, -14, 40, 28, 9)
      .fill(0xffffff)
      .circle(-8, -2, 4)
      .circle(8, -2, 4)
      .fill(0x080b16),
    [Shape.Spark]: new GraphicsContext().rect(-3, -3, 6, 6).fill(0xffffff),
  };
  const views = new Map<number, Graphics>();
  return (world) => {
    for (const eid of vanished(world)) {
      views.get(eid)?.destroy();
      views.delete(eid);
    }
    for (const eid of appeared(world)) views.set(eid, layer.addChild(new Graphics(drawings[Look.shape[eid] as Shape])));
    for (const [eid, view] of views) {
      view.position.set(Position.x[eid], Position.y[eid]);
      view.scale.set(Look.scale[eid]);
      view.rotation = Look.angle[eid];
      view.alpha = Look.alpha[eid];
      view.tint = Look.tint[eid];
    }
    layer.pivot.set(Position.x[world.camera], Position.y[world.camera]);
    return world;
  };
}
