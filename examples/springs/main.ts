import { addEntity, createWorld } from 'bitecs';
import { animationSystem, call, play, sequence, stop, tween, wait } from 'bitween';
import { element, onInput } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { createView } from './view.js';

const world = createWorld();
const Position = { x: new Float32Array(8), y: new Float32Array(8) };
const [sprung, tweened] = [addEntity(world), addEntity(world)];
const spring = { duration: 800, bounce: 0.4 };

const { app, scene } = await createStage(640, 520);
const view = createView(scene);

function goTo(x: number, y: number): void {
  // A spring that takes over from another starts with its velocity.
  tween(world, sprung, Position, { to: { x, y }, spring });
  tween(world, tweened, Position, { to: { x, y }, duration: spring.duration, ease: 'outCubic' });
  view.showGoal(x, y);
}

// It tours the corners by itself until the first click.
const corners = [
  [220, -170],
  [200, 70],
  [-220, -150],
  [-200, 70],
];
const legs = corners.flatMap(([x, y], i) => [call(() => goTo(x, y)), wait(i % 2 ? 1300 : 330)]);
const tour = play(world, sprung, sequence(legs, { loops: Infinity }));

app.canvas.addEventListener('pointerdown', ({ offsetX, offsetY }) => {
  const { x, y } = scene.toLocal({ x: offsetX, y: offsetY });
  stop(world, tour);
  goTo(x, y);
});

for (const key of ['duration', 'bounce'] as const) {
  onInput(key, (value) => {
    spring[key] = Number(value);
    element(`${key}-value`).textContent = value;
    element('line').textContent = `{ duration: ${spring.duration}, bounce: ${spring.bounce} }`;
    view.plot(spring);
  });
}

app.ticker.add(({ deltaMS }) => {
  animationSystem(world, deltaMS);
  view.draw([tweened, sprung].map((eid) => ({ x: Position.x[eid], y: Position.y[eid] })));
  element('place').textContent = `${Math.round(Position.x[sprung])}, ${Math.round(Position.y[sprung])}`;
});
offerInspector(world, { Position });
