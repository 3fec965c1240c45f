import { addEntity, createWorld } from 'bitecs';
import { animationSystem, follow, play, shake } from 'bitween';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { createView, DEAD_ZONE } from './view.js';

const world = createWorld();
const Position = { x: new Float64Array(8), y: new Float64Array(8) };
const [hero, camera, naive] = [addEntity(world), addEntity(world), addEntity(world)];

play(world, camera, follow(Position, { goal: Position, of: hero, halfLife: 120, deadZone: { x: DEAD_ZONE } }));

const rattle = shake(Position, { strength: 14, duration: 500 });
element('shake').addEventListener('click', () => play(world, camera, rattle));

/** Tuned at 60 frames a second, where it feels the same. */
function followNaively(): void {
  const gap = Position.x[hero] - Position.x[naive];
  Position.x[naive] += (gap - Math.min(Math.max(gap, -DEAD_ZONE), DEAD_ZONE)) * 0.085;
}

let now = 0;
function update(ms: number): void {
  // The hero runs for four seconds, and rests for one.
  now += ms;
  Position.x[hero] = 0.3 * (4000 * Math.floor(now / 5000) + Math.min(now % 5000, 4000));
  followNaively();
  animationSystem(world, ms);
}

let frameMs = 0;
onInput('rate', (rate) => {
  frameMs = 1000 / Number(rate);
  element('rate-value').textContent = `${rate} a second`;
});

const { app, scene } = await createStage(640, 480);
const views = [
  { eid: camera, lag: element('lag'), draw: createView(scene, -120, 'follow', 0x5eead4) },
  { eid: naive, lag: element('naive-lag'), draw: createView(scene, 120, 'x += (goal − x) × k', 0xfb923c) },
];

let owed = 0;
app.ticker.add(({ deltaMS }) => {
  for (owed += deltaMS; owed >= frameMs; owed -= frameMs) update(frameMs);
  for (const { eid, lag, draw } of views) {
    draw(Position.x[hero], Position.x[eid], Position.y[eid]);
    lag.textContent = `${Math.round(Position.x[hero] - Position.x[eid])} px`;
  }
});
offerInspector(world, { Position });
