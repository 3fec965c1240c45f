/** The game's own render system. */

import { defineQuery, enterQuery, exitQuery } from 'bitecs';
import { Container, Graphics } from 'pixi.js';
import { drawScore, drawShapes, drawSpace } from './art.js';
import { type GameWorld, Look, Position, type Shape } from './components.js';

const drawn = defineQuery([Position, Look]);
const appeared = enterQuery(drawn);
const vanished = exitQuery(drawn);

export function createRenderSystem(scene: Container): (world: GameWorld) => GameWorld {
  const drawings = drawShapes();
  const camera = scene.addChild(new Container());
  const moveStars = drawSpace(camera);
  const layer = camera.addChild(new Container());
  const score = drawScore(scene);
  let now = 0;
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
    camera.pivot.set(Position.x[world.camera], Position.y[world.camera]);
    now += world.deltaMs;
    moveStars(now);
    score.text = `SCORE ${`${world.stats.score}`.padStart(5, '0')}`;
    return world;
  };
}
