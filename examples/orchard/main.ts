import { query } from 'bitecs';
import { listenForControls } from '../shared/controls.js';
import { createStage, element, onSwitch } from '../shared/page.js';
import { drawOrchard } from './art.js';
import { HEIGHT, Look, WIDTH, world } from './components.js';
import { addBasket, update } from './rules.js';
import { moveViews, showEntities } from './views.js';

async function main(): Promise<void> {
  const { app, scene } = await createStage(WIDTH, HEIGHT);
  const controls = listenForControls(app, scene);
  const score = drawOrchard(scene);
  showEntities(scene);
  addBasket();
  let juice: Promise<(deltaMs: number) => void> | undefined;
  let present: (deltaMs: number) => void = moveViews;
  let isOn = false;
  onSwitch(async (value) => {
    isOn = value;
    if (isOn) juice ??= import('./juice.js').then(({ createJuice }) => createJuice(score, () => isOn));
    present = (await juice) ?? moveViews;
  });
  app.ticker.add(({ deltaMS }) => {
    update(deltaMS, controls);
    present(deltaMS);
    score.text = world.stats.score;
    const stats = { ...world.stats, alive: query(world, [Look]).length };
    for (const [id, count] of Object.entries(stats)) element(id).textContent = `${count}`;
  });
}

void main();
