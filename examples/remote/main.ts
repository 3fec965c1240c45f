import { addEntity, createWorld } from 'bitecs';
import { animationSystem, tween } from 'bitween';
import { createNetInterpolation } from 'bitween/interpolation';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { createLink, PACKET_MS, truthAt } from './link.js';
import { createView } from './view.js';

const world = createWorld();
const Position = { x: new Float64Array(8), y: new Float64Array(8) };
const [player, tweened] = [addEntity(world), addEntity(world)];

const remote = createNetInterpolation(world, Position);

const link = createLink((serverMs, { x, y }) => {
  remote.receive(player, serverMs, { x, y });
  // The usual way, to compare.
  tween(world, tweened, Position, { to: { x, y }, duration: PACKET_MS, ease: 'linear' });
});

const { app, scene } = await createStage(640, 480);
const views = [
  { eid: player, steady: element('steady'), draw: createView(scene, -160, 'Interpolation', 0x5eead4) },
  { eid: tweened, steady: element('tweened'), draw: createView(scene, 160, 'A tween for each packet', 0xfb923c) },
];

app.ticker.add(({ deltaMS }) => {
  const now = link.advance(deltaMS);
  remote.advance(deltaMS);
  animationSystem(world, deltaMS);
  for (const { eid, steady, draw } of views) {
    const share = draw({ x: Position.x[eid], y: Position.y[eid] }, truthAt(now), deltaMS);
    steady.textContent = `${Math.round(100 * share)}%`;
  }
});
offerInspector(world, { Position });
