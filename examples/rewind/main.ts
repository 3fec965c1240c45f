import { createPixiAdapter } from 'bitween/pixi';
import { Graphics } from 'pixi.js';
import { element } from '../shared/dom.js';
import { offerInspector } from '../shared/inspect.js';
import { createStage } from '../shared/page.js';
import { isAsSaved, LENGTH, load, save } from './history.js';
import { chain, Look, Position, Scale, simulate, TICK_MS, world } from './simulation.js';

const { app, scene } = await createStage(780, 600);
const view = createPixiAdapter(world, {
  position: Position,
  scale: Scale,
  rotation: [Look, 'angle'],
  tint: [Look, 'tint'],
});
for (const [i, eid] of chain.entries()) {
  const shape = i === 0 ? new Graphics().poly([24, 0, -14, 15, -14, -15]) : new Graphics().circle(0, 0, 13 - i / 4);
  view.bind(eid, scene.addChildAt(shape.fill(0xffffff), 0));
}

const back = element<HTMLInputElement>('back');
const counts = { tick: 0, replayed: 0, differed: 0 };
let latest = 0;
let isHeld = false;
let unspentMs = 0;
save(0);

function goBack(ticks: number): void {
  counts.tick = latest - Math.min(ticks, latest, LENGTH - 1);
  load(counts.tick);
}

function advance(): void {
  simulate();
  if (++counts.tick > latest) save(++latest);
  else {
    counts.replayed++;
    if (!isAsSaved(counts.tick)) counts.differed++;
  }
}

back.addEventListener('input', () => goBack(back.valueAsNumber));
back.addEventListener('pointerdown', () => {
  isHeld = true;
});
for (const type of ['pointerup', 'pointercancel']) {
  addEventListener(type, () => {
    isHeld = false;
  });
}
element('rewind').addEventListener('click', () => goBack(latest - counts.tick + 120));

app.ticker.add(({ deltaMS }) => {
  for (unspentMs += isHeld ? 0 : deltaMS; unspentMs >= TICK_MS; unspentMs -= TICK_MS) advance();
  if (!isHeld) back.valueAsNumber = latest - counts.tick;
  for (const [id, count] of Object.entries(counts)) element(id).textContent = `${count}`;
  view.sync();
});
offerInspector(world, { Position, Scale, Look });
