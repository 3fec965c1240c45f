import { addComponent, addEntity, createWorld } from 'bitecs';
import { createTimeline } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { drawList, ROW_COUNT, ROW_HEIGHT } from './list.js';

const DECELERATION = 2400;
/** A hand that has been still for this long has no speed to pass on. */
const STILL_MS = 80;

const world = createWorld();
const Position = { x: new Float64Array(2), y: new Float64Array(2) };
const list = addEntity(world);
addComponent(world, list, Position);
const offset = [Position, 'y'] as const;

const { app, scene } = await createStage(480, 560);
const view = createPixiAdapter(world, { position: Position });
view.bind(list, drawList(scene));
view.attach(app.ticker);

const rowAt = (y: number): number => Math.min(Math.max(Math.round(-y / ROW_HEIGHT), 0), ROW_COUNT - 1);

const line = createTimeline(world, {
  onComplete() {
    element('rest').textContent = `Level ${rowAt(Position.y[list]) + 1}`;
  },
});

/** Coasts to the row that is nearest to where `velocity` would have stopped by itself. */
function flick(velocity: number): void {
  const freeRun = (velocity * Math.abs(velocity)) / (2 * DECELERATION);
  const goal = -ROW_HEIGHT * rowAt(Position.y[list] + freeRun);
  const distance = goal - Position.y[list];
  line.clear();
  element('rest').textContent = '–';
  if (Math.abs(freeRun) > ROW_HEIGHT / 2 && distance * velocity > 0)
    line.accelDistance(list, offset, velocity, distance);
  else line.move(list, offset, goal, { duration: 300, ease: 'outCubic' });
}

let hand: { y: number; time: number; velocity: number } | undefined;
app.canvas.style.touchAction = 'none';
app.canvas.style.cursor = 'grab';
app.canvas.addEventListener('pointerdown', ({ pointerId, clientY, timeStamp }) => {
  app.canvas.setPointerCapture(pointerId);
  line.clear();
  hand = { y: clientY, time: timeStamp, velocity: 0 };
});
app.canvas.addEventListener('pointermove', ({ clientY, timeStamp }) => {
  if (!hand) return;
  const moved = (clientY - hand.y) / scene.scale.y;
  Position.y[list] += moved;
  const velocity = (1000 * moved) / Math.max(timeStamp - hand.time, 4);
  hand = { y: clientY, time: timeStamp, velocity: (hand.velocity + velocity) / 2 };
});
app.canvas.addEventListener('lostpointercapture', ({ timeStamp }) => {
  flick(hand && timeStamp - hand.time < STILL_MS ? hand.velocity : 0);
  hand = undefined;
});
element('up').addEventListener('click', () => flick(-1900));
element('down').addEventListener('click', () => flick(1900));

app.ticker.add(() => {
  element('offset').textContent = (-Position.y[list] / ROW_HEIGHT + 0).toFixed(2);
});
offerInspector(world, { Position });
